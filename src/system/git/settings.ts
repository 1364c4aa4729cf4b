import type { Environment } from '../environment.js';
import type { Git } from './git.js';

/** A name in git's config, and its value. */
export type Setting = readonly [name: string, value: string];

const READ = '^(core\\.sparsecheckout(cone)?|filter\\.lfs\\..*|remote\\..*\\.promisor|extensions\\.partialclone)$';

/** The ways in which a clone may hold less than all of its commits' files. */
export interface CloneKind {
  /** Objects are left on the remote until they are needed, as in a blobless clone. */
  isPartial: boolean;
  /** The settings that keep files out of the working tree. Empty where it has them all. */
  sparse: Setting[];
  /** The settings of the LFS filter. Empty where that is not installed. */
  lfs: Setting[];
}

export async function cloneKindOf(git: Git): Promise<CloneKind> {
  const entries = (await git.ask(['config', '-z', '--get-regexp', READ]))?.split('\0').slice(0, -1) ?? [];
  // The last value of a name is the one that counts, and a name with no value means true.
  const values = new Map(entries.map((entry) => [...entry.split('\n'), 'true'].slice(0, 2) as [string, string]));
  const isOn = (value = ''): boolean => !/^(?:false|no|off|0|)$/i.test(value);
  const under = (start: string): Setting[] => [...values].filter(([name]) => name.startsWith(start));
  return {
    isPartial: [...under('remote.'), ...under('extensions.')].some(([, value]) => isOn(value)),
    sparse: isOn(values.get('core.sparsecheckout')) ? under('core.') : [],
    lfs: under('filter.').filter(([, value]) => value !== ''),
  };
}

/** The variables that add these settings to those of `env`, so that they reach neither the disk nor a command line. */
export function settingsAsVariables(env: Environment, settings: readonly Setting[]): Environment {
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  const entries = settings.flatMap(([name, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, name],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + settings.length) };
}

/** These settings as the text of a config file. */
export function settingsAsFile(settings: readonly Setting[]): string {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  return settings
    .map(([name, value]) => {
      const [section, ...rest] = name.split('.');
      const key = rest.pop();
      return `[${section}${rest.length > 0 ? ` ${quoted(rest.join('.'))}` : ''}]\n\t${key} = ${quoted(value)}\n`;
    })
    .join('');
}
