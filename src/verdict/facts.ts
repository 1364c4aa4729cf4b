import type { Acceptance, DecidableFinding } from '../domain/decision.js';
import type { FilteredFinding, Waiver } from '../domain/finding.js';
import type { Problem } from '../domain/problem.js';
import type { UnreadText } from '../domain/requirement.js';
import type { ReviewRecord } from '../domain/review.js';
import type { Policy } from '../domain/settings.js';
import type { Attestation, ClaimedRequirement, IssueReference } from '../domain/verdict.js';

export const STAGE_GATES = ['repair', 'confirm', 'verify', 'review'] as const;

export type StageGate = (typeof STAGE_GATES)[number];

/** What became of one stage. Whether it passed follows from its problems and findings. */
export interface StageFacts {
  state: 'ran' | 'skipped' | 'off';
  summary: string;
  /** What kept it from judging. */
  problems: Problem[];
}

export interface CoverageFacts {
  /** Why the policy asks for no coverage of this change. */
  off?: string;
  issues: IssueReference[];
  requirements: ClaimedRequirement[];
  unread?: UnreadText[];
  /** Why the requirements are not all known. */
  problems: Problem[];
}

/** All that a verdict is made from. */
export interface Facts {
  base: string;
  head: string;
  uncommitted: boolean;
  policy: Policy;
  /** The `review` command asks for no other stage. For a merge, a review alone is not enough. */
  isReviewOnly?: boolean;
  stages: Record<StageGate, StageFacts>;
  coverage: CoverageFacts;
  findings: DecidableFinding[];
  filtered?: FilteredFinding[];
  review?: ReviewRecord;
  /** What kept the exam from being checked. */
  examProblems: Problem[];
  waivers: Waiver[];
  attestations: Attestation[];
  acceptances?: Acceptance[];
  /** Digests of the files that the change edits: all, and the product's code alone. */
  contents?: { all: string; code: string };
  notes: string[];
}

export function stageOff(summary: string): StageFacts {
  return { state: 'off', summary, problems: [] };
}

export function stageSkipped(summary: string): StageFacts {
  return { state: 'skipped', summary, problems: [] };
}

/** What a stage adds to the verdict. */
export interface StageOutput {
  findings: DecidableFinding[];
  /** What kept it from judging. */
  problems: Problem[];
  notes: string[];
}

export function emptyOutput(): StageOutput {
  return { findings: [], problems: [], notes: [] };
}
