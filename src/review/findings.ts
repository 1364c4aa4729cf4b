import { byPriority, type FilteredFinding, type Finding, type Priority } from '../domain/finding.js';
import { reproducedBy } from '../domain/reproduction.js';
import type { ReviewSettings, ReviewTask, Severity } from '../domain/review.js';
import { comparable, truncate } from '../domain/text.js';
import { createFinding } from '../verdict/finding.js';
import type { Located } from './citations.js';
import type { ReviewResponse } from './response.js';

const PRIORITY_OF: Record<Severity, Priority> = { critical: 'P0', major: 'P0', minor: 'P1', recommendation: 'P2' };
const SAME_PLACE = 2;

/** A reviewer's remark as a finding; with a `reason` where its quote was not found. */
export function findingOf(
  remark: ReviewResponse['findings'][number],
  place: Located | string,
  reviewer: string,
  task: ReviewTask,
): Finding | FilteredFinding {
  const { severity, issue, suggestion, quote } = remark;
  const category =
    (remark.category ?? '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 40) ?? task;
  const { path, line, deleted } =
    typeof place === 'string' ? { path: remark.path ?? undefined, line: undefined, deleted: undefined } : place;
  const finding = createFinding(
    {
      priority: PRIORITY_OF[severity],
      rule: `review/${category}`,
      path,
      line,
      deleted,
      message: truncate(issue, 2000),
      fix: suggestion ? truncate(suggestion, 2000) : undefined,
      quote: quote ? truncate(quote, 1000) : undefined,
      severity,
      reviewers: [reviewer],
      gate: 'review',
    },
    comparable(quote ?? issue),
  );
  return typeof place === 'string' ? { ...finding, reason: `Not verified: ${place}.` } : finding;
}

/** Joins what several reviewers say of one fault, under the gravest of their words. */
export function merged(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings.toSorted(byPriority)) {
    const twin = kept.find((other) => isSameFault(other, finding));
    if (twin) absorb(twin, finding);
    else kept.push({ ...finding });
  }
  return kept;
}

function absorb(kept: Finding, { reviewers = [], reproduction }: Finding): void {
  kept.reviewers = [...new Set([...(kept.reviewers ?? []), ...reviewers])];
  const isStronger = !kept.reproduction || reproduction?.status === 'reproduced' || reproduction?.status === 'not_run';
  if (reproduction && isStronger && !reproducedBy(kept)) kept.reproduction = reproduction;
}

function isSameFault(a: Finding, b: Finding): boolean {
  if (a.id === b.id) return true;
  // Two files may show two faults, and neither may be lost.
  if (reproducedBy(a) && reproducedBy(b) && a.reproduction?.content !== b.reproduction?.content) return false;
  if (a.path !== b.path || a.reviewers?.some((name) => b.reviewers?.includes(name))) return false;
  const distance = Math.abs((a.line ?? 0) - (b.line ?? 0));
  return a.rule === b.rule
    ? distance <= SAME_PLACE
    : distance === 0 && comparable(a.quote ?? '') === comparable(b.quote ?? '');
}

/** A disputed finding after another reviewer's word on it. Silence changes nothing. */
export function afterOpinion(
  finding: Finding,
  answers: readonly ReviewResponse[],
  reviewer: string,
): Finding | FilteredFinding {
  const opinions = answers.flatMap(({ dispositions }) => dispositions ?? []).filter(({ id }) => id === finding.id);
  const opinion = opinions.find(({ disposition }) => disposition !== 'reject') ?? opinions[0];
  if (!opinion) return finding;
  const { disposition, reason, severity } = opinion;
  const words = `Second opinion of ${reviewer}: ${disposition}. ${truncate(reason ?? '', 600)}`.trim();
  const told = { ...finding, message: `${finding.message} (${words})` };
  if (disposition === 'accept') return { ...told, reviewers: [...(finding.reviewers ?? []), reviewer] };
  if (!reason?.trim()) return finding;
  if (disposition === 'reject') return { ...finding, reason: words };
  if (disposition === 'defer') return { ...told, priority: 'P1' };
  return severity ? { ...told, severity, priority: PRIORITY_OF[severity] } : told;
}

/** The config's priority for a finding's rule. */
export function asConfigured(finding: Finding, priorities: ReviewSettings['priorities']): Finding | FilteredFinding {
  const priority = priorities[finding.rule] ?? finding.priority;
  return priority === 'off'
    ? { ...finding, reason: 'Its rule is off in review.priorities.' }
    : { ...finding, priority };
}

export function isFiltered(finding: Finding): finding is FilteredFinding {
  return 'reason' in finding;
}
