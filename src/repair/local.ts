import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { workingTree } from '../checkouts/working-tree.js';
import { loadConfig } from '../config/load.js';
import { fromRoot } from '../domain/change.js';
import { commandLine } from '../domain/command-line.js';
import type { RepairReport } from '../domain/repair.js';
import { judgeChange } from '../gate/gate.js';
import { type FindCommits, readInputs } from '../gate/inputs.js';
import { gateFlags, gateLocally, type LocalGateOptions, localSubmission } from '../gate/local.js';
import { HANDOFF_FILES, writeHandoff } from '../reports/handoff/files.js';
import { weakHandoffOf } from '../reports/handoff/targets.js';
import { REPAIR_FILES } from '../reports/repair.js';
import { GATE_FILES, writeGatePage } from '../reports/verdict/files.js';
import { storeVerdict } from '../reports/verdict/store.js';
import { withReportFolder } from '../system/folder-lock.js';
import { commitOf, commitsAgainst } from '../system/git/change.js';
import { patchBetween } from '../system/git/trees.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';
import { newReport, repairInScratch } from './auto.js';
import { type RepairRequest, RepairWorktrees } from './worktrees.js';

/** The flags of `repair`. */
export interface RepairOptions extends LocalGateOptions {
  mode?: 'handoff' | 'auto';
  /** Diagnose, and write the prompt and the coder's command without running it. */
  dryRun?: boolean;
}

/** Hands the gate's failures over, or has a coder repair them. Only an accepted patch reaches the working tree. */
export async function repairLocally(options: RepairOptions, outer: Workspace): Promise<RepairReport> {
  const folder = new ReportFolder(outer.cwd, options.reportDir);
  const workspace = { ...outer, logFolder: folder.path };
  const config = await loadConfig(workspace.cwd, options.config).catch(async (thrown: unknown) => {
    await withReportFolder(options, workspace, async () => folder.prepare(GATE_FILES));
    throw thrown;
  });
  const settings = config.settings.repair;
  const submission = await localSubmission(options, workspace);
  const command = commandLine('repair', '--mode', 'auto', ...gateFlags(options));
  const mode = options.mode ?? (options.dryRun && settings.coder ? 'auto' : settings.mode);
  if (mode === 'handoff') return handOff(options, command, folder, workspace);
  return withReportFolder(options, workspace, () =>
    repairAndApply(options, { submission, settings, folder, workspace }, command),
  );
}

async function repairAndApply(
  options: RepairOptions,
  request: Omit<RepairRequest, 'inputs' | 'issuePaths'>,
  command: string,
): Promise<RepairReport> {
  const { submission, settings, folder, workspace } = request;
  const findCommits: FindCommits = ({ git }) => commitsAgainst(git, options.base);
  const inputs = await readInputs(findCommits, options, workspace);
  const linked = await submission.issues?.(inputs.change);
  const issuePaths = (linked?.issues ?? []).flatMap(({ path }) => (path ? fromRoot(inputs.change, path) : []));
  const fixed = { ...submission, issues: linked && (async () => linked) };
  const worktrees = new RepairWorktrees({ inputs, submission: fixed, settings, issuePaths, folder, workspace });
  // Shards speak only of the starting tree, and of the working tree's files, so that one is judged here.
  const judged = options.shards === undefined ? undefined : await judgeChange(findCommits, fixed, options, workspace);
  const known = judged && storeVerdict(judged.verdict, options, workspace);
  const report = await repairInScratch(worktrees, { command, dryRun: options.dryRun, known });
  await worktrees.save(report);
  if (report.status === 'accepted' && report.patch && !options.dryRun) await apply(report, worktrees);
  adoptReports(worktrees.reports.get(report.applied ? report.best_tree : report.start_tree), folder);
  await worktrees.save(report);
  writeGatePage(folder, REPAIR_FILES.report);
  return workspace.secrets.redactAll(report);
}

async function handOff(
  options: RepairOptions,
  command: string,
  folder: ReportFolder,
  workspace: Workspace,
): Promise<RepairReport> {
  const judged = await gateLocally(options, workspace);
  const { verdict, base, next_action } = judged;
  const handoff = judged.handoff ?? weakHandoffOf(judged, [commandLine('gate', ...gateFlags(options))]);
  if (verdict === 'PASS')
    writeHandoff(
      folder,
      handoff ?? {
        schema_version: 'greenproof.handoff.v1',
        targets: [],
        must_stay_green: { scenarios: [], commands: [] },
        validate: [],
      },
    );
  return {
    ...newReport(base, '', command),
    status: ({ PASS: handoff ? 'handoff' : 'accepted', FAIL: 'handoff', BLOCKED: 'blocked' } as const)[verdict],
    summary: handoff
      ? `${next_action} Give ${posix.join(folder.name, HANDOFF_FILES.markdown)} to a coding agent.`
      : next_action,
    remaining: handoff?.targets.map(({ title }) => title) ?? [],
  };
}

/** As uncommitted edits, and only onto the tree that it was confirmed on. */
async function apply(report: RepairReport, { request }: RepairWorktrees): Promise<void> {
  const { repository, config, change, options } = request.inputs;
  const { git } = repository;
  const isInPlace =
    (await workingTree(repository, config.settings, { ...options, reportDir: request.folder.path })) ===
      report.start_tree && (await commitOf(git, 'HEAD')) === change.head;
  const input = await patchBetween(git, report.start_tree, report.best_tree);
  report.applied = isInPlace && (await git.ask(['apply', '--whitespace=nowarn'], { input })) !== undefined;
  if (report.applied)
    report.summary = 'The gate passes with the patch, which is now in your working tree, uncommitted.';
  else
    Object.assign(report, {
      status: 'requires_user_decision',
      summary: 'The patch passes the gate, but your working tree has changed meanwhile, so it was not applied.',
    });
}

/** The report folder speaks of the working tree as it is now. */
function adoptReports(source: string | undefined, folder: ReportFolder): void {
  if (source === undefined) return;
  for (const file of GATE_FILES.toReversed()) {
    if (existsSync(join(source, file))) folder.write(file, [readFileSync(join(source, file))]);
  }
}
