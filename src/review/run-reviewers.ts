import { fromRoot } from '../domain/change.js';
import type { FilteredFinding, Finding, Waiver } from '../domain/finding.js';
import type { Problem } from '../domain/problem.js';
import {
  type Assessment,
  DEFAULT_MAX_REPRODUCTIONS,
  isSameBackEnd,
  type Reviewer,
  type ReviewerSettings,
  type ReviewRecord,
  type ReviewSettings,
} from '../domain/review.js';
import type { Policy } from '../domain/settings.js';
import { someOf } from '../domain/text.js';
import type { ClaimedRequirement } from '../domain/verdict.js';
import { createReviewers } from '../models/reviewers.js';
import { type FileDiff, linesOf } from '../system/git/diff.js';
import { readPaths } from '../system/git/trees.js';
import type { Workspace } from '../system/workspace.js';
import { type ProofBasis, proofSections } from './check-sources.js';
import { CitationChecker } from './citations.js';
import type { Transcript } from './material.js';
import { ModelReview, type Reproductions, type ReviewSubject } from './model-review.js';
import { Panel } from './panel.js';
import type { ReproductionGround } from './reproduce/ground.js';
import { invitationFor } from './reproduce/invitation.js';
import { Reproducer } from './reproduce/reproducer.js';
import type { Scanned } from './scan/change.js';
import { isGenerated } from './scan/places.js';

const GUIDELINES = ['AGENTS.md', 'CONTRIBUTING.md', '.github/CONTRIBUTING.md'];
const NOTHING_TO_RUN =
  "review.require_reproduction is set, and there is neither an agent nor a verify command with a test report, so no reviewer's finding can block.";

export interface ReviewersInput {
  scanned: Scanned;
  settings: ReviewSettings;
  policy: Policy;
  waivers: readonly Waiver[];
  requirements: readonly ClaimedRequirement[];
  /** Missing where no check ran. */
  proof?: ProofBasis;
  /** The issue files, which state requirements and implement none. */
  issuePaths: string[];
  isMet(assessments: Assessment[]): boolean;
  transcripts: readonly Transcript[];
  ground: ReproductionGround;
  /** Findings that were reproduced before a patch. */
  reproduced?: readonly Finding[];
}

/** What the models came to. */
export interface Reviewed {
  findings: Finding[];
  filtered: FilteredFinding[];
  assessments: Assessment[];
  record: ReviewRecord;
  problems: Problem[];
  notes: string[];
  /** The spec review failed, so the others did not run. */
  isCutShort: boolean;
}

/** The spec review, and where it passes the quality review and the profiles. */
export async function reviewWithModels(input: ReviewersInput, workspace: Workspace): Promise<Reviewed> {
  const { settings, requirements, transcripts, scanned } = input;
  const generated = scanned.diff.filter(isGenerated);
  const subject = await subjectOf(
    input,
    scanned.diff.filter((file) => !generated.includes(file)),
    workspace,
  );
  const { max_reproductions: max = DEFAULT_MAX_REPRODUCTIONS, require_reproduction = false } = scanned.standards;
  const reproducer = new Reproducer(input.ground, max, workspace);
  const reproductions: Reproductions = {
    invitation: max > 0 ? await invitationFor(input.ground, scanned.standards, workspace.secrets) : undefined,
    isRequired: require_reproduction,
    attempt: (attached) => reproducer.attempt(attached),
  };
  const reviewers = reviewersOf(settings, scanned, workspace);
  return withPanel(reviewers, { ...subject, reproductions }, workspace, async (review) => {
    review.findings.push(...(await reproducer.stillOpen(input.reproduced ?? [])));
    const { notes, problems } = review.panel;
    if (require_reproduction && !reproductions.invitation) notes.push(NOTHING_TO_RUN);
    const spared = generated.map(({ path }) => path);
    if (spared.length > 0) notes.push(`Generated files were not shown to the reviewers: ${someOf(spared, 10)}.`);
    const proof = input.proof && (await proofSections(requirements, input.proof, scanned, workspace.secrets));
    const spec =
      requirements.length > 0 ? await review.spec(requirements, input.issuePaths, input.isMet, proof) : undefined;
    const assessments = spec?.assessments ?? [];
    if (spec?.pass.verdict === 'FAIL' || problems.length > 0) return { assessments, isCutShort: true };
    await review.ofDiff('quality');
    if (settings.profiles.includes('security')) await review.ofDiff('security');
    if (settings.profiles.includes('analyst') && transcripts.length > 0) await review.analyst(transcripts);
    else if (settings.profiles.includes('analyst'))
      problems.push({
        message: 'The analyst has no conversations to read',
        fix: 'Run the scenarios first, or remove that profile.',
      });
    return { assessments, isCutShort: false };
  });
}

/** The config's reviewers, marked where the base does not have them. */
export function reviewersOf(settings: ReviewSettings, scanned: Scanned, workspace: Workspace): Reviewer[] {
  const isKnown = (entry: ReviewerSettings | undefined): boolean =>
    scanned.standards.reviewers.some((known) => entry && isSameBackEnd(known, entry));
  return createReviewers(settings.reviewers, scanned.change.root, workspace).map((reviewer, index) => ({
    ...reviewer,
    isNew: !isKnown(settings.reviewers[index]),
  }));
}

/** Closes the reviewers after `work`. */
export async function withPanel(
  reviewers: readonly Reviewer[],
  subject: ReviewSubject,
  workspace: Workspace,
  work: (review: ModelReview) => Promise<Pick<Reviewed, 'assessments' | 'isCutShort'>>,
): Promise<Reviewed> {
  const review = new ModelReview(new Panel(reviewers, workspace), subject);
  try {
    const outcome = await work(review);
    if (!outcome.isCutShort) review.requireScore();
    const { findings, filtered, record, panel } = review;
    return { ...outcome, findings, filtered, record, problems: panel.problems, notes: panel.notes };
  } finally {
    await Promise.all(reviewers.map((reviewer) => reviewer.close()));
  }
}

async function subjectOf(
  { scanned, policy, waivers }: ReviewersInput,
  diff: FileDiff[],
  { secrets }: Workspace,
): Promise<ReviewSubject> {
  const { git, change } = scanned;
  const textsAt = async (tree: string, paths: readonly string[]): Promise<(string | undefined)[]> =>
    (await readPaths(git, tree, paths)).map((blob) => blob?.toString());
  const { calibration, priorities } = scanned.standards;
  const guides = new Set([...GUIDELINES, ...GUIDELINES.map((path) => fromRoot(change, path))]);
  const readOther = async (path: string): Promise<string[] | undefined> => {
    const [text] = /^\.{0,2}\//.test(path) ? [] : await textsAt(change.tree, [path]);
    return text === undefined ? undefined : linesOf(text);
  };
  return {
    diff,
    diffCommand: `git diff ${change.base} ${change.tree}`,
    tree: change.tree,
    citations: new CitationChecker(scanned.diff, readOther, secrets),
    guidelines: (await textsAt(change.baseTip, [...guides])).filter(Boolean).join('\n\n'),
    calibration: (await textsAt(change.baseTip, calibration ? [fromRoot(change, calibration)] : [])).join(''),
    policy,
    priorities,
    waivers,
  };
}
