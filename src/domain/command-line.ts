import type { CommonOptions } from './options.js';
import { shellWord } from './text.js';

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
