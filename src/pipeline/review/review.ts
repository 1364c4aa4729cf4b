import { existsSync } from 'node:fs';
import { readBaseConfigs } from '../../config/at-commit.js';
import { loadConfig } from '../../config/load.js';
import { requirementsOf } from '../../coverage/scope.js';
import { coverageTable } from '../../coverage/table.js';
import { fromRoot } from '../../domain/change.js';
import { blocks, type FilteredFinding, type Finding, type Waiver } from '../../domain/finding.js';
import { BlockedError, type Problem } from '../../domain/problem.js';
import type { Profile, Reading, ReviewRecord } from '../../domain/review.js';
import type { Policy, Settings } from '../../domain/settings.js';
import type { Submission } from '../../domain/submission.js';
import type { Outcome } from '../../domain/verdict.js';
import { createReviewers } from '../../models/reviewers.js';
import { jsonPieces } from '../../reports/json-pieces.js';
import { ReportFolder } from '../../reports/report-folder.js';
import { REVIEW_RESULT_FILE, reviewResult } from '../../reports/review-result.js';
import { stageFiles } from '../../reports/stage/files.js';
import type { Transcript } from '../../review/material.js';
import { Witness } from '../../review/witness.js';
import { readRecordings } from '../../scenarios/import/recordings.js';
import { endsAgainst, readChange, requireRepository } from '../../system/git/change.js';
import { addedFile } from '../../system/git/diff.js';
import { digest } from '../../system/hash.js';
import { relativePath } from '../../system/paths.js';
import { readTextFile } from '../../system/text-file.js';
import type { Workspace } from '../../system/workspace.js';
import { withWaivers } from '../../verdict/decide.js';
import { workingTree } from '../fingerprint.js';
import { policyOf } from '../gate/inputs.js';
import { localSubmission } from '../gate/local.js';
import { type CommonOptions, exclusively } from '../options.js';
import { type Reviewed, reviewWithModels, withPanel } from './models.js';
import { type Scanned, scanChange } from './scan.js';
import { reviewSummary } from './summary.js';

/** The flags of `review`. */
export interface ReviewOptions extends CommonOptions {
  base?: string;
  /** Issue files or their ids, for the spec review. */
  issue?: string[];
  waive?: string[];
  /** Beside the config's. */
  profile?: Profile[];
  /** A plan to review, instead of the change. */
  plan?: string;
}

/** What `review --json` prints. */
export interface ReviewReport {
  verdict: Outcome;
  summary: string;
  findings: Finding[];
  filtered_findings: FilteredFinding[];
  requirements: Reading[];
  review?: ReviewRecord;
  problems: Problem[];
  notes: string[];
}

interface Parts {
  policy: Policy;
  scanned?: Scanned;
  reviewed?: Reviewed;
}

/** The scan and the reviewers, without the other gates. */
export function reviewAlone(options: ReviewOptions, workspace: Workspace): Promise<ReviewReport> {
  return exclusively(options, workspace, () => reviewAndReport(options, workspace));
}

async function reviewAndReport(options: ReviewOptions, outer: Workspace): Promise<ReviewReport> {
  const folder = new ReportFolder(outer.cwd, options.reportDir);
  folder.prepare([REVIEW_RESULT_FILE]);
  const workspace = { ...outer, logFolder: folder.path };
  const submission = await localSubmission(options, workspace);
  const { waivers } = submission;
  const { policy, scanned, reviewed } = await (options.plan === undefined
    ? reviewChange(options, submission, folder, workspace)
    : reviewPlan(options.plan, options, waivers, workspace));
  const findings = withWaivers(
    [scanned, reviewed].flatMap((part) => part?.findings ?? []),
    waivers,
  );
  const { problems = [], notes = [], readings = [], record } = reviewed ?? {};
  const hasFailed =
    findings.some((finding) => blocks(finding, policy.block_on)) ||
    record?.passes.some(({ verdict }) => verdict === 'FAIL');
  const report: ReviewReport = workspace.secrets.redactAll({
    verdict: hasFailed ? 'FAIL' : problems.length > 0 ? 'BLOCKED' : 'PASS',
    summary: reviewSummary(scanned?.findings, record),
    findings,
    filtered_findings: [scanned, reviewed].flatMap((part) => part?.filtered ?? []),
    requirements: readings,
    review: record,
    problems,
    notes,
  });
  folder.write(REVIEW_RESULT_FILE, jsonPieces(reviewResult(report.findings, report.verdict === 'PASS')));
  return report;
}

async function reviewChange(
  options: ReviewOptions,
  { waivers, issues }: Submission,
  folder: ReportFolder,
  workspace: Workspace,
): Promise<Parts> {
  const { cwd, env } = workspace;
  const repository = await requireRepository(cwd, env);
  const { git } = repository;
  const config = await loadConfig(cwd, options.config);
  const change = await readChange(
    repository,
    await endsAgainst(git, options.base),
    await workingTree(repository, config.settings, options),
  );
  const baseConfigs = await readBaseConfigs(git, change, config);
  const { policy } = policyOf(baseConfigs, config);
  const scanned = await scanChange(git, change, baseConfigs, config.settings, workspace);
  const { issue: files = [], profile = [] } = options;
  if (files.length + profile.length > 0) requireReviewer(config.settings);
  if (config.settings.review.reviewers.length === 0) return { policy, scanned };
  const linked = (files.length > 0 && (await issues?.(change))) || { issues: [], problems: [], notes: [] };
  const { requirements: asked, problems } = requirementsOf(linked, policy);
  if (problems.length > 0) throw new BlockedError(problems);
  const transcripts = storedTranscripts(folder, cwd);
  // The config's analyst is for the gate, which always has conversations.
  const configured = config.settings.review.profiles.filter((name) => name !== 'analyst' || transcripts.length > 0);
  const commission = {
    git,
    change,
    scanned,
    settings: { ...config.settings.review, profiles: [...configured, ...profile] },
    policy,
    waivers,
    requirements: coverageTable(asked, [], { hasScenarios: false, hasTests: false }),
    issuePaths: linked.issues.flatMap(({ path }) => (path ? fromRoot(change, path) : [])),
    isMet: (readings: Reading[]) =>
      readings.length > 0 && readings.every(({ status }) => status === 'covered' || status === 'manual'),
    transcripts,
  };
  return { policy, scanned, reviewed: await reviewWithModels(commission, workspace) };
}

async function reviewPlan(
  file: string,
  options: ReviewOptions,
  waivers: Waiver[],
  workspace: Workspace,
): Promise<Parts> {
  const { settings } = await loadConfig(workspace.cwd, options.config);
  requireReviewer(settings);
  const text = readTextFile(workspace.cwd, file);
  if (text.trim() === '') throw new BlockedError({ file, message: 'The plan is empty', fix: 'Write it first.' });
  const diff = [addedFile(relativePath(workspace.cwd, file), text)];
  const witness = new Witness(diff, async () => undefined, workspace.secrets);
  const { gate: policy, review } = settings;
  const subject = {
    diff,
    tree: digest(text),
    witness,
    guidelines: '',
    calibration: '',
    policy,
    priorities: review.priorities,
    waivers,
  };
  const reviewed = await withPanel(
    createReviewers(review.reviewers, workspace.cwd, workspace),
    subject,
    workspace,
    async (models) => {
      await models.ofDiff('plan');
      return { readings: [], isCutShort: false };
    },
  );
  return { policy, reviewed };
}

function requireReviewer({ review }: Settings): void {
  if (review.reviewers.length > 0) return;
  throw new BlockedError({
    message: '--plan, --issue and --profile need a reviewer',
    fix: 'Add one under review.reviewers in greenproof.yml.',
  });
}

function storedTranscripts(folder: ReportFolder, cwd: string): Transcript[] {
  const file = (['confirm', 'repair'] as const)
    .map((stage) => folder.pathOf(stageFiles(stage).report))
    .find(existsSync);
  try {
    return file
      ? readRecordings(file, readTextFile(cwd, file)).map(({ id = '', exchanges }) => ({ id, exchanges }))
      : [];
  } catch {
    // The report of a run that could not start holds none.
    return [];
  }
}
