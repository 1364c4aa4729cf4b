import type { Baseline, BatchResult } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import { scenarioControlFailure } from '../checkouts/control.js';
import { runsFromCheckout } from '../config/agent-identity.js';
import { withRenames } from '../config/renames.js';
import { renamesOf } from '../domain/change.js';
import { failedChecksOf, type ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { excerpt } from '../domain/text.js';
import type { Proof } from '../domain/verdict.js';
import { FIRST_ADOPTION, NO_BASELINE, unchanged } from './proof.js';

type Proofs = Map<string, Proof>;

/** Whether each of these scenarios, which pass on the head, fails its checks on the base's code. By scenario id. */
export async function proveScenarios(
  scenarios: readonly Scenario[],
  comparison: Comparison,
  isAdapterEdited: boolean,
): Promise<Proofs> {
  const { baseline, baseAgent, agent, stage } = comparison;
  const forAll = (proof: Proof): Proofs => new Map(scenarios.map(({ scenario_id }) => [scenario_id, proof]));
  if (scenarios.length === 0 || comparison.isAdoption) return forAll(FIRST_ADOPTION);
  if (!baseline) return forAll(NO_BASELINE);
  if (!runsFromCheckout(baseAgent ?? agent))
    return forAll({ kind: 'tested', detail: 'the agent does not run from the checkout' });

  // An agent's prompt and model in the config are part of the code, so the base's apply.
  const { change } = baseline;
  const onBase = baseAgent ? withRenames(baseAgent, change, renamesOf(change)) : agent;
  const first = await baseline.runScenarios('newExamOnBase', { stage, agent: onBase, scenarios });
  if (!first.value && !baseAgent) return forAll({ kind: 'tested', detail: 'the base has no agent yet' });
  const proofs = proofsFrom(first, scenarios, baseline, '');

  const unanswered = scenarios.filter(({ scenario_id }) => proofs.get(scenario_id)?.kind === 'unproven');
  if (baseAgent && unanswered.length > 0 && isAdapterEdited) {
    const second = await baseline.runScenarios('base', { stage, agent: baseAgent, scenarios: unanswered });
    for (const [id, proof] of proofsFrom(second, unanswered, baseline, " (with the base's adapter)"))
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
  baseline: Baseline,
  remark: string,
): Proofs {
  return new Map(
    scenarios.map(({ scenario_id }): [string, Proof] => {
      const result = value?.get(scenario_id);
      if (!result)
        return [scenario_id, { kind: 'unproven', detail: `the base did not start: ${excerpt(cause ?? '', 400)}` }];
      const proof = proofOf(result, baseline);
      return [scenario_id, { ...proof, detail: proof.detail + remark }];
    }),
  );
}

function proofOf({ conversations, repeats }: ScenarioResult, baseline: Baseline): Proof {
  if (repeats.passed === repeats.total) return unchanged(baseline);
  if (repeats.passed > 0)
    return { kind: 'unchanged', detail: `passes ${repeats.passed} of ${repeats.total} times without this change` };
  // After a turn with no reply, a check may fail for that reason alone.
  const answered = conversations.filter(({ turns }) =>
    turns.every(({ fault }) => fault === undefined || fault === 'blocked'),
  );
  const refuted = answered.filter((one) => failedChecksOf([one]).some(({ key }) => key !== undefined));
  if (new Set(refuted.map(({ repeat }) => repeat)).size === repeats.total) {
    const check = failedChecksOf(refuted).find(({ key }) => key !== undefined);
    return { kind: 'proven', detail: `only with this change: ${excerpt(check?.expected ?? '', 140)}` };
  }
  const fault = failedChecksOf(conversations).find(({ key }) => key === undefined);
  return { kind: 'unproven', detail: `the base gave no answer to check: ${excerpt(fault?.detail ?? '', 400)}` };
}
