import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPull } from '../support/pull.js';
import { BREAKING, SOLVED } from '../support/shop.js';
import { runs, SOAK } from '../support/soak.js';

/** More than a first run makes. */
const CALLS = 16;
const all = Array.from({ length: CALLS }, (_, call) =>
  [500, 403, 'drop'].flatMap((fault) => [true, false].map((isGood) => [call + 1, fault, isGood])),
).flat();

test.each(SOAK > 1 ? all : fc.sample(fc.noBias(fc.constantFrom(...all)), runs(4)))(
  'call %i fails with %s (good change: %s): no green without a PASS, and nothing twice',
  async (nth, fault, isGood) => {
    const { server, pull, run, state } = await openPull(isGood ? SOLVED : BREAKING);
    const calls = server.before('*', () => {}, { times: Number.POSITIVE_INFINITY });
    server.fail('*', fault, { nth });
    const { code, outputs } = await run();
    const isPass = outputs.verdict === 'PASS';
    expect([code === 0, isPass && !isGood, state() === 'success' && !isPass]).toEqual([isPass, false, false]);
    expect([pull.comments.length <= 1, pull.reviews.length <= 1, calls.seen <= CALLS + 3]).toEqual([true, true, true]);
  },
);
