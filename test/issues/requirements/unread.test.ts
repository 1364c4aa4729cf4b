import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIssue } from '../../../src/issues/requirements/extract.js';
import { issueOf } from './read.js';

const CRITERIA = '## Acceptance criteria\n- Rows are sorted\n';
const unreadOf = (body: string) => readIssue(issueOf(body)).unread;
const demandsOf = (body: string): string[] => unreadOf(body).flatMap(({ text, demand }) => (demand ? text : []));

test('each sentence, item and block that is no requirement has its line and reason', () => {
  const body = `---
status: open
---
It is slow. Why?
<!-- ask Ines -->
## Steps to reproduce
1. Open a tray
## Actual behavior
It hangs.
\`\`\`
at sort.js
\`\`\`
## Environment
Fedora
## Terms
- [x] I agree
## Out of scope
- Bulbs
## Acceptance criteria
| Criterion | Owner |
| - | - |
| Rows are ~~shuffled~~ sorted | Jorge |
## Tasks
- Draw the grid
## Definition of done
- Tests pass`;
  const unread = unreadOf(body).filter(({ reason }) => reason !== 'heading');
  expect(unread.map(({ line, reason, text }) => `${line} ${reason}: ${text}`)).toEqual([
    '2 front matter: status: open',
    '4 background: It is slow.',
    '4 question: Why?',
    '5 comment: ask Ines',
    '7 steps to reproduce: Open a tray',
    '9 current behaviour: It hangs.',
    '11 code: at sort.js',
    '14 environment: Fedora',
    '16 template: I agree',
    '18 out of scope: Bulbs',
    '20 table: | Criterion | Owner |',
    '22 struck out: shuffled',
    '22 table: | Rows are sorted | Jorge |',
    '24 plan: Draw the grid',
    '26 process: Tests pass',
  ]);
  expect(demandsOf(body)).toEqual([]);
});

test('markup, labels and marks leave nothing unread', () => {
  expect(
    unreadOf(
      '## AC\n- [x] #1 **Rows** are [sorted](https://example.test) (manual)\n- **AC2:** Ties &amp; `gaps`\n  - stay',
    ),
  ).toEqual([]);
});

test.each([
  ['a wish above criteria', 'It should be quick.', '$\n\n#'],
  ['a command', 'Encrypt the index.', '$\n\n#'],
  ['a rule', 'Only admins may export.', '$\n\n#'],
  ['a note below them', 'Ties must sort by age.', '#\n## Notes\n$'],
  ['an expected result beside them', 'The file opens.', '## Expected\n$\n#'],
  ['a suggestion', 'Why not keep a copy?', '$'],
  ['a heading', 'Exports must be small', '#\n## $\nThey are large.'],
  ['a rule among what is out of scope', 'The API must not change.', '#\n## Out of scope\n$'],
  ['a sentence that a form put in a code block', 'The export should keep its order.', '### Details\n```shell\n$\n```'],
])('%s sounds like a demand', (_name, text, shape) => {
  expect(demandsOf(shape.replace(/(?<!#)#(?!#)/, CRITERIA).replace('$', text))).toEqual([text]);
});

test('no word of a body is both absent from the requirements and absent from the unread text', () => {
  // Each @ becomes a word of its own, which must be found again.
  const lines = [
    ...[
      '',
      '',
      '---',
      '@',
      '@ @.',
      'It should @.',
      'Add a @. @ the @.',
      'Why @?',
      'Thanks @!',
      'It must:',
      '@ must @:',
    ],
    ...[
      '- @',
      '  - @',
      '- [ ] @',
      '- [x] I agree @',
      '1. Click @',
      '• @',
      '> @',
      '    @',
      '    **@**',
      'AC1: @',
      'OS: @',
    ],
    ...[
      '# @',
      '## @',
      '**@**',
      '**@?**',
      '@:',
      '## Acceptance criteria',
      '## Expected',
      '## Out of scope',
      '## Logs (@)',
    ],
    ...[
      '**Steps to reproduce**',
      'Expected: @',
      '- Tasks: @',
      '## Definition of done',
      '- Tests pass @',
      'e.g. @',
      'id: @',
    ],
    ...[
      'Given @',
      'When @',
      'Then @',
      'Scenario: @',
      'Feature: @',
      'Examples: @',
      '```',
      '```gherkin',
      '``` js @',
      '# @ @',
    ],
    ...['| @ | @ |', '| - | - |', '| Status | @ |', '| Expected | @ | @ |', '|| @', '<table><tr><td>@<td>@</table>'],
    ...['<!-- @', '@ -->', '~~@~~ @', '<del>@</del>', '<pre>@</pre>', '<details><summary>@</summary>', '</details>'],
    ...['![@](a.png)', '[@](a) `@`', '[@]: a "@"', '@<br>@', '<h2>@</h2>', '<b>@</b> (manual)'],
  ];
  const property = fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 16, size: 'max' }), (parts) => {
    const words: string[] = [];
    const body = parts.join('\n').replaceAll('@', () => {
      words.push(`q${words.length}z`);
      return words.at(-1) ?? '';
    });
    const { requirements, unread } = readIssue(issueOf(body));
    const found = [
      ...requirements.map(({ text, source }) => `${source.heading} ${text}`),
      ...unread.map(({ text }) => text),
    ].join(' ');
    expect(words.filter((word) => !found.includes(word))).toEqual([]);
    for (const { line } of unread) expect(line).toBeLessThanOrEqual(parts.length);
  });
  fc.assert(property, { seed: 17, numRuns: 1500 });
});
