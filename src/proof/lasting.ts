import type { CheckSet, ClaimOutcome } from '../domain/claim-outcome.js';
import type { Evidence, EvidenceKind, Gap } from '../domain/verdict.js';
import type { TestResult } from '../domain/verification.js';
import { probeBreak } from './claims/breaks.js';
import type { ProbeContext, ProbeResult } from './claims/claim.js';

// Evidence for the two kinds of requirement whose check need not fail on the base.

export interface LastingInput {
  /** The kinds of evidence that count. */
  counting: readonly EvidenceKind[];
  /** Whether the change adds or edits this test or scenario. */
  isWritten(check: TestResult | CheckSet['scenarios'][number]): boolean;
}

/** A claim that may earn `kept` or `added`, with the checks that could earn it. */
export interface LastingClaim {
  claim: ClaimOutcome;
  kind: 'kept' | 'added';
  checks: CheckSet;
}

/** A `weak` check counts as passing on both sides, since it passes with the change's behaviour taken out. */
export function lastingClaims(
  outcomes: readonly ClaimOutcome[],
  { counting, isWritten }: LastingInput,
): LastingClaim[] {
  return outcomes.flatMap((claim): LastingClaim[] => {
    const { requirement, outcome, checks: all } = claim;
    const kind = requirement.kind === 'keep' ? 'kept' : requirement.kind === 'tests' ? 'added' : undefined;
    const isOpen = outcome.kind === 'weak' || (outcome.kind === 'unchanged' && !counting.includes('unchanged'));
    if (!kind || !all || !isOpen || !counting.includes(kind)) return [];
    const checks =
      kind === 'kept'
        ? all
        : { tests: all.tests.filter(({ test }) => isWritten(test)), scenarios: all.scenarios.filter(isWritten) };
    return checks.tests.length + checks.scenarios.length > 0 ? [{ claim, kind, checks }] : [];
  });
}

/** The outcome of each claim, once its check is tried on broken code. */
export async function probeLasting(
  claims: readonly LastingClaim[],
  context: ProbeContext,
): Promise<Map<ClaimOutcome, Evidence | Gap>> {
  const { prober, product, texts } = context;
  const read = await Promise.all(claims.map(async (one) => ({ ...one, text: await texts.of(one.checks) })));
  const shared = await product.functionsCalled(read.flatMap(({ text }) => [...text.calls]));
  const outcomes = new Map<ClaimOutcome, Evidence | Gap>();
  for (const one of read) {
    const { claim, checks, text } = one;
    if (!(await prober.passesControl(checks))) continue;
    const refused = prober.refused;
    const result = await probeBreak({ ...text, requirement: claim.requirement, checks, others: [] }, shared, context);
    // Nothing but the probe speaks for such a check, so one that was not made leaves it where it was.
    const isCutShort = result.kind !== 'weak' && prober.refused > refused;
    outcomes.set(claim, isCutShort ? { ...claim.outcome, probed: false } : lastingOutcome(one, result));
  }
  return outcomes;
}

export function lastingOutcome({ claim: { outcome }, kind }: LastingClaim, result: ProbeResult): Evidence | Gap {
  const { ref, path, line, inferred } = outcome;
  const place = { ref, path, line, inferred };
  const passes = kind === 'kept' ? 'passes with and without this change' : 'is new or edited, and passes';
  if (result.kind === 'weak') return { ...place, ...result, probed: true };
  if (result.kind === 'proven') return { ...place, kind, detail: `${passes}; ${result.detail}`, probed: true };
  return outcome.kind === 'weak' ? outcome : { ...place, kind, detail: passes, probed: false };
}
