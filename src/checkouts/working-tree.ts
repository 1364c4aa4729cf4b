import { posix, resolve } from 'node:path';
import { type Settings, verifyReports } from '../domain/settings.js';
import { escapeIgnore } from '../domain/text.js';
import type { Repository } from '../system/git/git.js';
import { snapshotTree } from '../system/git/trees.js';
import { isInside, relativePath } from '../system/paths.js';
import { DEFAULT_REPORT_DIR, OWN_FILES } from '../system/report-folder.js';

/** The working tree as a git tree, without reports: ours, those downloaded into `shards`, and the verify commands'. */
export function workingTree(
  repository: Repository,
  settings: Settings,
  { reportDir = DEFAULT_REPORT_DIR, shards }: { reportDir?: string; shards?: string },
): Promise<string> {
  const { root, prefix } = repository;
  const ownIn = (folder: string, depth: string): string[] => {
    const path = resolve(root, prefix, folder);
    const top = escapeIgnore(relativePath(root, path));
    return isInside(root, path) ? OWN_FILES.map((name) => posix.join('/', top, depth, name)) : [];
  };
  return snapshotTree(repository, [
    ...verifyReports(settings).map((pattern) => posix.join('/', prefix, pattern)),
    ...ownIn(reportDir, '.'),
    ...(shards === undefined ? [] : ownIn(shards, '**')),
  ]);
}
