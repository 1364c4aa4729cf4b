import { expect, test } from 'vitest';
import { toldApart } from '../../src/domain/verification.js';
import { commandFindings } from '../../src/verify/findings.js';
import { ran, testCase } from '../support/baseline.js';

// Node's runner does not say which file a test is in, so tests of one name differ only in their place and their stack.

const passes = testCase('+works');
const failsIn = (file, line = 1, frame = 'run') =>
  testCase('-works', { output: `AssertionError\n at ${file}:${line}:1\n at ${frame} (node:internal/test:1:1)` });

test.each([
  ['a new file shifts an old failure', [failsIn('b'), passes], [passes, failsIn('b', 9, 'next'), passes], ['P1']],
  ['a new failure takes the place of an old one', [failsIn('b')], [failsIn('a'), passes], ['P0']],
  ['one of two failures is new', [failsIn('b'), passes], [failsIn('b'), failsIn('b')], ['P1', 'P0']],
  ['the report names the files', [testCase('-a@x'), testCase('+a@y')], [testCase('-a@y')], ['P0']],
  ['a test without a namesake fails in another way', [failsIn('a')], [failsIn('b')], ['P1']],
])('%s', async (_name, base, head, priorities) => {
  const context = { isClaimed: () => false, onBase: async () => ran(toldApart(base)) };
  const findings = await commandFindings(ran(toldApart(head), { toolResults: [] }), context);
  expect(findings.filter(({ origin }) => origin).map(({ priority }) => priority)).toEqual(priorities);
});
