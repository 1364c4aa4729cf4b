import { workingTree } from '../checkouts/working-tree.js';
import { loadConfig } from '../config/load.js';
import { defaultSettings } from '../config/schema.js';
import { pathsOf } from '../domain/change.js';
import type { JudgeOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { someOf } from '../domain/text.js';
import { requireRepository } from '../system/git/change.js';
import { diffTrees } from '../system/git/trees.js';
import type { Workspace } from '../system/workspace.js';

/** Refuses a working tree that is not its commit, new files included, since the verdict is posted for the commit. */
export async function requireCommitted(options: JudgeOptions, { cwd, env }: Workspace): Promise<void> {
  const repository = await requireRepository(cwd, env);
  // A broken config is the gate's to report.
  const { settings } = await loadConfig(cwd, options.config).catch(() => ({ settings: defaultSettings() }));
  const files = await diffTrees(repository.git, 'HEAD', await workingTree(repository, settings, options));
  if (files.length === 0) return;
  throw new BlockedError({
    message: `The working tree has uncommitted edits (${someOf(files.flatMap(pathsOf))}), and the verdict would be posted for a commit that lacks them`,
    fix: 'Commit and push them, have git ignore them, or leave out --pr.',
  });
}
