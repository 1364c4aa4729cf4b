import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { untilSettled } from '../../src/domain/rechecks.js';
import { byScenarioId } from '../../src/domain/result.js';
import { proveScenarios } from '../../src/proof/scenarios.js';
import { detectionOf } from '../../src/replay/detection.js';
import { gateTerms, liveOptions } from '../../src/replay/gate-terms.js';
import { replay } from '../../src/replay/replay.js';
import { stageFindings } from '../../src/replay/stage-findings.js';
import { anyBlocks } from '../../src/verdict/decide.js';
import { fakeBaseline, suiteOf } from '../support/baseline.js';
import { comparing, kept } from '../support/comparison.js';
import { numbers } from '../support/harness.js';
import { workspaceIn } from '../support/workspace.js';

// The gate's own code runs the scenarios, rechecks them, compares them with the base and decides. Only the agents are
// simulated, by a seeded coin for each scenario. GATES=2000 prints the table of docs/noise.md.

const GATES = Number(process.env.GATES ?? 200);
const SUITE = await suiteOf(...numbers(30).map((n) => `s${n}`));
const workspace = workspaceIn('.');

/** Mulberry32. */
function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Runs `gates` gates. All scenarios pass at the rate `usual`, but the first has the rates `head` and `base`. */
async function simulate({ usual, head = usual, base = usual, confirm = '{}', gates = GATES, suite = SUITE, ...how }) {
  const settings = await parseConfig('g.yml', `confirm: ${confirm}`);
  const terms = await gateTerms(settings, settings, workspace);
  const options = { ...liveOptions(settings, 'confirm', terms), concurrency: 1 };
  const random = seeded(21);
  const counts = { blocked: 0, caught: 0, proven: 0, calls: 0 };

  async function run(rateOfFirst, scenarios, plan) {
    const results = [];
    for (const scenario of scenarios) {
      const rate = scenario === suite[0] ? rateOfFirst : usual;
      const send = async () => {
        counts.calls++;
        return { reply: random() < rate ? 'x' : 'no' };
      };
      const agent = { open: () => ({ send, end: async () => {} }) };
      results.push(...(await replay([scenario], agent, { ...options, ...plan }, workspace)));
    }
    return results;
  }
  const runScenarios = async (_side, { scenarios, more }) => ({
    value: byScenarioId(await run(base, scenarios, { more })),
  });
  const baseline = how.isRemote ? undefined : fakeBaseline({}, { runScenarios });
  const runAgain = (earlier, more) =>
    run(
      head,
      suite.filter(({ scenario_id }) => byScenarioId(earlier).has(scenario_id)),
      { earlier, more },
    );

  for (let gate = 0; gate < gates; gate++) {
    const more = terms.recheck && untilSettled(terms.recheck, () => how.isClaimed);
    const results = await run(head, suite, { more });
    const sides = { scenarios: suite, edits: suite.map((one) => kept(one)), recheck: terms.recheck };
    const comparison = comparing(baseline, results, sides);
    const input = { change: { root: '.', prefix: '' }, claimed: new Set(), runAgain };
    const { findings } = await stageFindings({ stage: 'confirm', results, skipped: [] }, comparison, input);
    const ofFirst = findings.filter(({ diagnosis }) => diagnosis.scenario_id === 's0');
    counts.blocked += anyBlocks(findings, [], 'P0');
    counts.caught += anyBlocks(ofFirst, [], 'P0');
    if (how.isClaimed && results[0].passed)
      counts.proven += (await proveScenarios([suite[0]], comparison, false)).get('s0').kind === 'proven';
  }
  const shares = Object.fromEntries(Object.entries(counts).map(([name, amount]) => [name, amount / gates]));
  return { ...shares, calls: shares.calls / suite.length };
}

/** What becomes of one scenario does not depend on the others, so its rare outcomes are counted without them. */
const alone = (rates) => simulate({ ...rates, suite: SUITE.slice(0, 1), gates: 500 });

test('at 95%, at most 1% of harmless changes are blocked, for at most 2 calls a scenario', async () => {
  const { blocked, calls } = await simulate({ usual: 0.95 });
  expect(blocked).toBeLessThanOrEqual(0.01);
  expect(calls).toBeLessThanOrEqual(2);
});

test('at 90%, at most 2% are', async () => {
  expect((await simulate({ usual: 0.9 })).blocked).toBeLessThanOrEqual(0.02);
});

test('without rechecks, most are', async () => {
  expect((await simulate({ usual: 0.95, confirm: '{ recheck: false }', gates: 50 })).blocked).toBeGreaterThan(0.6);
});

test.each([
  [0, 0.97],
  [0.3, 0.65],
])('a drop to %d is caught in at least %d of gates, as the report says', async (head, least) => {
  const { caught } = await alone({ usual: 0.95, head });
  const { detection } = detectionOf({ recheck: { min: 1, max: 24 }, confirm: { repeat: 1 }, isRecorded: false }, 30);
  expect(caught).toBeGreaterThanOrEqual(least);
  expect(caught).toBeCloseTo(detection.find(({ pass_rate }) => pass_rate === head).chance, 1);
});

test('a second first run buys power', async () => {
  expect((await alone({ usual: 0.95, head: 0.3, confirm: '{ recheck: { min: 2 } }' })).caught).toBeGreaterThan(0.85);
});

test('luck on the base proves nothing, and does not take a proof away', async () => {
  expect((await alone({ usual: 0.9, isClaimed: true })).proven).toBeLessThanOrEqual(0.005);
  expect((await alone({ usual: 0.95, base: 0.05, isClaimed: true })).proven).toBeGreaterThanOrEqual(0.97);
});

test.runIf(process.env.GATES).each([
  ['{}', false],
  ['{ recheck: { min: 2 } }', false],
  ['{ recheck: { min: 3 } }', false],
  ['{}', true],
  ['{ recheck: false }', false],
  ['{ repeat: 3 }', false],
  ['{ repeat: 5, min_pass: 3 }', false],
])('the row of the table for confirm: %s, remote: %s', { timeout: 0 }, async (confirm, isRemote) => {
  const harmless = [];
  for (const usual of [0.95, 0.9, 0.8]) harmless.push(await simulate({ usual, confirm, isRemote }));
  const drops = [];
  for (const head of [0, 0.3])
    drops.push(await simulate({ usual: 0.95, head, confirm, isRemote, suite: SUITE.slice(0, 1) }));
  const shares = [...harmless.map(({ blocked }) => blocked), ...drops.map(({ caught }) => caught)];
  console.log(
    confirm,
    isRemote,
    ...shares.map((share) => `${(100 * share).toFixed(1)}%`),
    harmless[0].calls.toFixed(2),
  );
  expect(drops[0].caught).toBeGreaterThan(harmless[0].caught);
});
