import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, relativePath } from '../paths.js';
import type { Git } from './git.js';
import { listTree, SUBMODULE_MODE } from './trees.js';

/** A submodule of some tree. */
export interface Submodule {
  /** Its place in that tree. */
  path: string;
  commit: string;
  /** Where the working tree has it checked out, which is another place once it has been moved. */
  folder: string;
}

/** The submodules of a tree that the working tree at `git.folder` has checked out. */
export async function submodulesOf(git: Git, tree: string): Promise<Submodule[]> {
  if (!['.gitmodules', '.git/modules'].some((path) => existsSync(join(git.folder, path)))) return [];
  const links = (await listTree(git, tree)).filter(({ mode }) => mode === SUBMODULE_MODE);
  if (links.length === 0) return [];
  const [inTree, here] = await Promise.all([
    pathsByName(git, ['--blob', `${tree}:.gitmodules`]),
    pathsByName(git, ['--file', '.gitmodules']),
  ]);
  const movedTo = new Map([...inTree].map(([name, path]) => [path, here.get(name)]));
  return links.flatMap(({ path, blob: commit }) => {
    const folder = [movedTo.get(path) ?? path, path]
      .map((place) => join(git.folder, place))
      .find((place) => isBelow(git.folder, place) && existsSync(join(place, '.git')));
    return folder ? { path, commit, folder } : [];
  });
}

async function pathsByName(git: Git, source: readonly string[]): Promise<Map<string, string>> {
  const listing = await git.ask(['config', '-z', ...source, '--get-regexp', '^submodule\\..*\\.path$']);
  const entries = (listing?.split('\0').slice(0, -1) ?? []).map((entry) => entry.split('\n'));
  return new Map(entries.map(([name = '', path = '']) => [name, path]));
}

/** A change writes `.gitmodules`, so a path in it may lead anywhere. */
function isBelow(root: string, place: string): boolean {
  return isInside(root, place) && relativePath(root, place) !== '.';
}
