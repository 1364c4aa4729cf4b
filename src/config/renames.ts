import { type Change, fromWorkingDirectory } from '../domain/change.js';
import { mapStrings } from '../domain/json.js';

/** Settings that call files by other names. `renames` maps paths from the repository's root. */
export function withRenames<T>(settings: T, change: Change, renames: ReadonlyMap<string, string>): T {
  if (renames.size === 0) return settings;
  const local = (path: string): string => fromWorkingDirectory(change, path);
  const names = new Map([...renames].map(([from, to]) => [local(from), local(to)]));
  const inCommand = (text: string): string =>
    text.replace(/(\.\/)?([^\s:"'=]+)/g, (word, dot = '', path) => (names.has(path) ? dot + names.get(path) : word));
  return mapStrings(settings, (text) => names.get(text) ?? inCommand(text));
}
