import { existsSync } from 'node:fs';
import { listIgnored } from '../checkouts/untracked.js';
import { workingTree } from '../checkouts/working-tree.js';
import { readBaseConfigs } from '../config/at-commit.js';
import { loadConfig } from '../config/load.js';
import { policyOf } from '../config/policy.js';
import { coverageTable } from '../coverage/table.js';
import { fromRoot } from '../domain/change.js';
import type { FilteredFinding, Finding, Waiver } from '../domain/finding.js';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError, type Problem } from '../domain/problem.js';
import type { Assessment, Profile, ReviewRecord } from '../domain/review.js';
import type { Policy, Settings } from '../domain/settings.js';
import type { Submission } from '../domain/submission.js';
import type { ClaimedRequirement, Outcome } from '../domain/verdict.js';
import type { CheckoutInputs } from '../gate/baseline.js';
import { localSubmission } from '../gate/local.js';
import { reproductionGround } from '../gate/reproductions.js';
import { withProposals } from '../issues/proposals.js';
import { readLinked } from '../issues/stage.js';
import { createReviewers } from '../models/reviewers.js';
import { gateTerms } from '../replay/gate-terms.js';
import { jsonPieces } from '../reports/json-pieces.js';
import { REVIEW_RESULT_FILE, reviewResult } from '../reports/review-result.js';
import { stageFiles } from '../reports/stage/files.js';
import { CitationChecker } from '../review/citations.js';
import { withAssessments } from '../review/evidence.js';
import type { Transcript } from '../review/material.js';
import type { ReproductionGround } from '../review/reproduce/ground.js';
import { type Reviewed, reviewWithModels, withPanel } from '../review/run-reviewers.js';
import { type Scanned, scanChange } from '../review/scan/change.js';
import { proposeRequirements } from '../review/stage.js';
import { reviewSummary } from '../review/summary.js';
import { readRecordings } from '../scenarios/import/recordings.js';
import { readSuite } from '../scenarios/load.js';
import { withReportFolder } from '../system/folder-lock.js';
import { commitsAgainst, readChange, requireRepository } from '../system/git/change.js';
import { addedFile } from '../system/git/diff.js';
import { digest } from '../system/hash.js';
import { relativePath } from '../system/paths.js';
import { ReportFolder } from '../system/report-folder.js';
import { readTextFile } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';
import { type CoverageInput, judgeCoverage } from '../verdict/coverage-gate.js';
import { decide } from '../verdict/decide.js';
import { type Facts, type StageFacts, stageOff } from '../verdict/facts.js';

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
  requirements: Assessment[];
  review?: ReviewRecord;
  problems: Problem[];
  notes: string[];
}

interface Parts {
  policy: Policy;
  requirements?: readonly ClaimedRequirement[];
  scanned?: Scanned;
  reviewed?: Reviewed;
}

/** The scan and the reviewers, without the other gates. */
export function reviewAlone(options: ReviewOptions, workspace: Workspace): Promise<ReviewReport> {
  return withReportFolder(options, workspace, () => reviewAndReport(options, workspace));
}

async function reviewAndReport(options: ReviewOptions, outer: Workspace): Promise<ReviewReport> {
  const folder = new ReportFolder(outer.cwd, options.reportDir);
  folder.prepare([REVIEW_RESULT_FILE]);
  const workspace = { ...outer, logFolder: folder.path };
  const submission = await localSubmission(options, workspace);
  const { waivers } = submission;
  const parts = await (options.plan === undefined
    ? reviewChange(options, submission, folder, workspace)
    : reviewPlan(options.plan, options, waivers, workspace));
  const { verdict, findings, filtered_findings, review } = decide(factsOf(parts, waivers));
  const { problems = [], notes = [], assessments = [] } = parts.reviewed ?? {};
  const summary = reviewSummary(parts.scanned?.findings, review);
  const report: ReviewReport = workspace.secrets.redactAll({
    verdict,
    summary,
    findings,
    filtered_findings,
    requirements: assessments,
    review,
    problems,
    notes,
  });
  folder.write(REVIEW_RESULT_FILE, jsonPieces(reviewResult(report.findings, report.verdict === 'PASS')));
  return report;
}

function factsOf({ policy, requirements = [], scanned, reviewed }: Parts, waivers: Waiver[]): Facts {
  const off = stageOff('only the review was asked for');
  const review: StageFacts = { state: 'ran', summary: '', problems: reviewed?.problems ?? [] };
  const isAssessed = reviewed?.record.passes.some(({ task, verdict }) => task === 'spec' && verdict !== 'BLOCKED');
  return {
    ...coverageByReviewers(isAssessed ? requirements : [], reviewed?.assessments ?? [], policy),
    isReviewOnly: true,
    base: '',
    uncommitted: false,
    stages: { repair: off, confirm: off, verify: off, review },
    findings: [scanned, reviewed].flatMap((part) => part?.findings ?? []),
    filtered: [scanned, reviewed].flatMap((part) => part?.filtered ?? []),
    review: reviewed?.record,
    examProblems: [],
    waivers,
    notes: [],
  };
}

/** No check runs here, so the reviewers' word has to cover each requirement that they do not leave to a person. */
function coverageByReviewers(
  all: readonly ClaimedRequirement[],
  assessments: readonly Assessment[],
  policy: Policy,
): CoverageInput {
  const forAPerson = new Set(assessments.filter(({ status }) => status === 'manual').map(({ id }) => id));
  const open = all.filter(({ id }) => !forAPerson.has(id)).map((one) => ({ ...one, manual: false }));
  const off = open.length === 0 ? 'no requirements' : undefined;
  return {
    coverage: { off, issues: [], requirements: withAssessments(open, assessments), problems: [] },
    policy: { ...policy, coverage: 100, evidence: ['reviewed'] },
    head: '',
    waivers: [],
    attestations: [],
  };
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
    await commitsAgainst(git, options.base),
    await workingTree(repository, config.settings, options),
  );
  const baseConfigs = await readBaseConfigs(git, change, config);
  const { policy } = policyOf(baseConfigs, config);
  const scanned = await scanChange(git, change, baseConfigs, config.settings, workspace);
  const { issue: files = [], profile = [] } = options;
  if (files.length + profile.length > 0) requireReviewer(config.settings);
  if (config.settings.review.reviewers.length === 0) return { policy, scanned };
  const linked = (files.length > 0 && (await issues?.(change))) || { issues: [], problems: [], notes: [] };
  const {
    requirements: asked,
    problems,
    notes,
  } = await withProposals(await readLinked(linked, git, change, policy), (parsed) =>
    proposeRequirements(parsed, scanned, config.settings.review, workspace),
  );
  if (problems.length > 0) throw new BlockedError(problems);
  const transcripts = storedTranscripts(folder, cwd);
  // The config's analyst is for the gate, which always has conversations.
  const configured = config.settings.review.profiles.filter((name) => name !== 'analyst' || transcripts.length > 0);
  const requirements = coverageTable(asked, [], { verify: [] });
  const input = {
    scanned,
    settings: { ...config.settings.review, profiles: [...configured, ...profile] },
    policy,
    waivers,
    requirements,
    issuePaths: linked.issues.flatMap(({ path }) => (path ? fromRoot(change, path) : [])),
    isMet: (given: Assessment[]) =>
      judgeCoverage(coverageByReviewers(requirements, given, policy)).gate.status !== 'fail',
    transcripts,
    ground: await groundOf({ repository, change, config, baseConfigs, folder }, workspace),
  };
  const reviewed = await reviewWithModels(input, workspace);
  return { policy, requirements, scanned, reviewed: { ...reviewed, notes: [...notes, ...reviewed.notes] } };
}

/** A suite that does not load is for the gate to report. */
async function groundOf(
  read: Omit<CheckoutInputs, 'terms' | 'ignored'>,
  workspace: Workspace,
): Promise<ReproductionGround> {
  const { settings } = read.config;
  const terms = await gateTerms(settings, (read.baseConfigs.tip ?? read.config).settings, workspace);
  const { scenarios } = await readSuite(workspace.cwd, settings.scenarios);
  return reproductionGround({ ...read, terms, ignored: await listIgnored(read.repository.git) }, scenarios, []);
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
  const citations = new CitationChecker(diff, async () => undefined, workspace.secrets);
  const { gate: policy, review } = settings;
  const subject = {
    diff,
    tree: digest(text),
    citations,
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
      return { assessments: [], isCutShort: false };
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
