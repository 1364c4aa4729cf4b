import {
  constants,
  copyFileSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  symlinkSync,
} from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isFile, isInside } from '../system/paths.js';

/** The user's working tree, and the checkout that stands in for it. */
export interface Roots {
  original: string;
  checkout: string;
}

/** Copies, so that nothing which runs in the checkout writes to the user's files. */
export function copyInputs(paths: readonly string[], roots: Roots): void {
  const isCopyable = (path: string): boolean => {
    const entry = lstatSync(path, { throwIfNoEntry: false });
    return entry !== undefined && (entry.isFile() || entry.isDirectory() || entry.isSymbolicLink());
  };
  for (const path of paths) {
    const [from, to] = [join(roots.original, path), freePlace(path, roots)];
    if (!to || !isCopyable(from)) continue;
    cpSync(from, to, { recursive: true, verbatimSymlinks: true, mode: constants.COPYFILE_FICLONE, filter: isCopyable });
  }
}

export function linkDependencies(paths: readonly string[], roots: Roots): void {
  for (const path of paths) {
    const [from, to] = [join(roots.original, path), freePlace(path, roots)];
    if (!to || !existsSync(from)) continue;
    if (basename(path) === 'node_modules') mirrorPackages(from, to, roots);
    else symlinkSync(from, to, 'junction');
  }
}

/** Node also looks for packages in the folders above a project. */
export function linkOuterPackages({ original, checkout }: Roots): void {
  for (let folder = dirname(original); folder !== dirname(folder); folder = dirname(folder)) {
    if (!existsSync(join(folder, 'node_modules'))) continue;
    symlinkSync(join(folder, 'node_modules'), join(dirname(checkout), 'node_modules'), 'junction');
    return;
  }
}

/** Links each package by itself, so that a link to a workspace of the repository can lead to the checkout's. */
function mirrorPackages(from: string, to: string, roots: Roots): void {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, link] = [join(from, entry.name), join(to, entry.name)];
    // Caches are left out, since tools write to them.
    if (/^\.(?:cache|vite|vitest|tmp)/.test(entry.name) || !existsSync(source)) continue;
    if (entry.isDirectory() && /^(?:@|\.bin$)/.test(entry.name)) mirrorPackages(source, link, roots);
    // Windows lets few accounts link to a file.
    else if (process.platform === 'win32' && isFile(source)) copyFileSync(source, link);
    else symlinkSync(entry.isSymbolicLink() ? targetFor(realpathSync(source), roots) : source, link, 'junction');
  }
}

function targetFor(real: string, { original, checkout }: Roots): string {
  const way = relative(original, real);
  return isInside(original, real) && !way.split(sep).includes('node_modules') ? join(checkout, way) : real;
}

/** Where an entry goes in the checkout, unless something is there already or a link leads out of the checkout. */
function freePlace(path: string, { checkout }: Roots): string | undefined {
  const place = join(checkout, path);
  let parent = dirname(place);
  while (!existsSync(parent)) parent = dirname(parent);
  const real = realpathSync(parent);
  if (!isInside(checkout, real) || !lstatSync(real).isDirectory()) return undefined;
  if (lstatSync(place, { throwIfNoEntry: false })) return undefined;
  mkdirSync(dirname(place), { recursive: true });
  return place;
}
