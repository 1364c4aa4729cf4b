import { type Change, fromRoot } from '../domain/change.js';
import type { FilteredFinding, Finding } from '../domain/finding.js';
import { callOf } from '../domain/messages.js';
import { withAdvice } from '../domain/problem.js';
import type { ParsedIssues, Proposals } from '../domain/requirement.js';
import { type ScenarioResult, shownConversation } from '../domain/result.js';
import type { Assessment, ReviewRecord, ReviewSettings } from '../domain/review.js';
import type { Policy } from '../domain/settings.js';
import type { Submission } from '../domain/submission.js';
import type { Verdict } from '../domain/verdict.js';
import type { Workspace } from '../system/workspace.js';
import { type JudgedCoverage, judgeCoverage } from '../verdict/coverage-gate.js';
import { type CoverageFacts, type StageFacts, stageOff } from '../verdict/facts.js';
import { observedCause } from './analyst/observed-cause.js';
import type { ProofBasis } from './check-sources.js';
import { leftOpen, withAssessments } from './evidence.js';
import type { Transcript } from './material.js';
import type { ReproductionGround } from './reproduce/ground.js';
import type { Scanned } from './scan/change.js';
import { reviewSummary } from './summary.js';

const EARLIER_FINDING_STAYS =
  "A reviewer's blocking finding from an earlier run stands until the commit changes, or it is waived.";

export interface ReviewStage {
  facts: StageFacts;
  /** With what the spec review adds. */
  coverage: CoverageFacts;
  findings: Finding[];
  filtered: FilteredFinding[];
  record?: ReviewRecord;
  notes: string[];
}

/** What the other stages came to. */
export interface ReviewBasis extends ProofBasis {
  coverage: CoverageFacts;
  results: readonly ScenarioResult[];
  hasRepairStageFailed: boolean;
  /** It is asked for only where models review. */
  ground(): Promise<ReproductionGround>;
  /** Findings that were reproduced before a patch. Each stands until its reproduction passes. */
  reproduced?: readonly Finding[];
}

/** The scan's result, and the model reviews unless the repair stage has failed. A plain commit has no `scanned`. */
export async function runReview(
  scanned: Scanned | undefined,
  { settings, policy, submission }: { settings: ReviewSettings; policy: Policy; submission: Submission },
  { coverage, results, hasRepairStageFailed, scenarios, survivors, ground, reproduced }: ReviewBasis,
  workspace: Workspace,
): Promise<ReviewStage> {
  if (!scanned) return { facts: stageOff('a commit is not reviewed'), coverage, findings: [], filtered: [], notes: [] };
  const { earlierFindings = [], waivers, whenBlocked } = submission;
  const scanAlone = (state: StageFacts['state'], why: string): ReviewStage => ({
    facts: { state, summary: reviewSummary(scanned.findings, undefined, why), problems: [] },
    coverage,
    findings: [...scanned.findings, ...earlierFindings],
    filtered: scanned.filtered,
    notes: [],
  });
  if (settings.reviewers.length === 0) return scanAlone('ran', 'no reviewers');
  if (hasRepairStageFailed) return scanAlone('skipped', 'no model review, as repair did not pass');

  const judge = (assessments: readonly Assessment[]): JudgedCoverage =>
    judgeCoverage({ ...submission, policy, head: scanned.change.head, coverage: withSpecReview(assessments) });
  const withSpecReview = (assessments: readonly Assessment[]): CoverageFacts => ({
    ...coverage,
    requirements: withAssessments(coverage.requirements, assessments),
  });
  const { reviewWithModels } = await import('./run-reviewers.js');
  const { findings, filtered, record, problems, notes, assessments, isCutShort } = await reviewWithModels(
    {
      scanned,
      settings,
      policy,
      waivers,
      requirements: coverage.requirements,
      proof: { scenarios, survivors },
      issuePaths: coverage.issues.flatMap(({ path }) => path ?? []),
      isMet: (given) => judge(given).gate.status !== 'fail',
      transcripts: results.map((result) => transcriptOf(result, scanned.change)),
      ground: await ground(),
      reproduced,
    },
    workspace,
  );
  const isSpecLost = problems.length > 0 && assessments.length === 0 && policy.evidence.includes('reviewed');
  const hasEarlier = earlierFindings.some(({ id }) => !findings.some((finding) => finding.id === id));
  return {
    facts: {
      state: isCutShort ? 'skipped' : 'ran',
      summary: reviewSummary(scanned.findings, record, ...(isCutShort ? ['quality not run'] : [])),
      problems: problems.map((one) => withAdvice(one, whenBlocked)),
    },
    coverage: isSpecLost
      ? { ...coverage, requirements: leftOpen(coverage.requirements, judge([]).coverage.requirements) }
      : withSpecReview(assessments),
    findings: [...scanned.findings, ...findings, ...earlierFindings],
    filtered: [...scanned.filtered, ...filtered],
    record,
    notes: hasEarlier ? [...notes, EARLIER_FINDING_STAYS] : notes,
  };
}

/** What the reviewers find in the issues' unread text. */
export async function proposeRequirements(
  parsed: ParsedIssues,
  scanned: Scanned | undefined,
  settings: ReviewSettings,
  workspace: Workspace,
): Promise<Proposals> {
  if (!scanned || settings.reviewers.length === 0) return { proposals: [], problems: [], notes: [] };
  return (await import('./proposals.js')).askForProposals(parsed, scanned, settings, workspace);
}

/** The verdict with a root cause on its repair targets: as the runs show it, or as the analyst names it. */
export async function withRootCauses(
  verdict: Verdict,
  { results, scanned, settings }: { results: readonly ScenarioResult[]; scanned?: Scanned; settings: ReviewSettings },
  workspace: Workspace,
): Promise<Verdict> {
  const { handoff, review } = verdict;
  if (!handoff) return verdict;
  const observed = handoff.targets.map((target) => ({ ...target, root_cause: observedCause(target, results) }));
  const { targets, notes, tokens } =
    scanned && settings.profiles.includes('analyst')
      ? await (await import('./analyst/ask.js')).askAnalyst(observed, scanned, settings, workspace)
      : { targets: observed, notes: [], tokens: 0 };
  return {
    ...verdict,
    handoff: { ...handoff, targets },
    review: tokens > 0 ? { passes: review?.passes ?? [], tokens: (review?.tokens ?? 0) + tokens } : review,
    notes: [...verdict.notes, ...notes],
  };
}

function transcriptOf(result: ScenarioResult, change: Change): Transcript {
  const exchanges = (shownConversation(result)?.turns ?? []).map(({ user, assistant, tool_traces }) => ({
    user,
    reply: assistant,
    tool_calls: tool_traces.map((trace) => ({ ...callOf({ ...trace }), result: trace.raw_result, error: trace.error })),
  }));
  return { id: result.scenario_id, path: fromRoot(change, result.file), line: result.line, exchanges };
}
