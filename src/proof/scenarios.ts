import type { Baseline, BatchResult } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import { scenarioControlFailure } from '../checkouts/control.js';
import { runsFromCheckout } from '../config/agent-identity.js';
import { withRenames } from '../config/renames.js';
import { renamesOf } from '../domain/change.js';
import { type Tally, tallyText } from '../domain/pass-rates.js';
import { isProof, runsToProve } from '../domain/rechecks.js';
import { type ConversationResult, failedChecksOf, type MoreRuns, type ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { excerpt } from '../domain/text.js';
import type { Proof } from '../domain/verdict.js';
import { FIRST_ADOPTION, NO_BASELINE, unchanged } from './proof.js';

type Proofs = Map<string, Proof>;

const RECORDED: Proof = {
  kind: 'unproven',
  detail: "it passed on recordings, which are the author's files and so prove nothing",
};

/** Whether each of these scenarios, which pass on the head, fails its checks on the base's code. By scenario id. */
export async function proveScenarios(
  scenarios: readonly Scenario[],
  comparison: Comparison,
  isAdapterEdited: boolean,
): Promise<Proofs> {
  const { baseline, baseAgent, agent, stage } = comparison;
  const forAll = (proof: Proof): Proofs => new Map(scenarios.map(({ scenario_id }) => [scenario_id, proof]));
  if (comparison.isRecorded) return forAll(RECORDED);
  if (scenarios.length === 0 || comparison.isAdoption) return forAll(FIRST_ADOPTION);
  if (!baseline) return forAll(NO_BASELINE);
  if (!runsFromCheckout(baseAgent ?? agent))
    return forAll({ kind: 'tested', detail: 'the agent does not run from the checkout' });

  // An agent's prompt and model in the config are part of the code, so the base's apply.
  const { change } = baseline;
  const onBase = baseAgent ? withRenames(baseAgent, change, renamesOf(change)) : agent;
  const more = untilProven(comparison);
  const first = await baseline.runScenarios('newExamOnBase', { stage, agent: onBase, scenarios, more });
  if (!first.value && !baseAgent) return forAll({ kind: 'tested', detail: 'the base has no agent yet' });
  const judge = (result: ScenarioResult): Proof => proofOf(result, comparison, baseline);
  const proofs = proofsFrom(first, scenarios, judge, '');

  const unanswered = scenarios.filter(({ scenario_id }) => proofs.get(scenario_id)?.kind === 'unproven');
  if (baseAgent && unanswered.length > 0 && isAdapterEdited) {
    const second = await baseline.runScenarios('base', { stage, agent: baseAgent, scenarios: unanswered, more });
    for (const [id, proof] of proofsFrom(second, unanswered, judge, " (with the base's adapter)"))
      proofs.set(id, proof);
  }

  const proven = scenarios.filter(({ scenario_id }) => proofs.get(scenario_id)?.kind === 'proven');
  const controlFailure = await scenarioControlFailure(baseline, comparison, proven);
  if (controlFailure)
    for (const { scenario_id } of proven) proofs.set(scenario_id, { kind: 'unproven', detail: controlFailure });
  return proofs;
}

function proofsFrom(
  { value, cause }: BatchResult,
  scenarios: readonly Scenario[],
  judge: (onBase: ScenarioResult) => Proof,
  remark: string,
): Proofs {
  return new Map(
    scenarios.map(({ scenario_id }): [string, Proof] => {
      const result = value?.get(scenario_id);
      if (!result)
        return [scenario_id, { kind: 'unproven', detail: `the base did not start: ${excerpt(cause ?? '', 400)}` }];
      const proof = judge(result);
      return [scenario_id, { ...proof, detail: proof.detail + remark }];
    }),
  );
}

/** A run with no answer tells nothing. Where most are such, more of them would not either. */
function untilProven({ recheck, results }: Comparison): MoreRuns | undefined {
  if (!recheck) return undefined;
  return ({ scenario_id, destructive }, onBase) => {
    const [head, answered] = [results.get(scenario_id)?.repeats, answeredRuns(onBase)];
    const { total } = onBase.repeats;
    if (!head || destructive || total - answered.total > Math.max(1, answered.total)) return 0;
    return Math.min(runsToProve(head, answered, recheck.max), recheck.max - total);
  };
}

function proofOf(onBase: ScenarioResult, comparison: Comparison, baseline: Baseline): Proof {
  const { conversations, repeats } = onBase;
  if (repeats.passed === repeats.total) return unchanged(baseline);
  if (failsClearly(onBase, comparison)) {
    const check = failedChecksOf(refutedIn(onBase)).find(({ key }) => key !== undefined);
    const how = repeats.passed > 0 ? `passes only ${tallyText(repeats)} times without` : 'only with';
    return { kind: 'proven', detail: `${how} this change: ${excerpt(check?.expected ?? '', 140)}` };
  }
  if (repeats.passed > 0)
    return { kind: 'unchanged', detail: `passes ${tallyText(repeats)} times without this change` };
  const fault = failedChecksOf(conversations).find(({ key }) => key === undefined);
  return { kind: 'unproven', detail: `the base gave no answer to check: ${excerpt(fault?.detail ?? '', 400)}` };
}

function failsClearly(onBase: ScenarioResult, { recheck, results }: Comparison): boolean {
  const [head, answered] = [results.get(onBase.scenario_id)?.repeats, answeredRuns(onBase)];
  const failsEveryRun = answered.passed === 0 && answered.total === onBase.repeats.total;
  if (!recheck || !head || onBase.destructive) return failsEveryRun;
  return isProof(head, answered, recheck.max) || (failsEveryRun && answered.total >= recheck.max);
}

/** The runs that passed, of those that passed or failed a check. */
function answeredRuns(result: ScenarioResult): Tally {
  const { passed } = result.repeats;
  return { passed, total: passed + new Set(refutedIn(result).map(({ repeat }) => repeat)).size };
}

/** After a turn with no reply, a check may fail for that reason alone. */
function refutedIn({ conversations }: ScenarioResult): ConversationResult[] {
  return conversations
    .filter(({ turns }) => turns.every(({ fault }) => fault === undefined || fault === 'blocked'))
    .filter((one) => failedChecksOf([one]).some(({ key }) => key !== undefined));
}
