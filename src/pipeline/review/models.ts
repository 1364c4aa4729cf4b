import { type Change, fromRoot } from '../../domain/change.js';
import type { FilteredFinding, Finding, Waiver } from '../../domain/finding.js';
import type { Problem } from '../../domain/problem.js';
import {
  isSameBackEnd,
  type Reading,
  type Reviewer,
  type ReviewerSettings,
  type ReviewRecord,
  type ReviewSettings,
} from '../../domain/review.js';
import type { Policy } from '../../domain/settings.js';
import { someOf } from '../../domain/text.js';
import type { ClaimedRequirement } from '../../domain/verdict.js';
import { createReviewers } from '../../models/reviewers.js';
import type { Transcript } from '../../review/material.js';
import { ModelReview, type Subject } from '../../review/model-review.js';
import { Panel } from '../../review/panel.js';
import { isGenerated } from '../../review/scan/places.js';
import { Witness } from '../../review/witness.js';
import { type FileDiff, linesOf } from '../../system/git/diff.js';
import type { Git } from '../../system/git/git.js';
import { readBlobs } from '../../system/git/trees.js';
import type { Workspace } from '../../system/workspace.js';
import type { Scanned } from './scan.js';

const GUIDELINES = ['AGENTS.md', 'CONTRIBUTING.md', '.github/CONTRIBUTING.md'];

export interface Commission {
  git: Git;
  change: Change;
  scanned: Scanned;
  settings: ReviewSettings;
  policy: Policy;
  waivers: readonly Waiver[];
  requirements: readonly ClaimedRequirement[];
  /** The issue files, which state requirements and implement none. */
  issuePaths: string[];
  isMet(readings: Reading[]): boolean;
  transcripts: readonly Transcript[];
}

/** What the models came to. */
export interface Reviewed {
  findings: Finding[];
  filtered: FilteredFinding[];
  readings: Reading[];
  record: ReviewRecord;
  problems: Problem[];
  notes: string[];
  /** The spec review failed, so the others did not run. */
  isCutShort: boolean;
}

/** The spec review, and where it passes the quality review and the profiles. */
export async function reviewWithModels(commission: Commission, workspace: Workspace): Promise<Reviewed> {
  const { change, settings, requirements, transcripts, scanned } = commission;
  const generated = scanned.diff.filter(isGenerated);
  const subject = await subjectOf(
    commission,
    scanned.diff.filter((file) => !generated.includes(file)),
    workspace,
  );
  const isKnown = (entry: ReviewerSettings | undefined): boolean =>
    scanned.standards.reviewers.some((known) => entry && isSameBackEnd(known, entry));
  const reviewers = createReviewers(settings.reviewers, change.root, workspace).map((reviewer, index) => ({
    ...reviewer,
    isNew: !isKnown(settings.reviewers[index]),
  }));
  return withPanel(reviewers, subject, workspace, async (review) => {
    const { notes, problems } = review.panel;
    const spared = generated.map(({ path }) => path);
    if (spared.length > 0) notes.push(`Generated files were not shown to the reviewers: ${someOf(spared, 10)}.`);
    const spec =
      requirements.length > 0 ? await review.spec(requirements, commission.issuePaths, commission.isMet) : undefined;
    const readings = spec?.readings ?? [];
    if (spec?.pass.verdict === 'FAIL' || problems.length > 0) return { readings, isCutShort: true };
    await review.ofDiff('quality');
    if (settings.profiles.includes('security')) await review.ofDiff('security');
    if (settings.profiles.includes('analyst') && transcripts.length > 0) await review.analyst(transcripts);
    else if (settings.profiles.includes('analyst'))
      problems.push({
        message: 'The analyst has no conversations to read',
        fix: 'Play the scenarios first, or remove that profile.',
      });
    return { readings, isCutShort: false };
  });
}

/** Ends the reviewers after `work`. */
export async function withPanel(
  reviewers: readonly Reviewer[],
  subject: Subject,
  workspace: Workspace,
  work: (review: ModelReview) => Promise<Pick<Reviewed, 'readings' | 'isCutShort'>>,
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
  { git, change, scanned, policy, waivers }: Commission,
  diff: FileDiff[],
  { secrets }: Workspace,
): Promise<Subject> {
  const textsAt = async (tree: string, paths: readonly string[]): Promise<(string | undefined)[]> =>
    (
      await readBlobs(
        git,
        paths.map((path) => `${tree}:${path}`),
      )
    ).map((blob) => blob?.toString());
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
    witness: new Witness(scanned.diff, readOther, secrets),
    guidelines: (await textsAt(change.baseTip, [...guides])).filter(Boolean).join('\n\n'),
    calibration: (await textsAt(change.baseTip, calibration ? [fromRoot(change, calibration)] : [])).join(''),
    policy,
    priorities,
    waivers,
  };
}
