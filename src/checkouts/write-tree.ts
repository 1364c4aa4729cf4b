import { appendFileSync, copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Git, openRepository, type Repository } from '../system/git/git.js';
import { filesWithContent, isPointer, POINTERS_ONLY, writeContent } from '../system/git/lfs.js';
import { type CloneKind, cloneKindOf, type Setting, settingsAsFile } from '../system/git/settings.js';
import { submodulesOf } from '../system/git/submodules.js';
import { withoutRepository } from './relocation.js';

// A checkout shares the objects, the filters and the sparse patterns of the user's repository, so that it has the same
// files as the working tree. These settings of it would misfire on another folder.
const SETTINGS = ['index.sparse=false', 'core.splitIndex=false', 'core.fsmonitor=false', 'submodule.recurse=false'];

const kinds = new WeakMap<Git, Promise<CloneKind>>();

/** Makes `folder` a repository of its own at `commit`, for tests that ask git. The user's is not told of it. */
export async function initRepository(repository: Repository, folder: string, commit: string): Promise<void> {
  const { git, objects, shallow } = repository;
  const isNew = !existsSync(join(folder, '.git'));
  mkdirSync(folder, { recursive: true });
  const format = commit.length > 40 ? ['--object-format=sha256'] : [];
  await new Git(folder, withoutRepository(git.env)).text(['init', '--quiet', '--template=', ...format]);
  writeFileSync(join(folder, '.git/objects/info/alternates'), `${objects}\n`);
  writeFileSync(join(folder, '.git/HEAD'), `${commit}\n`);
  if (existsSync(shallow)) copyFileSync(shallow, join(folder, '.git/shallow'));
  if (isNew) await passOnKind(repository, join(folder, '.git'));
}

/** Brings the files of `folder` to `tree`, with the submodules and the LFS content that the working tree has. */
export async function writeTree({ git }: Repository, folder: string, tree: string): Promise<void> {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  const env = { GIT_INDEX_FILE: join(folder, '.git/index'), GIT_WORK_TREE: folder };
  await git.text([...settings, 'read-tree', '-u', '--reset', tree], { env: { ...env, ...POINTERS_ONLY } });
  if ((await kindOf(git)).lfs.length > 0) {
    const pointers = (await filesWithContent(git, folder, env)).filter((path) => isPointer(join(folder, path)));
    await writeContent(git, folder, pointers, env);
  }
  for (const { path, commit, folder: source } of await submodulesOf(git, tree)) {
    const submodule = await openRepository(source, withoutRepository(git.env));
    await initRepository(submodule, join(folder, path), commit);
    await writeTree(submodule, join(folder, path), commit);
  }
}

/** A repair runs the whole gate in a checkout, whose own checkouts must be like the user's too. */
async function passOnKind({ git, objects }: Repository, gitFolder: string): Promise<void> {
  const { sparse, lfs } = await kindOf(git);
  const storage: Setting[] = lfs.length > 0 ? [['lfs.storage', await lfsStorage(git, objects)]] : [];
  appendFileSync(join(gitFolder, 'config'), settingsAsFile([...sparse, ...lfs, ...storage]));
  if (sparse.length === 0) return;
  const patterns = resolve(git.folder, await git.text(['rev-parse', '--git-path', 'info/sparse-checkout']));
  mkdirSync(join(gitFolder, 'info'), { recursive: true });
  if (existsSync(patterns)) copyFileSync(patterns, join(gitFolder, 'info/sparse-checkout'));
}

async function lfsStorage(git: Git, objects: string): Promise<string> {
  return resolve(dirname(objects), (await git.ask(['config', 'lfs.storage'])) || 'lfs');
}

function kindOf(git: Git): Promise<CloneKind> {
  const kind = kinds.get(git) ?? cloneKindOf(git);
  kinds.set(git, kind);
  return kind;
}
