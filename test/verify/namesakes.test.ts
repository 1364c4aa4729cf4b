import { expect, test } from 'vitest';
import { toldApart } from '../../src/domain/verification.js';
import { commandFindings } from '../../src/verify/findings.js';
import { ran, testCase } from '../support/baseline.js';

// Node's runner does not say which file a test is in, so tests of one name differ only in their place and their stack.

const passes = testCase('+works');
const failsIn = (file, line = 1, message = '1 !== 2') =>
  testCase('-works', { message, output: `Error\n at f (file://${file}.js:${line}:1)\n at node:internal/t${line}:1:1` });

test.each([
  ['a new file shifts an old failure', [failsIn('b'), passes], [passes, failsIn('b', 9), passes], ['P1']],
  ['a new failure takes the place of an old one', [failsIn('b')], [failsIn('a'), passes], ['P0']],
  ['one of two failures is new', [failsIn('b'), passes], [failsIn('b'), failsIn('b')], ['P1', 'P0']],
  ['the report names the files', [testCase('-a@x'), testCase('+a@y')], [testCase('-a@y')], ['P0']],
  ['a test without a namesake fails in another way', [failsIn('a')], [failsIn('b', 1, 'other')], ['P1']],
  ['one case of a loop is mended and another broken', [passes, failsIn('a')], [failsIn('a'), passes], ['P0']],
  ['so it is beside a new case', [passes, failsIn('a')], [failsIn('a', 1, '1 !== 3'), passes, passes], ['P0']],
  ['the failing file is renamed', [passes, failsIn('b')], [passes, failsIn('c')], ['P1']],
  ['its message holds a random value', [passes, failsIn('b')], [passes, failsIn('b', 1, 'other')], ['P1']],
  ['another test fails in its place', [passes, failsIn('b')], [passes, failsIn('c', 1, 'other')], ['P0']],
  ['a renamed file moves an old failure', [passes, failsIn('b')], [failsIn('b'), passes], ['P1'], true],
  ['a renamed file excuses no other', [passes, failsIn('b')], [failsIn('a'), passes], ['P0'], true],
])('%s', async (_name, base, head, priorities, hasRenames = false) => {
  const context = { hasRenames, isClaimed: () => false, onBase: async () => ran(toldApart(base)) };
  const findings = await commandFindings(ran(toldApart(head), { toolResults: [] }), context);
  expect(findings.filter(({ origin }) => origin).map(({ priority }) => priority)).toEqual(priorities);
});
