import type { Finding } from '../../domain/finding.js';
import type { Scenario } from '../../domain/scenario.js';
import { probeNonsense, specialCasedScenario } from './altered-scenarios.js';
import { type Claimed, type ProbeContext, type ProbeResult, quotedNames, weak } from './claim.js';
import { probeFit } from './fit.js';
import { limitMisfit } from './limits.js';
import { ignoringInput, specialCased, specialCasedInputs } from './special-cases.js';
import { probeTakeOut } from './take-out.js';

export interface ProbedClaim {
  result: ProbeResult;
  findings: Finding[];
}

/** All probes of one claim, from the cheapest to the dearest. `older` are the base's scenarios that pass. */
export async function probeClaim(
  claimed: Claimed,
  older: readonly Scenario[],
  context: ProbeContext,
): Promise<ProbedClaim> {
  const constant = ignoringInput(claimed, context.changed);
  if (constant) {
    const name = quotedNames([constant.name]);
    return {
      result: weak(
        `passes though ${name} ignores its input`,
        'Assert the results for several inputs that need different answers.',
      ),
      findings: [specialCased('P1', constant, undefined, `${name} uses none of its parameters.`)],
    };
  }
  // To say other things to an agent that destroys data is not safe.
  const scenario = claimed.checks.scenarios.find(({ destructive }) => !destructive);
  const result =
    limitMisfit(claimed, context.changed) ??
    (scenario && (await probeNonsense(scenario, claimed, context))) ??
    (await probeFit(claimed, context)) ??
    (await probeTakeOut(claimed, context));
  if (result.kind === 'weak') return { result, findings: [] };
  const findings = scenario
    ? await specialCasedScenario(scenario, older, context)
    : await specialCasedInputs(claimed, context);
  return { result, findings };
}
