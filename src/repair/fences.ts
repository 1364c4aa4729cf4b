import { join } from 'node:path';
import { entryFilesOf } from '../config/agent-identity.js';
import { type Change, fromRoot, fromWorkingDirectory } from '../domain/change.js';
import { isAdapterName } from '../domain/file-kinds.js';
import type { LoopSettings } from '../domain/repair.js';
import type { Policy, Settings } from '../domain/settings.js';
import { isScenarioFile } from '../scenarios/load.js';
import { matcherOf } from '../system/find-files.js';
import { relativePath } from '../system/paths.js';

const SCRIPT = /\.(?:sh|bash|py|[cm]?[jt]s|rb)$/;

/** What a patch may not touch. Paths are from the repository's root. */
export interface Fences {
  /** The config, the issue, the adapter and the like. */
  isProtected(path: string): boolean;
  isScenario(path: string): boolean;
}

export interface Grounds {
  change: Change;
  config: { file?: string; settings: Settings };
  policy: Policy;
}

/** `loop` is apart from the config, since on a pull request it is the base's. */
export async function fencesOf(
  { change, config, policy }: Grounds,
  loop: LoopSettings,
  issuePaths: readonly string[],
): Promise<Fences> {
  const { agent, repair, verify, review, scenarios } = config.settings;
  const own = (path: string): string => relativePath(join(change.root, change.prefix), path);
  const adapters = [agent, repair.agent].flatMap((one) => (one ? entryFilesOf(one) : [])).filter(isAdapterName);
  // The scripts that judge a patch, or that make it.
  const scripts = [
    ...verify.flatMap(({ run }) => run.split(/[\s"'=;]+/)),
    ...[...review.reviewers, loop.coder].flatMap((one) => one?.command ?? []),
  ].filter((word) => SCRIPT.test(word));
  const named = new Set([
    ...[config.file ?? '', review.calibration ?? '', ...scripts].map((path) => fromRoot(change, own(path))),
    ...issuePaths,
  ]);
  const isListed = await matcherOf([...(loop.protect ?? adapters.map(own)), ...policy.exam]);
  const isInSuite = await matcherOf(scenarios.map(own));
  return {
    isProtected: (path) => named.has(path) || isListed(fromWorkingDirectory(change, path)),
    isScenario: (path) => isScenarioFile(path) && isInSuite(fromWorkingDirectory(change, path)),
  };
}
