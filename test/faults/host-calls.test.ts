import { expect, test } from 'vitest';
import { openPull } from '../support/pull.js';
import { BREAKING, SOLVED } from '../support/quick-shop.js';
import { SOAK } from '../support/soak.js';

/** The calls of a first run, in order, whatever its verdict. */
const CALLS = Object.entries({
  'reading the pull request': 'pulls/get',
  'the pending status': 'repos/create-commit-status',
  'reading the comments': 'issues/list-comments',
  'reading the linked issues': 'graphql',
  'reading the issue': 'issues/get',
  'reading the head again': 'pulls/get',
  'reading the comments again': 'issues/list-comments',
  'the comment': 'issues/create-comment',
  'reading the reviews': 'pulls/list-reviews',
  'the review': 'pulls/create-review',
  'the final status': 'repos/create-commit-status',
});
const OPERATIONS = CALLS.map(([, operation]) => operation);

const SWEEP = CALLS.flatMap(([call]) =>
  [500, 403, 'drop'].flatMap((fault) => [true, false].map((isGood) => [call, fault, isGood])),
);
const WRITES = [
  ['the comment', 'drop', false],
  ['the review', 500, false],
  ['the final status', 403, true],
];

test.each(SOAK > 1 ? SWEEP : WRITES)(
  '%s fails with %s (good change: %s): no green without a PASS, and nothing twice',
  async (call, fault, isGood) => {
    const { server, pull, run, state } = await openPull(isGood ? SOLVED : BREAKING);
    const nth = CALLS.findIndex(([name]) => name === call) + 1;
    const injected = server.fail('*', fault, { nth });
    const { code, outputs } = await run();
    const made = server.requests.map(({ operation }) => operation);
    expect([injected.fired, made.slice(0, nth)]).toEqual([1, OPERATIONS.slice(0, nth)]);
    const isPass = outputs.verdict === 'PASS';
    expect([code === 0, isPass && !isGood, state() === 'success' && !isPass]).toEqual([isPass, false, false]);
    expect([pull.comments.length <= 1, pull.reviews.length <= 1, made.length <= CALLS.length + 3]).toEqual([
      true,
      true,
      true,
    ]);
  },
);

test.runIf(SOAK > 1).each([true, false])('the sweep leaves out no call (good change: %s)', async (isGood) => {
  const { server, run } = await openPull(isGood ? SOLVED : BREAKING);
  await run();
  expect(server.requests.map(({ operation }) => operation)).toEqual(OPERATIONS);
});
