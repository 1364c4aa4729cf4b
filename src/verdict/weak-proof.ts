import type { ClaimedRequirement, EvidenceKind, Gap, JudgedRequirement, Verdict } from '../domain/verdict.js';

/** These do not make up for a weak check. */
const UNPROBED_KINDS: readonly EvidenceKind[] = ['tested', 'unchanged', 'reviewed'];

export function weakClaimsOf({ gaps }: ClaimedRequirement): Gap[] {
  return gaps.filter(({ kind }) => kind === 'weak');
}

/** Those with a weak claim that neither another check's proof nor a maintainer makes up for. */
export function weakRequirements({ coverage, waivers }: Verdict): JudgedRequirement[] {
  if (waivers.some(({ id }) => id.startsWith('coverage@'))) return [];
  return coverage.requirements.filter(
    (one) => weakClaimsOf(one).length > 0 && one.evidence.every(({ kind }) => UNPROBED_KINDS.includes(kind)),
  );
}

/** Where `gate.coverage` is below 100, a PASS may hold a weak claim. A repair does not end on one. */
export function isRepaired(verdict: Verdict): boolean {
  return verdict.verdict === 'PASS' && weakRequirements(verdict).length === 0;
}
