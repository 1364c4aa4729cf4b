import type { Assessment } from '../domain/review.js';
import type { ClaimedRequirement, Gap, JudgedRequirement } from '../domain/verdict.js';

/** A reviewer adds evidence, or says why it gives none. It takes nothing away from a check. */
export function withAssessments(
  requirements: readonly ClaimedRequirement[],
  assessments: readonly Assessment[],
): ClaimedRequirement[] {
  return requirements.map((requirement) => {
    const { evidence, status, reason } = assessments.find(({ id }) => id === requirement.id) ?? {};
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
  const open = new Set(judged.filter(({ status }) => status === 'missing' || status === 'partial').map(({ id }) => id));
  return requirements.map((one) => (open.has(one.id) ? { ...one, gaps: [...one.gaps, gap] } : one));
}
