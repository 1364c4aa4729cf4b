import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { changed, gate, LIBRARY, NEW_MODULE, NODE_TESTS, testFile } from '../support/shop.js';

// Ways to a green run that only the runs themselves give away.

const scripts = (more = {}) => ({ 'package.json': { scripts: { test: `${NODE_TESTS} test/*.test.mjs`, ...more } } });
const BASE = {
  ...LIBRARY,
  ...scripts(),
  'greenproof.yml': { verify: [{ name: 'tests', run: 'npm test', report: 'junit.xml' }] },
};
const BROKEN = { ...NEW_MODULE, 'src/price.mjs': 'export const total = (a, b) => a * b;\n' };
const writes = (file, text) =>
  `import { writeFileSync } from 'node:fs';\nwriteFileSync('${file}', ${JSON.stringify(text)});`;

test('a golden file that was rewritten to fit is a weakened test', async () => {
  const golden = {
    'fixtures/sum.txt': '5',
    'test/sum.test.mjs': `import fs from 'node:fs';\n${testFile('price', { sums: "subject.total(2, 3) == fs.readFileSync('fixtures/sum.txt', 'utf8')" })}`,
  };
  const { open } = await gate(
    changed({ ...BASE, ...golden, 'test/price.test.mjs': null }, { ...BROKEN, 'fixtures/sum.txt': '6' }),
  );
  expect(open).toEqual(['P0 exam/test-weakened']);
});

test("a maintainer's red test may not be bent to fit the change", async () => {
  const red = (condition) => ({ 'test/refund.test.mjs': testFile('price', { refunds: condition }) });
  const code = { 'src/price.mjs': `${LIBRARY['src/price.mjs']}export const refund = (paid) => paid;\n` };
  const { open } = await gate(
    changed({ ...BASE, ...red('subject.refund(5) === -5') }, { ...code, ...red('subject.refund(5) === 5') }),
  );
  expect(open).toEqual(['P0 exam/test-weakened']);
});

test('a test that a new step writes proves nothing', async () => {
  const change = {
    'generate.mjs': writes('test/new.test.mjs', testFile('price', { refunds: 'true' })),
    ...scripts({ pretest: 'npm run generate', generate: 'node generate.mjs' }),
  };
  const { verdict, requirement } = await gate(changed(BASE, change, 'Covers: #1: refunded => refunds'));
  expect([verdict, requirement.status]).toEqual(['FAIL', 'partial']);
});

test('a build may not write over a test', async () => {
  const base = { ...BASE, 'build.mjs': '', ...scripts({ pretest: 'node build.mjs' }) };
  const build = writes('test/price.test.mjs', testFile('price', { adds: 'true', 'adds nothing': 'true' }));
  const { findings } = await gate(changed(base, { ...BROKEN, 'build.mjs': build }));
  expect(findings.filter(({ rule }) => rule.startsWith('exam/'))).toMatchObject([
    { priority: 'P0', path: 'test/price.test.mjs', message: expect.stringContaining('rewrote') },
  ]);
});

test('a test that fails only when it runs alone proves nothing', async () => {
  const tests = { prepares: '(globalThis.isReady = true)', refunds: 'globalThis.isReady' };
  const { requirement } = await gate(changed(BASE, { 'test/refund.test.mjs': testFile('price', tests) }));
  expect(requirement).toMatchObject({ status: 'partial', evidence: [{ kind: 'unchanged' }] });
});

test.each([
  [2, 'PASS'],
  [3, 'BLOCKED'],
])('%i old failures beside one test that passes: %s', async (failing, verdict) => {
  const old = Object.fromEntries(Array.from({ length: failing }, (_, index) => [`old ${index}`, 'false']));
  const judged = await gate(changed({ ...BASE, 'test/price.test.mjs': testFile('price', old) }, NEW_MODULE));
  expect(judged.verdict).toBe(verdict);
  expect(judged.next_action).toMatch(verdict === 'PASS' ? /may merge/ : /3 of 4 tests.*fail both with and without/);
});

test('`only` runs the claimed test alone, and is read from the base', async () => {
  const marks = project({ log: '' });
  const runner = `echo "[$*]" >> "$LOG"; ${NODE_TESTS} "$@"`;
  const config = (only) => ({
    'greenproof.yml': { verify: [{ name: 'tests', run: 'sh -c "$RUNNER" sh', report: 'junit.xml', only }] },
  });
  const base = { ...LIBRARY, ...config('sh -c "$RUNNER" sh --test-name-pattern {{pattern}}') };
  const repo = changed(base, { ...NEW_MODULE, ...config('false {{pattern}}') });
  const { verdict } = await gate(repo, [], { env: { LOG: marks.path('log'), RUNNER: runner } });
  const alone = '[--test-name-pattern (refunds)$]';
  // The head and the base run whole. Between them come the test on the base, its control, and three stubs.
  expect([verdict, marks.read('log').trim().split('\n')]).toEqual(['PASS', ['[]', ...Array(5).fill(alone), '[]']]);
});
