import type { BaseConfigs } from '../../config/at-commit.js';
import { defaultSettings } from '../../config/schema.js';
import { type Change, fromRoot, pathsOf } from '../../domain/change.js';
import type { FilteredFinding, Finding } from '../../domain/finding.js';
import type { ReviewSettings } from '../../domain/review.js';
import type { Settings } from '../../domain/settings.js';
import { matcherOf } from '../../system/find-files.js';
import { type FileDiff, readDiff } from '../../system/git/diff.js';
import type { Git } from '../../system/git/git.js';
import type { Workspace } from '../../system/workspace.js';
import { asConfigured, isFiltered } from '../findings.js';
import { languageOf } from './places.js';
import { scanDiff } from './scan.js';

/** A change's diff, and what the scan finds in it. */
export interface Scanned {
  git: Git;
  change: Change;
  diff: FileDiff[];
  /** The base's, so that a change cannot hide its own lines. */
  standards: ReviewSettings;
  findings: Finding[];
  filtered: FilteredFinding[];
}

/** Do this before anything is reported: it teaches the workspace the credentials in the diff. */
export async function scanChange(
  git: Git,
  change: Change,
  { tip }: BaseConfigs,
  head: Settings,
  { secrets }: Workspace,
): Promise<Scanned> {
  const standards = (tip ? (tip.settings ?? defaultSettings()) : head).review;
  const isIgnored = await matcherOf(standards.ignore.map((pattern) => fromRoot(change, pattern)));
  // A file that comes out of an ignored folder is new to the review.
  const files = change.files
    .filter((file) => !isIgnored(pathsOf(file)[0] ?? ''))
    .map((file) => (file.before && isIgnored(file.before.path) ? { after: file.after } : file));
  const diff = await readDiff(git, { ...change, files }, (path) => languageOf(path) !== undefined);
  const findings = (await scanDiff(diff, secrets)).map((finding) => asConfigured(finding, standards.priorities));
  return {
    git,
    change,
    diff,
    standards,
    findings: findings.filter((finding) => !isFiltered(finding)),
    filtered: findings.filter(isFiltered),
  };
}
