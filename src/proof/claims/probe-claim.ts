import type { ClaimOutcome } from '../../domain/claim-outcome.js';
import type { Finding } from '../../domain/finding.js';
import { count } from '../../domain/text.js';
import type { Evidence, Gap } from '../../domain/verdict.js';
import { probeNonsense, specialCasedScenario } from './altered-scenarios.js';
import { type Claimed, type ProbeContext, type ProbeResult, quotedNames, weak } from './claim.js';
import { probeFit } from './fit.js';
import { limitMisfit } from './limits.js';
import { ignoringInput, specialCased, specialCasedInputs } from './special-cases.js';
import { probeTakeOut } from './take-out.js';

const FAILS_IN_CHECKOUT = 'it fails in a fresh checkout of this change too, so its failure on the base shows nothing';

interface ProbedClaim {
  result: ProbeResult;
  findings: Finding[];
}

/** A claim's outcome once it is probed. `all` are the claims that are, among them those that share its check. */
export async function probeOutcome(
  { requirement, outcome, checks = { tests: [], scenarios: [] } }: ClaimOutcome,
  all: readonly ClaimOutcome[],
  context: ProbeContext,
): Promise<{ outcome: Evidence | Gap; findings: Finding[] }> {
  const text = await context.texts.of(checks);
  if (outcome.kind !== 'proven' && !text.isInline) return { outcome, findings: [] };
  if (!(await context.prober.passesControl(checks)))
    return { outcome: { ...outcome, kind: 'unproven', detail: FAILS_IN_CHECKOUT }, findings: [] };

  const sharing = all.filter((other) => other.requirement !== requirement && other.outcome.ref === outcome.ref);
  const others = [...new Set(sharing.map((other) => other.requirement))];
  const refused = context.prober.refused;
  const { result, findings } = await probeClaim({ ...text, requirement, checks, others }, context);
  const shared = others.length > 0 ? `; it also claims ${count(others.length, 'other requirement')}` : '';
  // A probe that was not made may be the one that the check would have missed.
  const isOpen = result.kind === 'unprobed' || (result.kind === 'proven' && context.prober.refused > refused);
  const { ref, path, line, inferred } = outcome;
  if (isOpen) return { outcome: { ...outcome, detail: `${outcome.detail}${shared}`, probed: false }, findings };
  // What a scenario found on the base says more than the name of a function.
  const detail = result.kind === 'proven' && checks.scenarios.length > 0 ? outcome.detail : result.detail;
  return { outcome: { ref, path, line, inferred, ...result, detail: `${detail}${shared}`, probed: true }, findings };
}

/** All probes of one claim, from the cheapest to the dearest. */
async function probeClaim(claimed: Claimed, context: ProbeContext): Promise<ProbedClaim> {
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
    ? await specialCasedScenario(scenario, context)
    : await specialCasedInputs(claimed, context);
  return { result, findings };
}
