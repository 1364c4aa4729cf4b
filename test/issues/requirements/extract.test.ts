import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { comparable } from '../../../src/domain/text.js';
import { extractRequirements } from '../../../src/issues/requirements/extract.js';
import { digest } from '../../../src/system/hash.js';
import { issueOf, TITLE, textsOf } from './read.js';

const criteria = (...items: string[]): string =>
  `## Acceptance criteria\n${items.map((item) => `- ${item}\n`).join('')}`;
const idsOf = (body: string): string[] => extractRequirements(issueOf(body)).map(({ id }) => id);
const hashOf = (text: string): string => digest(comparable(text)).slice(0, 4);

describe('ids', () => {
  it('are the issue and a hash of the text', () => {
    expect(extractRequirements(issueOf(`---\nid: 45\n---\n${criteria('Trays are numbered')}`))).toEqual([
      {
        id: `45-${hashOf('Trays are numbered')}`,
        issue: '45',
        text: 'Trays are numbered',
        kind: 'behaviour',
        manual: false,
        source: { kind: 'criteria', heading: 'Acceptance criteria', line: 5 },
      },
    ]);
  });

  it.each(['[x] Café is open', 'AC7: CAFÉ  is *open*', '#2 Cafe\u0301 is open (manual)'])('survive %s', (item) => {
    expect(idsOf(criteria(item))).toEqual(idsOf(criteria('Café is open')));
  });

  it('merge duplicates', () => {
    expect(textsOf(criteria('Trays are numbered', 'trays are  numbered'))).toEqual(['Trays are numbered']);
  });

  it('grow only where they collide, whatever the order', () => {
    const items = Array.from({ length: 600 }, (_, index) => `Tray ${index} is sown`);
    const hashes = items.map(hashOf);
    const collides = hashes.map((hash) => hashes.indexOf(hash) !== hashes.lastIndexOf(hash));
    const ids = idsOf(criteria(...items));
    expect(collides).toContain(true);
    expect(ids.map((id) => id.length > '45-abcd'.length)).toEqual(collides);
    expect(new Set(ids).size).toBe(items.length);
    expect(idsOf(criteria(...items.toReversed()))).toEqual(ids.toReversed());
  });
});

describe('(manual)', () => {
  const read = (body: string): [string, boolean][] =>
    extractRequirements(issueOf(body)).map(({ text, manual }) => [text, manual]);

  it.each([
    'It prints (manual)',
    '[Manual] It prints',
    'It prints _(MANUAL)_',
    'It prints (**manual**)',
    'It prints（manual）',
    '(manual) AC1: It prints',
  ])('marks %s', (item) => expect(read(criteria(item))).toEqual([['It prints', true]]));

  it('is not a word, a link or code', () => {
    expect(read(criteria('The [manual](https://example.test) shows `(manual)`'))).toEqual([
      ['The manual shows `(manual)`', false],
    ]);
  });

  it('marks the sentence before it', () => {
    expect(read('## AC\nIt prints. (manual) It saves.')).toEqual([
      ['It prints.', true],
      ['It saves.', false],
    ]);
  });

  it('marks all under a heading', () => {
    expect(read('## AC\n- It saves\n### On paper (manual)\n- It prints')).toEqual([
      ['It saves', false],
      ['It prints', true],
    ]);
  });
});

describe('earlier bodies', () => {
  it('add what was removed, and keep their marks', () => {
    const earlier_bodies = [criteria('It mails', 'It prints (manual)'), '', criteria('It mails')];
    const found = extractRequirements(issueOf(criteria('It prints'), { earlier_bodies }));
    expect(found.map(({ text, manual, source }) => [text, manual, source.removed])).toEqual([
      ['It prints', true, undefined],
      ['It mails', false, true],
    ]);
  });
});

describe('sources', () => {
  it.each([
    ['Intro\n\n```gherkin\nGiven a tray\nThen it shows\n```', { kind: 'scenario', line: 4 }],
    ['## Tasks\n\n- Number the trays', { kind: 'list', heading: 'Tasks', line: 3 }],
    ['It breaks.\nExpected: no crash', { kind: 'expected', heading: 'Expected', line: 2 }],
    ['It breaks.\nIt should not.', { kind: 'prose', line: 2 }],
    ['<h2>AC</h2>\n<!-- a\nb -->\n<ul>\n<li>It prints</li></ul>', { kind: 'criteria', heading: 'AC', line: 5 }],
    ['It breaks.', { kind: 'title' }],
  ])('of %j', (body, source) => {
    expect(extractRequirements(issueOf(body)).map((found) => found.source)).toEqual([source]);
  });
});

describe('more headings', () => {
  it('name criteria, and outrank the built-in names', () => {
    const body = '## 🚢 Ship list:\n- It prints\n## Notes\n- It saves';
    expect(textsOf(body)).toEqual([TITLE]);
    expect(textsOf(body, ['ship list', '## Notes', ''])).toEqual(['It prints', 'It saves']);
  });
});

describe('any text', () => {
  const settings = { seed: 45, numRuns: 300 };
  const pieces = [
    ...[
      '\n',
      '\n\n',
      '\r\n',
      '- ',
      '  - ',
      '[ ] ',
      '1. ',
      '> ',
      '## ',
      '---',
      '```',
      '`',
      '**',
      '~~',
      '|',
      '|-|-|',
      ': ',
    ],
    ...[
      '<!--',
      '-->',
      '<table>',
      '</table>',
      '<tr>',
      '<td>',
      '<ul>',
      '</ul>',
      '<li>',
      '<details>',
      '</details>',
      '<br>',
    ],
    ...['Acceptance criteria', 'Expected', 'Given ', 'Then ', 'Scenario: ', 'AC1', '(manual)', 'should ', '验收标准'],
  ];

  it('gives distinct ids and one line of text for each', () => {
    const bodies = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 4 })), {
      size: 'large',
    });
    const property = fc.property(bodies, (parts) => {
      const found = extractRequirements(issueOf(parts.join('')));
      expect(new Set(found.map(({ id }) => id)).size).toBe(found.length);
      for (const { text } of found) expect(text).toMatch(/^\S(?:.*\S)?$/);
    });
    fc.assert(property, settings);
  });

  it('keeps its ids when the list is reordered, renumbered and ticked', () => {
    const words = fc.constantFrom(
      'tray',
      'seed',
      'is',
      'sown',
      'tests',
      'pass',
      '`x`',
      '<tag>',
      'when',
      'here',
      '托盘',
    );
    const items = fc.uniqueArray(
      fc.array(words, { minLength: 2, maxLength: 6 }).map((some) => `Each ${some.join(' ')}`),
      { minLength: 1 },
    );
    const orders = items.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    const property = fc.property(orders, ([all, shuffled]) => {
      const numbered = shuffled.map((item, index) => `${index + 1}. [x] ${item}`).join('\n');
      expect(idsOf(`## AC\n${numbered}`).sort()).toEqual(idsOf(criteria(...all)).sort());
      expect(idsOf(criteria(...all))).toHaveLength(all.length);
    });
    fc.assert(property, settings);
  });
});
