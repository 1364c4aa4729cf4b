import { readFileSync, statSync } from 'node:fs';
import type { Stage } from '../../domain/agent.js';
import { commandLine, flagsToRepeat } from '../../domain/command-line.js';
import type { CommonOptions } from '../../domain/options.js';
import { BlockedError } from '../../domain/problem.js';
import { gateLocally } from '../../gate/local.js';
import { repairLocally } from '../../repair/local.js';
import { BASE_FILE } from '../../reports/html/html.js';
import { REPAIR_FILES } from '../../reports/repair.js';
import { stageFiles } from '../../reports/stage/files.js';
import { VERDICT_FILES } from '../../reports/verdict/files.js';
import { runStage } from '../../standalone/run-stage.js';
import { ReportFolder } from '../../system/report-folder.js';
import type { Workspace } from '../../system/workspace.js';
import type { ChangeFlags } from '../context.js';
import type { RunKind } from '../protocol.js';

const MAX_REPORT_BYTES = 16 * 1024 * 1024;
const GATE_REPORTS = [VERDICT_FILES.json, stageFiles('repair').report, stageFiles('confirm').report, BASE_FILE];

export interface RunRequest extends ChangeFlags {
  kind: RunKind;
  /** Ids. With none, the whole suite runs. */
  scenarios: string[];
}

/** Does the work of a command of the CLI, and gives the names of the reports that it wrote. */
type Work = (request: RunRequest, options: CommonOptions, workspace: Workspace) => Promise<string[]>;

const WORK: Record<RunKind, Work> = {
  run: stageWork('repair'),
  confirm: stageWork('confirm'),
  async gate({ base, issue }, options, workspace) {
    const { head, problems } = await gateLocally({ ...options, base, issue }, workspace);
    // It did not get as far as the change, so the folder may hold another run's reports.
    if (head === '') throw new BlockedError(problems);
    return GATE_REPORTS;
  },
  async repair({ base, issue }, options, workspace) {
    await repairLocally({ ...options, base, issue, mode: 'auto' }, workspace);
    return [...GATE_REPORTS, REPAIR_FILES.report];
  },
};

function stageWork(stage: Stage): Work {
  return async ({ scenarios }, options, workspace) => {
    await runStage(stage, { ...options, scenario: scenarios.length > 0 ? scenarios : undefined }, workspace);
    return [stageFiles(stage).report];
  };
}

/** Does the work, and gives the text of each report by its name. */
export async function perform(
  request: RunRequest,
  options: CommonOptions,
  workspace: Workspace,
): Promise<Record<string, string>> {
  const names = await WORK[request.kind](request, options, workspace);
  const folder = new ReportFolder(workspace.cwd, options.reportDir);
  const files: Record<string, string> = {};
  for (const name of names) {
    const size = statSync(folder.pathOf(name), { throwIfNoEntry: false })?.size;
    if (size !== undefined) files[name] = size <= MAX_REPORT_BYTES ? readFileSync(folder.pathOf(name), 'utf8') : '';
  }
  return files;
}

/** The command that does the same in a terminal. */
export function commandOf({ kind, scenarios, base, issue = [] }: RunRequest, options: CommonOptions): string {
  const each = (flag: string, values: readonly string[]): string[] => values.flatMap((value) => [flag, value]);
  const change = [...each('--base', base ? [base] : []), ...each('--issue', issue)];
  const selection = each('--scenario', scenarios);
  const flags = { run: selection, confirm: selection, gate: change, repair: ['--mode', 'auto', ...change] };
  return commandLine(kind, ...flags[kind], ...flagsToRepeat(options));
}
