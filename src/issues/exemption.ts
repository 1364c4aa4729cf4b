import { type Change, fromWorkingDirectory, pathsOf } from '../domain/change.js';
import type { Policy } from '../domain/settings.js';
import { matcherOf } from '../system/find-files.js';

/** Why the policy asks for no coverage of this change, if it does not. */
export async function exemption(
  { exempt }: Policy,
  change: Change,
  pull: { author?: string; labels?: readonly string[] },
): Promise<string | undefined> {
  const isAmong = (list: readonly string[], item = ''): boolean =>
    list.some((one) => one.toLowerCase() === item.toLowerCase());
  if (isAmong(exempt.authors, pull.author)) return `exempt: the author is ${pull.author}`;
  const label = pull.labels?.find((one) => isAmong(exempt.labels, one));
  if (label !== undefined) return `exempt: it has the label ${label}`;
  if (exempt.paths.length === 0 || change.files.length === 0) return undefined;
  const isExempt = await matcherOf(exempt.paths);
  const paths = change.files.flatMap(pathsOf).map((path) => fromWorkingDirectory(change, path));
  return paths.every((path) => isExempt(path)) ? 'exempt: it touches only gate.exempt.paths' : undefined;
}
