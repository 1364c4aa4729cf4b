import { type Change, fromRoot, fromWorkingDirectory } from '../domain/change.js';
import { type Problem, problemsOf } from '../domain/problem.js';
import type { Settings } from '../domain/settings.js';
import type { Git } from '../system/git/git.js';
import { readPaths } from '../system/git/trees.js';
import { decodeText } from '../system/text-file.js';
import { CONFIG_FILES, type Config, parseConfig } from './load.js';

/** The config as a commit has it. */
export interface CommittedConfig {
  /** Relative to the repository's root. */
  path: string;
  text: string;
  /** Missing where it is not valid. */
  settings?: Settings;
  problems: Problem[];
}

export interface BaseConfigs {
  /** What the change is compared with. Missing on first adoption. */
  base?: CommittedConfig;
  /** Whose `gate` section applies. */
  tip?: CommittedConfig;
}

/** The configs at the merge base and at the tip of the base branch. */
export async function readBaseConfigs(git: Git, change: Change, head: Config): Promise<BaseConfigs> {
  const headPath = head.file === undefined ? undefined : fromRoot(change, head.file);
  if (headPath?.startsWith('../')) return sameOnBase(headPath, head.settings);
  const oldPath = change.files.find(({ after }) => after && after.path === headPath)?.before?.path;
  const standard = CONFIG_FILES.map((file) => fromRoot(change, file));
  const paths = [...new Set([headPath, oldPath, ...standard])].filter((path) => path !== undefined);
  const atBase = readConfigAt(git, change, change.base, paths);
  const [base, tip] = await Promise.all([
    atBase,
    change.baseTip === change.base ? atBase : readConfigAt(git, change, change.baseTip, paths),
  ]);
  // A branch that starts before the adoption must not pass for the adoption.
  return { base: base ?? tip, tip: tip ?? base };
}

/** For a config that no change can have edited, such as one that lies outside the repository. */
export function sameOnBase(path: string, settings: Settings): BaseConfigs {
  const config = { path, text: '', settings, problems: [] };
  return { base: config, tip: config };
}

async function readConfigAt(
  git: Git,
  change: Change,
  commit: string,
  paths: readonly string[],
): Promise<CommittedConfig | undefined> {
  const blobs = await readPaths(git, commit, paths);
  const index = blobs.findIndex((blob) => blob !== undefined);
  const [path, blob] = [paths[index], blobs[index]];
  if (path === undefined || blob === undefined) return undefined;
  const file = fromWorkingDirectory(change, path);
  try {
    const text = decodeText(blob, file);
    return { path, text, settings: await parseConfig(file, text), problems: [] };
  } catch (thrown) {
    return { path, text: blob.toString(), problems: problemsOf(thrown) };
  }
}
