import type { Assessment } from '../domain/review.js';
import type { ClaimedRequirement, Gap, JudgedRequirement } from '../domain/verdict.js';
import { weakClaimsOf } from '../verdict/weak-proof.js';

/** A reviewer adds evidence, or says why it gives none. It takes nothing away from a check. */
export function withAssessments(
  requirements: readonly ClaimedRequirement[],
  assessments: readonly Assessment[],
): ClaimedRequirement[] {
  return requirements.map((requirement) => {
    const { evidence, status, reason } = assessments.find(({ id }) => id === requirement.id) ?? {};
    if (evidence && needsStrongerCheck(requirement)) return requirement;
    if (evidence) return { ...requirement, evidence: [...requirement.evidence, evidence] };
    if (!reason || requirement.evidence.length > 0) return requirement;
    const gap: Gap = { kind: status === 'partial' ? 'unproven' : 'skipped', ref: 'spec review', detail: reason };
    return { ...requirement, gaps: [...requirement.gaps, gap] };
  });
}

/** What a reviewer might have covered is not known to be missing while that reviewer is down. */
export function leftOpen(
  requirements: readonly ClaimedRequirement[],
  judged: readonly JudgedRequirement[],
): ClaimedRequirement[] {
  const gap: Gap = { kind: 'unjudged', ref: 'spec review', detail: 'it could not be done' };
  const uncovered = judged.filter(({ status }) => status === 'missing' || status === 'partial');
  const open = new Set(uncovered.filter((one) => !needsStrongerCheck(one)).map(({ id }) => id));
  return requirements.map((one) => (open.has(one.id) ? { ...one, gaps: [...one.gaps, gap] } : one));
}

/** A run has shown that its check misses the behaviour, and a reviewer's word does not outweigh a run. */
function needsStrongerCheck(requirement: ClaimedRequirement): boolean {
  const hasOtherCheck = requirement.evidence.some(({ kind }) => kind === 'proven' || kind === 'tested');
  return requirement.kind === 'behaviour' && weakClaimsOf(requirement).length > 0 && !hasOtherCheck;
}
