import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { chanceOfGap, intervalOf } from '../../src/domain/pass-rates.js';
import { differenceOf, isProof, passesNeeded, untilSettled } from '../../src/domain/rechecks.js';
import { DEFAULT_RECHECK, recheckOf } from '../../src/domain/settings.js';
import { configFindings } from '../../src/exam/config-changes.js';
import { rerunOldScenarios } from '../../src/exam/scenarios/rerun-old.js';
import { Meter } from '../../src/replay/meter.js';
import { scenarioOrigins } from '../../src/replay/old-failures.js';
import { examEdits, fakeBaseline, resultOf } from '../support/baseline.js';
import { comparing, kept, PASSING, REMOTE, s } from '../support/comparison.js';
import { numbers } from '../support/harness.js';

const tally = (text) => ({ passed: Number(text.split('/')[0]), total: Number(text.split('/')[1]) });
const times = (amount, word) => Array(amount).fill(word).join(' ');

function rechecked(repeats) {
  const result = resultOf('s', repeats);
  return { ...result, passed: result.repeats.passed >= passesNeeded(result.repeats.total) };
}

test("the statistics give the textbooks' values", () => {
  // Fisher's lady tasting tea, with three of four cups right.
  expect(chanceOfGap(tally('1/4'), tally('3/4'))).toBeCloseTo(17 / 70, 10);
  expect(intervalOf(tally('0/10'))).toEqual([0, expect.closeTo(0.2775, 3)]);
  expect(intervalOf(tally('5/10'))).toEqual([expect.closeTo(0.2366, 3), expect.closeTo(0.7634, 3)]);
});

test.each([
  ['0/5', '4/5', 24, undefined],
  ['0/5', '0/1', 24, undefined],
  ['0/24', '10/24', 24, 'regression'],
  ['15/24', '20/24', 24, 'noise'],
  ['8/24', '12/24', 24, 'already_failing'],
  ['0/2', '2/2', 2, 'regression'],
  ['0/2', '0/2', 2, 'already_failing'],
])('%s against %s on the base, with at most %d runs, is %s', (head, base, max, difference) => {
  expect(differenceOf(tally(head), tally(base), max)).toBe(difference);
});

test('a proof takes as many runs as a regression', () => {
  expect(['0/4', '0/5', '12/24'].map((base) => isProof(tally('5/5'), tally(base), 24))).toEqual([false, true, false]);
});

test('a destructive scenario is never repeated', () => {
  const more = untilSettled({ min: 2, max: 24 }, () => true);
  expect([s, { ...s, destructive: true }].map((one) => more(one, resultOf('s', 'x')))).toEqual([1, 0]);
});

test.each([
  [`x ${times(7, 'pass')}`, undefined, 'noise'],
  [times(5, 'x'), undefined, undefined],
  [times(5, 'crash'), times(5, 'crash'), undefined],
  [times(5, 'x+y'), times(5, 'x'), undefined],
  [`crash ${times(4, 'x')}`, times(5, 'x'), 'already_failing'],
])('"%s" against "%s" on the base, or a remote agent, is %s', async (head, base, origin) => {
  const baseline = fakeBaseline(base ? { base: [rechecked(base)] } : {});
  const more = { recheck: DEFAULT_RECHECK, ...(base ? {} : { baseAgent: REMOTE }) };
  const { origins } = await scenarioOrigins([rechecked(head)], comparing(baseline, [rechecked(head)], more));
  expect(origins.get('s')).toBe(origin);
});

test.each([
  [times(5, 'x'), times(5, 'pass'), 1],
  [times(5, 'x'), times(12, 'pass x'), 1],
  [times(6, 'pass x'), times(12, 'pass x'), 0],
])('"%s" with the old adapter, and then "%s" with the new, is %d losses', async (oldForm, own, losses) => {
  const baseline = fakeBaseline({ oldExamOnHead: [rechecked(oldForm)], here: [rechecked(own)] });
  const comparison = comparing(baseline, PASSING, { recheck: DEFAULT_RECHECK, edits: [kept(s)] });
  const here = (batch) => baseline.runScenarios('here', batch);
  const { edits } = await rerunOldScenarios(comparison, examEdits(['adapter', 'adapter.js']), here);
  expect(edits[0].losses).toHaveLength(losses);
});

test.each([
  ['{ recheck: { max: 10 } }', { min: 1, max: 10 }],
  ['{ recheck: true }', DEFAULT_RECHECK],
  ['{ min_pass: 1 }', undefined],
  ['{ recheck: false }', undefined],
  ['{ repeat: 3, recheck: { max: 10 } }', undefined],
])('confirm: %s rechecks with %j', async (confirm, recheck) => {
  expect(recheckOf((await parseConfig('g.yml', `confirm: ${confirm}`)).confirm)).toEqual(recheck);
});

test.each([
  ['', 'confirm: { recheck: false }', 'rechecks were switched off'],
  ['confirm: { repeat: 1 }', '', 'rechecks were switched on'],
  ['', 'confirm: { recheck: { max: 5 } }', 'confirm.recheck.max fell'],
  ['budget: { calls: 5 }', '', 'budget.calls was removed'],
  ['', 'confirm: { recheck: { min: 2, max: 40 } }\nbudget: { calls: 5 }', undefined],
])('from "%s" to "%s" the exam says: %s', async (old, now, reason) => {
  const [base, head] = await Promise.all(
    [old, now].map(async (text) => ({ file: 'g.yml', text, settings: await parseConfig('g.yml', text) })),
  );
  const findings = configFindings({ root: '.', prefix: '', files: [] }, base, head, []);
  expect(findings.map(({ message }) => message)).toEqual(reason ? [expect.stringContaining(reason)] : []);
});

test.each([
  [{ calls: 3 }, 10, { calls: 3, tokens: 30 }, 'budget.calls'],
  [{ tokens: 45 }, 10, { calls: 4, tokens: 40 }, 'budget.tokens'],
  [{ calls: 8, tokens: 80 }, 10, { calls: 8, tokens: 80 }, ''],
  [{ tokens: 1 }, undefined, { calls: 8 }, 'does not cover 8 calls'],
])(
  'of eight calls at once, the budget %j at %s tokens each allows %j',
  async (budget, total_tokens, spending, said) => {
    const meter = new Meter(budget);
    const send = async () => ({ reply: '', usage: total_tokens && { total_tokens } });
    const agent = meter.wrap({ open: () => ({ send }) }, { stop() {} });
    await Promise.allSettled(numbers(8).map(() => agent.open().send({})));
    expect(meter.spending).toEqual(spending);
    expect([meter.refusal?.fix, ...meter.notes].join('')).toMatch(said || /^$/);
  },
);
