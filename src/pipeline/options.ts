import { posix } from 'node:path';
import type { Stage } from '../domain/agent.js';
import type { Settings } from '../domain/settings.js';
import type { Shard } from '../domain/shard.js';
import { shellWord } from '../domain/text.js';
import { withFolder } from '../reports/folder-lock.js';
import { ReportFolder } from '../reports/report-folder.js';
import { stageFiles } from '../reports/stage/files.js';
import type { Workspace } from '../system/workspace.js';

/** What every use case takes. */
export interface CommonOptions {
  /** The config file, where it is not in a standard place. */
  config?: string;
  /** Default: `artifacts/reports`. */
  reportDir?: string;
}

/** Where the scenarios are: by flag, else by the config, else in the usual folder. */
export function suitePaths(named: string[] | undefined, { scenarios }: Settings): string[] {
  return named ?? (scenarios.length > 0 ? scenarios : ['scenarios']);
}

interface Repeatable extends CommonOptions {
  adapter?: string;
  scenarios?: string[];
  userId?: string;
  innerProvider?: string;
  innerModel?: string;
  allowDestructive?: boolean;
}

/** The flags that a suggested `run` or `confirm` must repeat, to work on the same suite, agent and reports. */
export function flagsToRepeat(options: Repeatable): string[] {
  const flag = (name: string, value: string | undefined): string[] => (value === undefined ? [] : [name, value]);
  return [
    ...flag('--config', options.config),
    ...flag('--adapter', options.adapter),
    ...(options.scenarios ?? []).flatMap((path) => flag('--scenarios', path)),
    ...flag('--user-id', options.userId),
    ...flag('--inner-provider', options.innerProvider),
    ...flag('--inner-model', options.innerModel),
    ...(options.allowDestructive ? ['--allow-destructive'] : []),
    ...flag('--report-dir', options.reportDir),
  ];
}

/** The value of a flag among those that a report stored. */
export function flagValue(flags: readonly string[], name: string): string | undefined {
  return flags.includes(name) ? flags[flags.indexOf(name) + 1] : undefined;
}

/** A command that a person can paste. */
export function commandLine(...words: readonly string[]): string {
  return ['greenproof', ...words].map(shellWord).join(' ');
}

/** The command that plays again what failed in a stage. */
export function rerunFailures(stage: Stage, flags: readonly string[], reportDir: string): string {
  const source = stage === 'repair' ? reportDir : posix.join(reportDir, stageFiles(stage).failures);
  return commandLine('run', ...flags, '--failed-from', source);
}

/** A use case that has its report folder to itself. */
export function exclusively<T>(
  { reportDir, shard }: CommonOptions & { shard?: Shard },
  { cwd }: Workspace,
  work: () => Promise<T>,
): Promise<T> {
  return withFolder(new ReportFolder(cwd, reportDir), work, shard);
}
