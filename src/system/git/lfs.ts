import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../environment.js';
import { Git } from './git.js';

// A checkout has the content of an LFS file where the working tree has it, and the pointer where that has the pointer.

const MAX_POINTER_BYTES = 1024;
const POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/;
/** `git lfs install --skip-smudge` writes another filter, which would leave the pointers. */
const FILTER = ['-c', 'filter.lfs.process=git-lfs filter-process', '-c', 'filter.lfs.smudge=git-lfs smudge -- %f'];

/** With this, git writes pointers and downloads nothing. */
export const POINTERS_ONLY: Environment = { GIT_LFS_SKIP_SMUDGE: '1' };

/** The LFS files of the checkout in `folder`, whose index `env` names, that are no pointers in the working tree of `git`. */
export async function filesWithContent(git: Git, folder: string, env: Environment): Promise<string[]> {
  // From that folder, so that its own attributes apply.
  const GIT_DIR = await git.text(['rev-parse', '--absolute-git-dir']);
  const paths = await lfsFiles(new Git(folder, { ...git.env, ...env, GIT_DIR }));
  if (paths.length === 0) return [];
  const isPointerHere = (path: string): boolean | undefined => isPointer(join(git.folder, path));
  // A file that only the other tree has is treated like those of the working tree.
  const hasPointers = (await lfsFiles(git)).some(isPointerHere);
  return paths.filter((path) => !(isPointerHere(path) ?? hasPointers));
}

/** Writes the content of these files of the index into `folder`, and downloads what the repository lacks. */
export async function writeContent(
  git: Git,
  folder: string,
  paths: readonly string[],
  env: Environment,
): Promise<void> {
  if (paths.length === 0) return;
  // Git would take a pointer that it wrote itself for up to date.
  for (const path of paths) rmSync(join(folder, path), { force: true });
  await git.bytes([...FILTER, 'checkout-index', '--index', '-z', '--stdin'], {
    env: { ...env, GIT_WORK_TREE: folder, GIT_LFS_SKIP_SMUDGE: '0' },
    input: paths.map((path) => `${path}\0`).join(''),
  });
}

/** Undefined where there is no such file. */
export function isPointer(file: string): boolean | undefined {
  try {
    const entry = lstatSync(file);
    return entry.isFile() && entry.size <= MAX_POINTER_BYTES && POINTER.test(readFileSync(file, 'latin1'));
  } catch {
    return undefined;
  }
}

function lfsFiles(git: Git): Promise<string[]> {
  return git.entries(['ls-files', '-z', '--', ':(attr:filter=lfs)'], { env: { GIT_LITERAL_PATHSPECS: '0' } });
}
