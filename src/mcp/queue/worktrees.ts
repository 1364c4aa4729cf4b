import { join } from 'node:path';
import { fromRoot } from '../../domain/change.js';
import { readInputs } from '../../gate/inputs.js';
import { type LocalGateOptions, localSubmission } from '../../gate/local.js';
import { RepairWorktrees } from '../../repair/worktrees.js';
import { commitsAgainst } from '../../system/git/change.js';
import { ReportFolder } from '../../system/report-folder.js';
import { makeTempFolder } from '../../system/temp-folder.js';
import type { Workspace } from '../../system/workspace.js';

/**
 * Gives `work` the repair loop's worktrees, starting from the working tree as it is now.
 * Their reports go to a temporary folder, since the user's holds the handoff that other agents are reading.
 */
export async function withWorktrees<T>(
  options: LocalGateOptions,
  workspace: Workspace,
  work: (worktrees: RepairWorktrees) => Promise<T>,
): Promise<T> {
  const scratch = makeTempFolder();
  try {
    const own = new ReportFolder(workspace.cwd, options.reportDir);
    const folder = new ReportFolder(workspace.cwd, scratch.path);
    const inScratch = { ...options, reportDir: folder.path };
    const read = await readInputs(({ git }) => commitsAgainst(git, options.base), inScratch, workspace);
    const { change, config } = read;
    const inputs = { ...read, ignored: read.ignored.filter((path) => !own.covers(join(change.root, path))) };
    const local = await localSubmission(options, workspace);
    const linked = await local.issues?.(change);
    const submission = { ...local, issues: linked && (async () => linked) };
    const issuePaths = (linked?.issues ?? []).flatMap(({ path }) => (path ? fromRoot(change, path) : []));
    const settings = config.settings.repair;
    return await work(new RepairWorktrees({ inputs, submission, settings, issuePaths, folder, workspace }));
  } finally {
    scratch.remove();
  }
}
