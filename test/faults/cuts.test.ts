import { expect, test } from 'vitest';
import { commandsIn } from '../../src/hosts/commands.js';
import { scanDiff } from '../../src/review/scan/scan.js';
import { fillText } from '../../src/scenarios/placeholders.js';
import { addedFile } from '../../src/system/git/diff.js';
import { Secrets } from '../../src/system/secrets.js';
import { numbers } from '../support/harness.js';
import { openPull, verdictOf } from '../support/pull.js';
import { SHOP, SOLVED, scenario } from '../support/shop.js';

// The rows of docs/limits.md beyond which something is cut or passed over, and the work goes on.

test('braces around more than 500 characters are plain text', () => {
  const fill = (length) => fillText(`{{${'bindings.a'.padEnd(length)}}}`, new Map([['bindings', { a: 'filled' }]]));
  expect([500, 501].map((length) => fill(length).value.slice(0, 6))).toEqual(['filled', '{{bind']);
});

test("a command's reason is cut at 500 characters", () => {
  const reasonOf = (length) => commandsIn({ body: `/greenproof waive a ${'x'.repeat(length)}` })[0].reason;
  expect([500, 501].map(reasonOf)).toEqual(['x'.repeat(500), `${'x'.repeat(497)}...`]);
});

test('a line of more than 1,000 characters is searched for secrets only', async () => {
  const token = ['ghp', 'Zq7Lm2Xc9Vb4Nw8Kd3Jf6Hs1Gt5Ry0Pu2EaB'].join('_');
  const rulesAt = async (length) => {
    const line = `it.only('a', () => logIn('${token}'));`.padEnd(length, ';');
    return (await scanDiff([addedFile('a.test.js', line)], new Secrets())).map(({ rule }) => rule).sort();
  };
  expect([await rulesAt(1000), await rulesAt(1001)]).toEqual([
    ['residual/focused-test', 'residual/secret'],
    ['residual/secret'],
  ]);
});

test('a secret is masked from 8 characters', () => {
  expect(new Secrets({ A_TOKEN: 'abcdefg', B_TOKEN: '12345678' }).redact('abcdefg 12345678')).toBe('abcdefg ***');
});

test('annotations, inline comments and notes are capped, and the comment has every finding', async () => {
  const toothless = numbers(6).map((n) => scenario(`blank ${n}`, ' '));
  const { server, pull, run, comments } = await openPull(
    {
      ...SOLVED,
      'a.test.js': numbers(20)
        .map((n) => `it.only('case ${n}', run);`)
        .join('\n'),
    },
    { base: { ...SHOP, 'scenarios/blank.json': toothless } },
  );
  server.addComment(
    pull,
    numbers(11)
      .map((n) => `/greenproof waive finding-${n} why not`)
      .join('\n'),
    { author: 'dev' },
  );
  const result = await run();
  const notes = (text) => verdictOf(result).notes.filter((note) => note.includes(text));
  expect(result.annotations.filter(({ level }) => level === 'error').map(({ title }) => title)).toEqual([
    ...numbers(9).map(() => 'P0 residual/focused-test'),
    'Greenproof: FAIL',
  ]);
  expect([notes('cannot fail').length, notes('does not count').length]).toEqual([5, 10]);
  expect([pull.reviews[0].comments.length, pull.reviews[0].body, comments()[0].body]).toEqual([
    15,
    expect.stringContaining('a.test.js:20'),
    expect.stringContaining('a.test.js:20'),
  ]);
});
