import { BlockedError, formatProblem, problemsOf } from '../domain/problem.js';
import type { RepairReport } from '../domain/repair.js';
import type { Verdict } from '../domain/verdict.js';
import { createCoder } from '../models/coders.js';
import { REPAIR_FILES, readRepairReport } from '../reports/repair.js';
import { ITERATIONS } from '../system/report-folder.js';
import { type LoopEnding, RepairLoop } from './loop.js';
import type { RepairRequest, RepairWorktrees } from './worktrees.js';

export function newReport(base: string, tree: string, command: string): RepairReport {
  return {
    schema_version: 'greenproof.repair.v1',
    status: 'running',
    summary: 'It has not ended. Run it again to resume.',
    iterations: [],
    base,
    start_tree: tree,
    best_tree: tree,
    claims: [],
    remaining: [],
    applied: false,
    command,
  };
}

/** Runs the loop in scratch checkouts. `known` is the verdict of the starting tree, where there is one already. */
export async function repairInScratch(
  worktrees: RepairWorktrees,
  how: { command: string; dryRun?: boolean; known?: Verdict },
): Promise<RepairReport> {
  const { request } = worktrees;
  const { settings, workspace } = request;
  if (!settings.coder)
    throw new BlockedError({
      message: 'There is no coder',
      fix: 'Add repair.coder to greenproof.yml.',
      boundary: 'config',
    });
  const report = await resumed(request, how.command);
  const coder = createCoder(settings.coder, workspace, () => worktrees.inside);
  let loop: RepairLoop | undefined;
  try {
    await worktrees.save(report);
    const isAtStart = report.best_tree === report.start_tree;
    const verdict =
      (isAtStart && how.known) || (await worktrees.gate(report.best_tree, report.claims, 0, [], report.reproduced));
    loop = new RepairLoop(report, verdict, settings, { coder, worktrees, workspace });
    Object.assign(report, how.dryRun ? (loop.ending() ?? dryRun(loop, worktrees)) : await loop.run());
  } catch (thrown) {
    Object.assign(report, { status: 'blocked', summary: problemsOf(thrown).map(formatProblem).join('\n') });
  } finally {
    await coder.close();
  }
  report.remaining = loop?.handoff?.targets.map(({ title }) => title) ?? [];
  return report;
}

function dryRun(loop: RepairLoop, worktrees: RepairWorktrees): LoopEnding {
  const next = loop.report.iterations.length + 1;
  const { command } = loop.tools.coder;
  worktrees.keep(next, 'prompt.md', loop.prompt);
  worktrees.keep(next, 'command.txt', `${command}\n`);
  return {
    status: 'dry_run',
    summary: `It would run ${command}\nwith ${worktrees.request.folder.name}/${ITERATIONS}/${next}/prompt.md.`,
  };
}

/** The state of a repair of this same tree that did not end by itself; else a new one. */
async function resumed(
  { folder, inputs: { change, repository } }: RepairRequest,
  command: string,
): Promise<RepairReport> {
  const fresh = newReport(change.base, change.tree, command);
  const stored = readRepairReport(folder);
  const isUnfinished = stored && ['running', 'blocked', 'dry_run'].includes(stored.status);
  const isSame = isUnfinished && stored.start_tree === change.tree && stored.base === change.base;
  // Git drops a tree that no commit holds after some weeks.
  if (isSame && (await repository.git.ask(['ls-tree', '-r', stored.best_tree])) !== undefined)
    return { ...stored, status: fresh.status, summary: fresh.summary, command };
  folder.prepare(Object.values(REPAIR_FILES));
  folder.clearIterations();
  return fresh;
}
