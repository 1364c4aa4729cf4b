import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { byText } from '../domain/text.js';
import { relativePath } from './paths.js';

/** Says whether a path, written with forward slashes, is one of those meant. */
export type PathTest = (path: string) => boolean;

const GLOB_OPTIONS = { dot: true, nonegate: true };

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
  if (kind === 'folder') return filesBelow(cwd, path).filter(wanted);
  if (!isGlob(path)) return [];
  const { default: picomatch } = await import('picomatch');
  const matches = picomatch(path, GLOB_OPTIONS);
  const folder = picomatch.scan(path).base || '.';
  if (kindOf(resolve(cwd, folder)) !== 'folder') return [];
  return filesBelow(cwd, folder).filter((file) => matches(file) && wanted(file));
}

/** Whether a search of a folder passes over this entry. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

function filesBelow(cwd: string, top: string): string[] {
  const files: string[] = [];
  // Links are followed, and may lead in a circle.
  const visited = new Set<string>();
  const folders = [top];
  for (const folder of folders) {
    const real = realpathSync(resolve(cwd, folder));
    if (visited.has(real)) continue;
    visited.add(real);
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      if (isHidden(entry.name)) continue;
      const path = folder === '.' ? entry.name : `${folder}/${entry.name}`;
      (isFolder(real, entry) ? folders : files).push(path);
    }
  }
  return files.sort(byText);
}

function isFolder(parent: string, entry: Dirent): boolean {
  return entry.isSymbolicLink() ? kindOf(resolve(parent, entry.name)) === 'folder' : entry.isDirectory();
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}
