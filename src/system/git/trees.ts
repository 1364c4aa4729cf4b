import { copyFileSync, existsSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import type { ChangedFile, FileVersion } from '../../domain/change.js';
import type { Environment } from '../environment.js';
import { makeTempFolder } from '../temp-folder.js';
import { Git, type Repository } from './git.js';

/** Untracked folders that tools make. They are no part of a change, even where nothing ignores them. */
export const TOOL_FOLDERS: readonly string[] = ['node_modules', '.venv', '__pycache__', '.pytest_cache'];

export const LINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';
const ABSENT_MODE = '000000';

/**
 * The git tree that committing all work would give. The user's index is left as it is.
 * `ignored` holds further patterns, as in a `.gitignore` at the root, for untracked files to leave out.
 */
export async function snapshotTree({ git, index }: Repository, ignored: readonly string[] = []): Promise<string> {
  return withScratchIndex(async (env, scratch) => {
    if (existsSync(index)) {
      copyFileSync(index, scratch);
      // Git distrusts what it has cached for files as new as the index, and a copy would look newer than they.
      const { atime, mtimeMs } = statSync(index);
      utimesSync(scratch, atime, Math.floor(mtimeMs / 1000));
    }
    const excludes = [...TOOL_FOLDERS, ...ignored].flatMap((pattern) => ['-x', pattern]);
    const dirty = await git.bytes(['ls-files', '-z', '-m', '-o', '--exclude-standard', ...excludes], { env });
    if (dirty.length > 0) {
      await git.bytes(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], { env, input: dirty });
    }
    return git.text(['write-tree'], { env });
  });
}

/** A tree like `tree`, with some paths removed and then some files put in. */
export async function editTree(
  git: Git,
  tree: string,
  remove: readonly string[],
  put: readonly FileVersion[],
): Promise<string> {
  if (remove.length + put.length === 0) return tree;
  return withScratchIndex(async (env) => {
    const entries = [
      ...remove.map((path) => `0 ${'0'.repeat(tree.length)}\t${path}\0`),
      ...put.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}\0`),
    ];
    await git.bytes(['read-tree', tree], { env });
    await git.bytes(['update-index', '--replace', '-z', '--index-info'], { env, input: entries.join('') });
    return git.text(['write-tree'], { env });
  });
}

/** Stores a text in the repository, and gives the id by which a tree can hold it. */
export function writeBlob(git: Git, input: string): Promise<string> {
  return git.text(['hash-object', '-w', '--stdin'], { input });
}

/** `work` gets the variable that makes git use an empty index, and that file. */
export async function withScratchIndex<T>(work: (env: Environment, index: string) => Promise<T>): Promise<T> {
  const folder = makeTempFolder();
  try {
    const index = join(folder.path, 'index');
    return await work({ GIT_INDEX_FILE: index }, index);
  } finally {
    folder.remove();
  }
}

/** Every file of a commit or a tree. */
export async function listTree(git: Git, tree: string): Promise<FileVersion[]> {
  return (await git.entries(['ls-tree', '-r', '-z', '--full-tree', tree])).map((entry) => {
    const tab = entry.indexOf('\t');
    const [mode = '', , blob = ''] = entry.slice(0, tab).split(' ');
    return { path: entry.slice(tab + 1), mode, blob };
  });
}

/** The files that differ between two commits or trees, with renames found. */
export async function diffTrees(git: Git, from: string, to: string): Promise<ChangedFile[]> {
  const fields = (await git.entries(['diff-tree', '-r', '-z', '-M', '--ignore-submodules=none', from, to])).values();
  const files: ChangedFile[] = [];
  for (const header of fields) {
    const [oldMode = '', newMode = '', oldBlob = '', newBlob = '', status = ''] = header.slice(1).split(' ');
    const oldPath = fields.next().value ?? '';
    const newPath = status.startsWith('R') ? (fields.next().value ?? '') : oldPath;
    files.push({
      before: oldMode === ABSENT_MODE ? undefined : { path: oldPath, mode: oldMode, blob: oldBlob },
      after: newMode === ABSENT_MODE ? undefined : { path: newPath, mode: newMode, blob: newBlob },
    });
  }
  return files;
}

/** The content of each name, a blob's id or `commit:path`; undefined where it names no file. Links are followed. */
export async function readBlobs(git: Git, names: readonly string[]): Promise<(Buffer | undefined)[]> {
  if (names.length === 0) return [];
  // The names go one to a line, so one with a line break cannot be asked for.
  const input = names.map((name) => `${/[\r\n]/.test(name) ? '-' : name}\n`).join('');
  const output = await git.bytes(['cat-file', '--batch', '--follow-symlinks'], { input });
  let offset = 0;
  return names.map(() => {
    const end = output.indexOf('\n', offset);
    const [, type, size] = /^(?:[0-9a-f]{40,} )?([a-z]+) (\d+)$/.exec(output.toString('utf8', offset, end)) ?? [];
    offset = size === undefined ? end + 1 : end + 1 + Number(size) + 1;
    return type === 'blob' ? output.subarray(end + 1, offset - 1) : undefined;
  });
}

/** The tree of the files in `folder`, a checkout of `from`. Its own `.git` is not asked, since its user could have changed it. */
export async function treeOfFolder(
  repository: Repository,
  folder: string,
  from: string,
  ignored: readonly string[],
): Promise<string> {
  const GIT_DIR = await repository.git.text(['rev-parse', '--absolute-git-dir']);
  const git = new Git(folder, { ...repository.git.env, GIT_DIR, GIT_WORK_TREE: folder });
  return withScratchIndex(async (env, index) => {
    await git.bytes(['read-tree', from], { env });
    // What a sparse checkout leaves out was not deleted.
    const absent = (await sparseFiles(repository.git)).filter((path) => !existsSync(join(folder, path)));
    const input = absent.map((path) => `${path}\0`).join('');
    if (input !== '') await git.bytes(['update-index', '--skip-worktree', '-z', '--stdin'], { env, input });
    return snapshotTree({ ...repository, git, index }, ignored);
  });
}

async function sparseFiles(git: Git): Promise<string[]> {
  return (await git.entries(['ls-files', '-z', '-t'])).flatMap((entry) =>
    entry.startsWith('S ') ? entry.slice(2) : [],
  );
}

/** What `git apply` needs to make one tree of another. */
export function patchBetween(git: Git, from: string, to: string): Promise<Buffer> {
  return git.bytes(['diff-tree', '-r', '-p', '--binary', '--no-ext-diff', '--no-textconv', from, to]);
}

/** A tree like `tree` with a patch applied. No file is touched. */
export function withPatch(git: Git, tree: string, patch: Buffer): Promise<string> {
  return withScratchIndex(async (env) => {
    await git.bytes(['read-tree', tree], { env });
    await git.bytes(['apply', '--cached', '--whitespace=nowarn'], { env, input: patch });
    return git.text(['write-tree'], { env });
  });
}

/** The text of each version of a file. It is empty where there is no such version. */
export async function readVersions(git: Git, versions: readonly (FileVersion | undefined)[]): Promise<string[]> {
  const names = versions.map((version) => version?.blob ?? '-');
  return (await readBlobs(git, names)).map((blob) => blob?.toString() ?? '');
}

/** The content of each path in a commit or a tree; undefined where it has no such file. */
export function readPaths(git: Git, tree: string, paths: readonly string[]): Promise<(Buffer | undefined)[]> {
  const names = paths.map((path) => `${tree}:${path}`);
  return readBlobs(git, names);
}

/** Reads the files of a commit or a tree as text, each at most once. */
export function treeReader(git: Git, tree: string): (path: string) => Promise<string | undefined> {
  const texts = new Map<string, Promise<string | undefined>>();
  async function read(path: string): Promise<string | undefined> {
    const [blob] = /^(?:\.\.)?\//.test(path) ? [] : await readPaths(git, tree, [path]);
    return blob?.toString().replace(/^\ufeff/, '');
  }
  return (path) => {
    const text = texts.get(path) ?? read(path);
    texts.set(path, text);
    return text;
  };
}

/** The files of a tree that hold any of these texts. */
export async function filesWith(git: Git, tree: string, texts: readonly string[]): Promise<string[]> {
  if (texts.length === 0) return [];
  const found = await git.ask(['grep', '-z', '-l', '-I', '-F', ...texts.flatMap((text) => ['-e', text]), tree]);
  return (found?.split('\0').slice(0, -1) ?? []).map((entry) => entry.slice(tree.length + 1));
}
