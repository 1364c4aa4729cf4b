import { type FilteredFinding, type Finding, isAtLeast, PRIORITIES, type Priority } from '../../domain/finding.js';
import type { Problem } from '../../domain/problem.js';
import { type Reproduction, reproducedBy, reproductionWords } from '../../domain/reproduction.js';

const NOT_REPRODUCED = 'It was not reproduced, and review.require_reproduction is set.';

/** A finding after the run of its own reproduction. */
export function afterRun(finding: Finding, reproduction: Reproduction): Finding | FilteredFinding {
  const tried = { ...finding, reproduction };
  return reproduction.status === 'refuted' ? { ...tried, reason: `${reproductionWords(reproduction)}.` } : tried;
}

/** For `review.require_reproduction`: any other finding gets the gravest priority that does not block. */
export function unlessReproduced(finding: Finding, threshold: Priority): Finding | FilteredFinding {
  if (reproducedBy(finding) || !isAtLeast(finding.priority, threshold)) return finding;
  const priority = PRIORITIES[PRIORITIES.indexOf(threshold) + 1];
  return priority
    ? { ...finding, priority, message: `${finding.message} (${NOT_REPRODUCED})` }
    : { ...finding, reason: NOT_REPRODUCED };
}

/** Where only reproduced findings block, one whose reproduction had no chance to run must not pass for harmless. */
export function untried({ id, priority, reproduction }: Finding, threshold: Priority): Problem[] {
  if (reproduction?.status !== 'not_run' || !isAtLeast(priority, threshold)) return [];
  return [
    {
      message: `The finding ${id} could not be judged. ${reproductionWords(reproduction)}`,
      fix: 'Lift that limit and run again, or waive the finding.',
    },
  ];
}
