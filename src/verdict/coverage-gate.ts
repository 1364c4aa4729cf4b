import { namesCommit, type Waiver } from '../domain/finding.js';
import type { Problem } from '../domain/problem.js';
import type { Policy } from '../domain/settings.js';
import { count } from '../domain/text.js';
import type { Attestation, ClaimedRequirement, Gate, JudgedRequirement, Verdict } from '../domain/verdict.js';
import type { Facts } from './facts.js';

export interface JudgedCoverage {
  gate: Gate;
  coverage: Verdict['coverage'];
  problems: Problem[];
  /** The waiver of the whole gate, where it was needed. */
  waiver?: Waiver;
}

export type CoverageInput = Pick<Facts, 'coverage' | 'attestations' | 'waivers' | 'policy' | 'head'>;

export function judgeCoverage(facts: CoverageInput): JudgedCoverage {
  const { off, problems } = facts.coverage;
  const requirements = facts.coverage.requirements.map((one) => judge(one, facts.attestations, facts.policy));
  const covered = requirements.filter(({ status }) => status === 'covered').length;
  const coverage = {
    covered,
    total: requirements.length,
    percent: percentWhere(requirements, ({ status }) => status === 'covered'),
    requirements,
  };
  const result = (status: Gate['status'], summary: string): JudgedCoverage => ({
    gate: { name: 'coverage', status, summary },
    coverage,
    problems: status === 'blocked' || status === 'fail' ? problems : [],
  });
  if (off !== undefined) return result('off', off);

  const status = statusOf(coverage, problems, facts.policy);
  const summary = summaryOf(coverage, problems, facts.policy);
  const waiver = facts.waivers.find((one) => isCoverageWaiver(one, facts.head));
  if (status === 'pass' || !waiver) return result(status, summary);
  return { ...result('pass', `waived by ${waiver.by}; ${summary}`), waiver };
}

export function isCoverageWaiver({ id }: Waiver, head: string): boolean {
  return id.startsWith('coverage@') && namesCommit(id.slice('coverage@'.length), head);
}

function judge(claimed: ClaimedRequirement, attestations: readonly Attestation[], policy: Policy): JudgedRequirement {
  const attested = attestations
    .filter(({ id }) => id === claimed.id)
    .map(({ by, reason, url }) => ({ kind: 'attested' as const, ref: by, detail: reason, url }));
  const requirement = { ...claimed, evidence: [...claimed.evidence, ...attested] };
  return { ...requirement, status: requirementStatus(requirement, policy) };
}

function requirementStatus(
  { evidence, gaps, manual, kind: ownKind }: ClaimedRequirement,
  policy: Policy,
): JudgedRequirement['status'] {
  // A claim that fails, or may fail, outweighs all else that speaks for the requirement.
  if (gaps.some(({ kind }) => kind === 'failing')) return 'missing';
  if (gaps.some(({ kind }) => kind === 'unjudged')) return manual ? 'manual' : 'missing';
  if (evidence.some(({ kind }) => policy.evidence.includes(kind) && (!manual || kind === 'attested'))) return 'covered';
  if (manual || ownKind === 'manual') return 'manual';
  return evidence.length > 0 || gaps.some(({ kind }) => kind === 'unproven' || kind === 'weak') ? 'partial' : 'missing';
}

function statusOf(
  { total, percent, requirements }: Verdict['coverage'],
  problems: Problem[],
  policy: Policy,
): Gate['status'] {
  if (total === 0) return 'blocked';
  if (percent >= policy.coverage) return problems.length > 0 ? 'blocked' : 'pass';
  // It has failed for certain only if it would fall short even with all that could not be judged.
  const possible = percentWhere(requirements, (one) => one.status === 'covered' || isOpen(one));
  return possible < policy.coverage ? 'fail' : 'blocked';
}

function isOpen({ gaps }: ClaimedRequirement): boolean {
  return gaps.some(({ kind }) => kind === 'unjudged') && !gaps.some(({ kind }) => kind === 'failing');
}

function summaryOf({ covered, total, percent }: Verdict['coverage'], problems: Problem[], policy: Policy): string {
  if (total === 0) return 'no requirements are known';
  const needed = percent < policy.coverage || policy.coverage < 100 ? `, ${policy.coverage}% needed` : '';
  if (problems.length > 0) return `${covered} of ${count(total, 'known requirement')} covered, and there may be more`;
  return `${covered} of ${count(total, 'requirement')} covered (${percent}%${needed})`;
}

/** What a reviewer proposed may lower the figure, and never makes up for a requirement that the issue states. */
function percentWhere(all: readonly JudgedRequirement[], isMet: (one: JudgedRequirement) => boolean): number {
  const stated = all.filter(({ proposed_by }) => proposed_by === undefined);
  return Math.min(...[all, stated].map((some) => percentOf(some.filter(isMet).length, some.length)));
}

function percentOf(part: number, total: number): number {
  return total === 0 ? 0 : Math.floor((100 * part) / total);
}
