import { chanceOfGap, rateOf, type Tally } from './pass-rates.js';
import { failedChecksOf, type MoreRuns, runsUnlike, type ScenarioResult } from './result.js';
import type { Scenario } from './scenario.js';
import type { RecheckSettings } from './settings.js';

// The rule that tells noise from a regression. One side is judged by Wald's sequential test of a reliable agent against
// a broken one, and two sides are compared by Fisher's exact test. test/replay/simulation.test.ts measures the whole.

const RELIABLE_RATE = 0.9;
const BROKEN_RATE = 0.4;
/** Every scenario of a suite has this chance to raise a false alarm, so it is far smaller than that of a miss. */
const FALSE_ALARM = 0.0005;
const MISS = 0.03;
/** Five failures against five passes are just enough. */
const CLEAR_GAP = 0.005;

const FAILURE_WEIGHT = Math.log((1 - BROKEN_RATE) / (1 - RELIABLE_RATE));
const PASS_WEIGHT = Math.log(RELIABLE_RATE / BROKEN_RATE);
const BROKEN_FROM = Math.log((1 - MISS) / FALSE_ALARM);
const RELIABLE_FROM = Math.log(MISS / (1 - FALSE_ALARM));

/** What a failure on the head comes to, once the base has run too. */
export type Difference = 'regression' | 'already_failing' | 'noise';

/** The fewest passes with which so many runs look more like a reliable agent than like a broken one. */
export function passesNeeded(total: number): number {
  return Math.ceil((total * FAILURE_WEIGHT) / (FAILURE_WEIGHT + PASS_WEIGHT));
}

export function passesReliably({ passed, total }: Tally): boolean {
  return passed >= passesNeeded(total);
}

/** One failure of an `always` scenario is final, and a destructive one does harm each time that it runs. */
export function isRechecked({ always, destructive }: Scenario): boolean {
  return !always && !destructive;
}

/** Repeats each scenario that has failed, and each doubted one, until it is known whether it passes reliably. */
export function untilSettled(settings: RecheckSettings, isDoubted: (scenario: Scenario) => boolean): MoreRuns {
  return (scenario, { repeats }) => {
    const hasFailed = repeats.passed < repeats.total;
    if (scenario.destructive || (scenario.always && hasFailed)) return 0;
    return runsToSettle(repeats, settings, isDoubted(scenario));
  };
}

export function runsToSettle(tally: Tally, { min, max }: RecheckSettings, isDoubted: boolean): number {
  if (tally.total < min) return min - tally.total;
  return isDoubted || tally.passed < tally.total ? runsUntil(isSettled, tally, max) : 0;
}

/** Nothing while more runs could still tell. */
export function differenceOf(head: Tally, base: Tally, max: number): Difference | undefined {
  if (passesReliably(head)) return 'noise';
  if (isClearlyWorse(head, base, max)) return 'regression';
  if (isBroken(base) && rateOf(base) <= rateOf(head)) return 'already_failing';
  if (head.total < max || base.total < max) return undefined;
  return passesReliably(base) ? 'noise' : 'already_failing';
}

/** Whether `result` fails in the ways that `other` does. Another way counts once it is more than noise by itself. */
export function failsAlike(result: ScenarioResult, other: ScenarioResult): boolean {
  const { total } = result.repeats;
  const hasFailedCheck = failedChecksOf(result.conversations).some(({ key }) => key);
  return hasFailedCheck && passesReliably({ passed: total - runsUnlike(result, other), total });
}

/** Beside a head that passes reliably, the base runs only to show its own rate. */
export function runsOnBase(head: Tally, base: Tally, max: number): number {
  const isKnown = (tally: Tally): boolean => differenceOf(head, tally, max) !== undefined;
  return runsUntil(passesReliably(head) ? isSettled : isKnown, base, max);
}

/** For a difference that all runs of the base have left open. */
export function runsOnHead(head: Tally, base: Tally, max: number): number {
  return runsUntil((tally) => differenceOf(tally, base, max) !== undefined, head, max);
}

/** Proving takes what blaming takes, with the sides swapped. */
export function isProof(head: Tally, base: Tally, max: number): boolean {
  return (isBroken(base) || base.total >= max) && !passesReliably(base) && isClearlyWorse(base, head, max);
}

export function runsToProve(head: Tally, base: Tally, max: number): number {
  return runsUntil((tally) => isReliable(tally) || isProof(head, tally, max), base, max);
}

/** A low `max` allows no clear gap, and yet "never" against "reliably" must not pass for noise. */
function isClearlyWorse(worse: Tally, better: Tally, max: number): boolean {
  const isStark = worse.total >= max && worse.passed === 0 && better.total >= max && passesReliably(better);
  return isStark || chanceOfGap(worse, better) <= CLEAR_GAP;
}

/** The fewest further runs that could decide. They can all run at once, and none of them is wasted. */
function runsUntil(isDecided: (tally: Tally) => boolean, { passed, total }: Tally, max: number): number {
  let more = 0;
  const couldDecide = (): boolean =>
    isDecided({ passed, total: total + more }) || isDecided({ passed: passed + more, total: total + more });
  while (total + more < max && !couldDecide()) more++;
  return more;
}

function isSettled(tally: Tally): boolean {
  return isBroken(tally) || isReliable(tally);
}

function isBroken(tally: Tally): boolean {
  return evidenceOf(tally) >= BROKEN_FROM;
}

function isReliable(tally: Tally): boolean {
  return evidenceOf(tally) <= RELIABLE_FROM;
}

/** The logarithm of how much likelier these runs are from a broken agent than from a reliable one. */
function evidenceOf({ passed, total }: Tally): number {
  return (total - passed) * FAILURE_WEIGHT - passed * PASS_WEIGHT;
}
