import { loadConfig } from '../config/load.js';
import { commandLine, flagsToRepeat, flagValue } from '../domain/command-line.js';
import type { ConfirmationStatus, Fingerprint, StoredStage } from '../domain/confirmation.js';
import type { CommonOptions } from '../domain/options.js';
import type { RepairReport } from '../domain/repair.js';
import { count } from '../domain/text.js';
import type { Outcome } from '../domain/verdict.js';
import { type ConfirmationState, confirmationState } from '../replay/confirmation.js';
import { fingerprintOf } from '../replay/fingerprint.js';
import { readRepairReport } from '../reports/repair.js';
import { readStage, rerunFailures } from '../reports/stage/files.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';

/** What `status --json` prints. */
export interface StatusReport {
  confirmation_status: ConfirmationStatus;
  /** The parts of the fingerprint that have changed since the confirmation. */
  changed: (keyof Fingerprint)[];
  /** What failed in the newest run of either stage. */
  failed_scenario_ids: string[];
  summary: string;
  next_command: string;
  /** Where the last repair loop stands. */
  repair?: Pick<RepairReport, 'status' | 'summary' | 'patch' | 'applied'> & { iterations: number };
}

const EXPLANATIONS: Record<ConfirmationStatus, string> = {
  missing: 'Nothing has been confirmed yet.',
  stale: 'The confirmation no longer holds.',
  partial: 'The confirmation covered only a part of what the config asks.',
  passing: 'The whole suite is confirmed on this tree.',
  failing: 'The confirmation failed.',
  blocked: 'The confirmation could not be made.',
};

/** Where the loop stands, from the stored reports and a fresh fingerprint. It starts no agent. */
export async function readStatus(options: CommonOptions, workspace: Workspace): Promise<StatusReport> {
  const folder = new ReportFolder(workspace.cwd, options.reportDir);
  const repair = readStage(folder, 'repair');
  const confirm = readStage(folder, 'confirm');
  const newerRepair = repair && repair.writtenAt > (confirm?.writtenAt ?? 0) ? repair : undefined;
  const newest = newerRepair ?? confirm;
  const { status, changed } = await currentState(confirm, newerRepair, options, folder, workspace);
  const failed = newest?.failedIds ?? [];
  const loop = readRepairReport(folder);
  const summary = [
    EXPLANATIONS[status],
    status === 'passing' && overridesOf(confirm),
    changed.length > 0 && `Changed since: ${changed.join(', ')}.`,
    failed.length > 0 && `${count(failed.length, 'scenario')} failed in the last run.`,
    newerRepair?.blocked && 'The last run could not be finished.',
    loop && `The last repair: ${loop.status} after ${count(loop.iterations.length, 'iteration')}.`,
  ];
  return {
    confirmation_status: status,
    changed,
    failed_scenario_ids: failed,
    summary: summary.filter(Boolean).join(' '),
    next_command:
      loop?.status === 'running' ? loop.command : nextCommand(status, newest, newest === confirm, options, folder),
    repair: loop && {
      status: loop.status,
      summary: loop.summary,
      patch: loop.patch,
      applied: loop.applied,
      iterations: loop.iterations.length,
    },
  };
}

export function outcomeOfStatus({ confirmation_status, failed_scenario_ids }: StatusReport): Outcome {
  if (confirmation_status === 'failing' || failed_scenario_ids.length > 0) return 'FAIL';
  return confirmation_status === 'passing' ? 'PASS' : 'BLOCKED';
}

async function currentState(
  confirm: StoredStage | undefined,
  newerRepair: StoredStage | undefined,
  options: CommonOptions,
  folder: ReportFolder,
  workspace: Workspace,
): Promise<ConfirmationState> {
  const confirmedConfig = flagValue(confirm?.facts.flags ?? [], '--config');
  const { settings } = await loadConfig(workspace.cwd, options.config ?? confirmedConfig);
  if (!confirm?.facts.fingerprint) return confirmationState(confirm, {});
  const scenarioPaths = settings.scenarios.length > 0 ? settings.scenarios : (confirm.facts.scenario_paths ?? []);
  const now = await fingerprintOf({ settings, agent: settings.agent, scenarioPaths }, folder, workspace);
  // Only a run can know the model, and one that came after the confirmation has the latest word.
  return confirmationState(confirm, { ...now, model: newerRepair?.facts.fingerprint?.model });
}

function overridesOf(confirm: StoredStage | undefined): string | undefined {
  const given = ['--inner-provider', '--inner-model'].flatMap((name) => {
    const value = flagValue(confirm?.facts.flags ?? [], name);
    return value === undefined ? [] : [name, value];
  });
  return given.length > 0 ? `That holds for ${given.join(' ')}; the gate uses the agent's own model.` : undefined;
}

function nextCommand(
  status: ConfirmationStatus,
  newest: StoredStage | undefined,
  isConfirmNewest: boolean,
  options: CommonOptions,
  folder: ReportFolder,
): string {
  const stored = newest?.facts.flags ?? flagsToRepeat(options);
  // The reports may have been written elsewhere, as those of a repair are.
  const others = stored.filter((word, index) => word !== '--report-dir' && stored[index - 1] !== '--report-dir');
  const flags = [...others, ...flagsToRepeat({ reportDir: options.reportDir })];
  if (!newest || (newest.blocked && !isConfirmNewest)) return commandLine('run', ...flags);
  if (newest.failedIds.length > 0) return rerunFailures(isConfirmNewest ? 'confirm' : 'repair', flags, folder.name);
  return status === 'passing' ? commandLine('gate', ...flagsToRepeat(options)) : commandLine('confirm', ...flags);
}
