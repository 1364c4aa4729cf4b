import { leftOpen, withReadings } from '../../coverage/readings.js';
import { fromRoot } from '../../domain/change.js';
import type { FilteredFinding, Finding } from '../../domain/finding.js';
import { callOf } from '../../domain/messages.js';
import { type ScenarioResult, shownConversation } from '../../domain/result.js';
import type { Reading, ReviewRecord } from '../../domain/review.js';
import type { Transcript } from '../../review/material.js';
import { type JudgedCoverage, judgeCoverage } from '../../verdict/coverage-gate.js';
import { type CoverageAccount, type StageAccount, stageOff } from '../../verdict/facts.js';
import type { Scanned } from '../review/scan.js';
import { reviewSummary } from '../review/summary.js';
import type { Run } from './run.js';
import { type Stages, withAdvice } from './stages.js';

export interface ReviewStage {
  account: StageAccount;
  /** With what the spec review adds. */
  coverage: CoverageAccount;
  findings: Finding[];
  filtered: FilteredFinding[];
  record?: ReviewRecord;
  notes: string[];
}

/** The scan's result, and the model reviews unless the repair stage has failed. A plain commit has no `scanned`. */
export async function runReview(
  run: Run,
  scanned: Scanned | undefined,
  stages: Stages,
  coverage: CoverageAccount,
): Promise<ReviewStage> {
  if (!scanned)
    return { account: stageOff('a commit is not reviewed'), coverage, findings: [], filtered: [], notes: [] };
  const { review: settings } = run.config.settings;
  const { standing = [], waivers, whenBlocked } = run.submission;
  const scanAlone = (state: StageAccount['state'], why: string): ReviewStage => ({
    account: { state, summary: reviewSummary(scanned.findings, undefined, why), problems: [] },
    coverage,
    findings: [...scanned.findings, ...standing],
    filtered: scanned.filtered,
    notes: [],
  });
  if (settings.reviewers.length === 0) return scanAlone('ran', 'no reviewers');
  if (stages.accounts.confirm.state === 'skipped')
    return scanAlone('skipped', 'no model review, as repair did not pass');
  const withSpec = (readings: readonly Reading[]): CoverageAccount => ({
    ...coverage,
    requirements: withReadings(coverage.requirements, readings),
  });
  const { reviewWithModels } = await import('../review/models.js');
  const reviewed = await reviewWithModels(
    {
      git: run.repository.git,
      change: run.change,
      scanned,
      settings,
      policy: run.policy,
      waivers,
      requirements: coverage.requirements,
      issuePaths: coverage.issues.flatMap(({ path }) => path ?? []),
      isMet: (readings) => judged(withSpec(readings), run).gate.status !== 'fail',
      transcripts: [...(stages.comparison?.results.values() ?? [])].map((result) => transcriptOf(result, run)),
    },
    run.workspace,
  );
  const { record, problems, readings, isCutShort } = reviewed;
  const kept = standing.filter(({ id }) => !reviewed.findings.some((finding) => finding.id === id));
  const summary = reviewSummary(scanned.findings, record, ...(isCutShort ? ['quality not run'] : []));
  const isSpecLost = problems.length > 0 && readings.length === 0;
  return {
    account: {
      state: isCutShort ? 'skipped' : 'ran',
      summary,
      problems: problems.map((one) => withAdvice(one, whenBlocked)),
    },
    coverage: isSpecLost ? withoutSpec(coverage, run) : withSpec(readings),
    findings: [...scanned.findings, ...reviewed.findings, ...standing],
    filtered: [...scanned.filtered, ...reviewed.filtered],
    record,
    notes: [
      ...reviewed.notes,
      ...(kept.length > 0
        ? ["A reviewer's blocking finding from an earlier run stands until the commit changes, or it is waived."]
        : []),
    ],
  };
}

function judged(coverage: CoverageAccount, { submission, policy, change }: Run): JudgedCoverage {
  return judgeCoverage({ ...submission, coverage, policy, head: change.head });
}

function withoutSpec(coverage: CoverageAccount, run: Run): CoverageAccount {
  if (!run.policy.evidence.includes('reviewed')) return coverage;
  return { ...coverage, requirements: leftOpen(coverage.requirements, judged(coverage, run).coverage.requirements) };
}

function transcriptOf(result: ScenarioResult, { change }: Run): Transcript {
  const exchanges = (shownConversation(result)?.turns ?? []).map(({ user, assistant, tool_traces }) => ({
    user,
    reply: assistant,
    tool_calls: tool_traces.map((trace) => ({ ...callOf({ ...trace }), result: trace.raw_result, error: trace.error })),
  }));
  return { id: result.scenario_id, path: fromRoot(change, result.file), line: result.line, exchanges };
}
