import type { Baseline } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import { notCompared, OTHER_DEPENDENCIES, scenarioControlFailure } from '../checkouts/control.js';
import { runsFromCheckout } from '../config/agent-identity.js';
import type { Origin } from '../domain/finding.js';
import { failedChecksOf, failsOnlyLike, type ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { checkKeysOf } from '../scenarios/check-keys.js';

const CONTROL_SIZE = 5;

export interface Origins {
  /** By scenario id. A failure that could not be compared has none. */
  origins: Map<string, Origin>;
  /** How the regressions went on the base. */
  onBase?: ScenarioResult[];
  notes: string[];
}

/** How each failure compares with the base, where the base's own form of the scenario is run on the base's code. */
export async function scenarioOrigins(failures: readonly ScenarioResult[], comparison: Comparison): Promise<Origins> {
  const { baseline, baseAgent, stage, edits } = comparison;
  const oldForms = new Map(edits.map(({ old, now }) => [now?.scenario_id, old]));
  const origins = new Map<string, Origin>();
  const known: { result: ScenarioResult; old: Scenario }[] = [];
  for (const result of failures) {
    const old = oldForms.get(result.scenario_id);
    if (old && !failsOnlyNewChecks(result, old)) known.push({ result, old });
    else origins.set(result.scenario_id, 'new');
  }
  if (known.length === 0 || !baseline || !baseAgent || !runsFromCheckout(baseAgent)) return { origins, notes: [] };

  const rerun = await baseline.runScenarios('base', {
    stage,
    agent: baseAgent,
    scenarios: known.map(({ old }) => old),
  });
  if (!rerun.value) return { origins, notes: [notCompared(rerun.cause)] };
  const alike: string[] = [];
  for (const { result, old } of known) {
    const onBase = rerun.value.get(old.scenario_id);
    if (onBase && isNoWorse(result, onBase)) alike.push(result.scenario_id);
    else if (onBase?.passed) origins.set(result.scenario_id, 'regression');
  }
  const obstacle = alike.length > 0 ? await whyBaseIsUnreliable(baseline, comparison) : undefined;
  const onBase = known.flatMap(({ old, result: { scenario_id } }) => {
    const there = rerun.value.get(old.scenario_id);
    return there?.passed ? { ...there, scenario_id } : [];
  });
  if (obstacle) return { origins, onBase, notes: [notCompared(obstacle)] };
  for (const id of alike) origins.set(id, 'already_failing');
  return { origins, onBase, notes: [] };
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
