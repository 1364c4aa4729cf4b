import type { Baseline, ScenarioBatch } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import { notCompared, OTHER_DEPENDENCIES, scenarioControlFailure } from '../checkouts/control.js';
import { runsFromCheckout } from '../config/agent-identity.js';
import type { Origin } from '../domain/finding.js';
import { type Difference, differenceOf, failsAlike, isRechecked, runsOnBase, runsOnHead } from '../domain/rechecks.js';
import { failedChecksOf, failsOnlyLike, type MoreRuns, type ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { checkKeysOf } from '../scenarios/check-keys.js';

const CONTROL_SIZE = 5;

export interface Origins {
  /** By scenario id. A failure that could not be compared has none. */
  origins: Map<string, Origin | 'noise'>;
  /** How the failures went on the base, under the head's ids. */
  onBase?: ScenarioResult[];
  /** The head's results that further runs have added to. */
  onHead?: ScenarioResult[];
  notes: string[];
}

/** Adds runs to results of the head, and gives those that it could add to. */
export type RunAgain = (results: readonly ScenarioResult[], more: MoreRuns) => Promise<ScenarioResult[]>;

/** A failure, the base's form of its scenario, and how that went on the base. */
interface Pair {
  result: ScenarioResult;
  old: Scenario;
  base: ScenarioResult;
  /** The most runs on each side. Missing where their number is fixed. */
  max?: number;
}

/** How each failure compares with the base, where the base's own form of the scenario is run on the base's code. */
export async function scenarioOrigins(
  failures: readonly ScenarioResult[],
  comparison: Comparison,
  runAgain?: RunAgain,
): Promise<Origins> {
  const { baseline, baseAgent, stage, edits } = comparison;
  const oldForms = new Map(edits.map(({ old, now }) => [now?.scenario_id, old]));
  const origins: Origins['origins'] = new Map();
  const known: Omit<Pair, 'base'>[] = [];
  for (const result of failures) {
    const old = oldForms.get(result.scenario_id);
    const isKnown = old && !failsOnlyNewChecks(result, old);
    if (isKnown) known.push({ result, old, max: maxRunsOf(result, comparison) });
    // It has passed reliably since, which needs no word from the base.
    if (result.passed) origins.set(result.scenario_id, 'noise');
    else if (!isKnown) origins.set(result.scenario_id, 'new');
  }
  if (known.length === 0 || !baseline || !baseAgent || !runsFromCheckout(baseAgent)) return { origins, notes: [] };

  const rerun = await baseline.runScenarios('base', { stage, agent: baseAgent, ...batchOnBase(known) });
  if (!rerun.value) return { origins, notes: [notCompared(rerun.cause)] };
  const first = known.flatMap((one): Pair[] => {
    const base = rerun.value.get(one.old.scenario_id);
    return base ? [{ ...one, base }] : [];
  });
  const pairs = runAgain ? await withOpenOnesSettled(first, runAgain) : first;
  const notes = await addOrigins(origins, pairs, () => whyBaseIsUnreliable(baseline, comparison));
  const onBase = pairs.map(({ base, result: { scenario_id } }) => ({ ...base, scenario_id }));
  return { origins, onBase, onHead: pairs.map(({ result }) => result), notes };
}

function maxRunsOf({ scenario_id }: ScenarioResult, { recheck, scenarios }: Comparison): number | undefined {
  const scenario = scenarios.find((one) => one.scenario_id === scenario_id);
  return scenario && isRechecked(scenario) ? recheck?.max : undefined;
}

function batchOnBase(known: readonly Omit<Pair, 'base'>[]): Pick<ScenarioBatch, 'scenarios' | 'more'> {
  const byOldId = new Map(known.map((one) => [one.old.scenario_id, one]));
  const more: MoreRuns = ({ scenario_id, destructive }, { repeats }) => {
    const { result, max } = byOldId.get(scenario_id) ?? {};
    return result && max && !destructive ? runsOnBase(result.repeats, repeats, max) : 0;
  };
  return { scenarios: known.map(({ old }) => old), more };
}

/** The base has had all of its runs by now, so only more of the head's can tell. */
async function withOpenOnesSettled(pairs: readonly Pair[], runAgain: RunAgain): Promise<readonly Pair[]> {
  const open = pairs.filter(({ result, base, max }) => max && !differenceOf(result.repeats, base.repeats, max));
  if (open.length === 0) return pairs;
  const more: MoreRuns = ({ scenario_id }, { repeats }) => {
    const { base, max } = open.find(({ result }) => result.scenario_id === scenario_id) ?? {};
    return base && max ? runsOnHead(repeats, base.repeats, max) : 0;
  };
  const again = await runAgain(
    open.map(({ result }) => result),
    more,
  );
  return pairs.map((pair) => ({
    ...pair,
    result: again.find(({ scenario_id }) => scenario_id === pair.result.scenario_id) ?? pair.result,
  }));
}

/** An excuse rests on the base's failures, so it needs a base that can be trusted. Gives the note where there is none. */
async function addOrigins(
  origins: Origins['origins'],
  pairs: readonly Pair[],
  findObstacle: () => Promise<string | undefined>,
): Promise<string[]> {
  const excuses = new Map<string, Difference>();
  for (const pair of pairs) {
    const difference = differenceIn(pair);
    const { scenario_id, passed } = pair.result;
    if (difference) (passed || difference === 'regression' ? origins : excuses).set(scenario_id, difference);
  }
  const obstacle = excuses.size > 0 ? await findObstacle() : undefined;
  if (obstacle) return [notCompared(obstacle)];
  for (const [id, excuse] of excuses) origins.set(id, excuse);
  return [];
}

function differenceIn({ result, base, max }: Pair): Difference | undefined {
  if (!max) return isNoWorse(result, base) ? 'already_failing' : base.passed ? 'regression' : undefined;
  const difference = differenceOf(result.repeats, base.repeats, max);
  return result.passed || difference === 'regression' || failsAlike(result, base) ? difference : undefined;
}

function failsOnlyNewChecks({ conversations }: ScenarioResult, old: Scenario): boolean {
  const oldKeys = checkKeysOf(old);
  return failedChecksOf(conversations).every(({ key }) => key !== undefined && !oldKeys.has(key));
}

/** A scenario that passed now and then on the base, and never does now, has become worse. */
function isNoWorse(result: ScenarioResult, onBase: ScenarioResult): boolean {
  return failsOnlyLike(result, onBase) && (result.repeats.passed > 0 || onBase.repeats.passed === 0);
}

async function whyBaseIsUnreliable(baseline: Baseline, comparison: Comparison): Promise<string | undefined> {
  // A dependency bump that breaks the agent would break it on the base too.
  if (baseline.lacksOwnDependencies) return OTHER_DEPENDENCIES;
  const passing = comparison.scenarios.filter(({ scenario_id }) => comparison.results.get(scenario_id)?.passed);
  return scenarioControlFailure(baseline, comparison, passing.slice(0, CONTROL_SIZE));
}
