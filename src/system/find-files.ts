import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { GlobOptions } from 'tinyglobby';
import { groupBy } from '../domain/lists.js';
import { byText } from '../domain/text.js';
import { relativePath } from './paths.js';

/** Says whether a path, written with forward slashes, is one of those meant. */
export type PathTest = (path: string) => boolean;

const GLOB_OPTIONS = { dot: true, nonegate: true };

/** What `isHidden` says, as patterns. */
const HIDDEN = ['**/.*', '**/.*/**', '**/node_modules/**'];
const isGlob = (pattern: string): boolean => /[*?[{(]/.test(pattern);

/** Tests for paths that a pattern names: a glob's matches, a file, and all that lies in a folder. */
export async function matcherOf(patterns: readonly string[]): Promise<PathTest> {
  const clean = patterns.map((pattern) => posix.normalize(pattern).replace(/\/$/, ''));
  const globs = clean.filter(isGlob);
  const matchesGlob = globs.length > 0 ? (await import('picomatch')).default(globs, GLOB_OPTIONS) : () => false;
  return (path) =>
    clean.some((name) => name === '.' || path === name || path.startsWith(`${name}/`)) || matchesGlob(path);
}

/**
 * The files that a path or a glob names, relative to `cwd` and sorted. Of a folder's or a glob's files,
 * only those that `wanted` accepts; a file that is named outright is always taken.
 */
export async function findFiles(cwd: string, pattern: string, wanted: PathTest): Promise<string[]> {
  const path = relativePath(cwd, pattern);
  const kind = kindOf(resolve(cwd, path));
  if (kind === 'file') return [path];
  if (kind === 'folder') return (await walk(cwd, path, '**')).filter(wanted);
  if (!isGlob(path)) return [];
  const { base, glob } = (await import('picomatch')).default.scan(path, { unescape: true, nonegate: true });
  return kindOf(resolve(cwd, base)) === 'folder' && glob ? (await walk(cwd, base || '.', glob)).filter(wanted) : [];
}

/** Whether a search of a folder passes over this entry. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** A file that is passed over in silence is a scenario that never runs, and tinyglobby hides every error. */
async function walk(cwd: string, top: string, glob: string): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const errors: unknown[] = [];
  const fs = {
    readdirSync(folder: string) {
      try {
        return readdirSync(folder, { withFileTypes: true });
      } catch (error) {
        errors.push(error);
        throw error;
      }
    },
    // A broken link stays in the list, so that reading it says what is wrong.
    realpathSync: (path: string) => (existsSync(path) ? realpathSync(path) : path),
    statSync: (path: string) => (existsSync(path) ? statSync(path) : lstatSync(path)),
  } as unknown as GlobOptions['fs'];
  const found = globSync(glob, { cwd: resolve(cwd, top), dot: true, ignore: HIDDEN, expandDirectories: false, fs });
  if (errors.length > 0) throw errors[0];
  return onceEach(
    cwd,
    found.map((file) => posix.join(top, file)),
  ).sort(byText);
}

/** Links can lead to one folder by several paths. The shortest counts. */
function onceEach(cwd: string, files: readonly string[]): string[] {
  const byFolder = groupBy(files, posix.dirname);
  const longestFirst = [...byFolder.keys()].sort((a, b) => b.split('/').length - a.split('/').length || byText(b, a));
  const kept = new Map(longestFirst.map((folder) => [realpathSync(resolve(cwd, folder)), folder]));
  return [...kept.values()].flatMap((folder) => byFolder.get(folder) ?? []);
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}
