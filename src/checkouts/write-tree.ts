import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Git, openRepository, type Repository } from '../system/git/git.js';
import { listTree, SUBMODULE_MODE } from '../system/git/trees.js';
import { withoutRepository } from './relocation.js';

// A checkout shares the objects and filters of the user's repository. These settings of it would misfire on another folder.
const SETTINGS = [
  'core.sparseCheckout=false',
  'core.splitIndex=false',
  'core.fsmonitor=false',
  'submodule.recurse=false',
];

/** Makes `folder` a repository of its own at `commit`, for tests that ask git. The user's is not told of it. */
export async function initRepository(
  { git, objects, shallow }: Repository,
  folder: string,
  commit: string,
): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const format = commit.length > 40 ? ['--object-format=sha256'] : [];
  await new Git(folder, withoutRepository(git.env)).text(['init', '--quiet', '--template=', ...format]);
  writeFileSync(join(folder, '.git/objects/info/alternates'), `${objects}\n`);
  writeFileSync(join(folder, '.git/HEAD'), `${commit}\n`);
  if (existsSync(shallow)) copyFileSync(shallow, join(folder, '.git/shallow'));
}

/** Brings the files of `folder` to `tree`, with the submodules that the working tree has checked out. */
export async function writeTree({ git, root }: Repository, folder: string, tree: string): Promise<void> {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  const env = { GIT_INDEX_FILE: join(folder, '.git/index'), GIT_WORK_TREE: folder };
  await git.text([...settings, 'read-tree', '-u', '--reset', tree], { env });
  if (!existsSync(join(folder, '.gitmodules'))) return;
  for (const { path, mode, blob: commit } of await listTree(git, tree)) {
    if (mode !== SUBMODULE_MODE || !existsSync(join(root, path, '.git'))) continue;
    const submodule = await openRepository(join(root, path), withoutRepository(git.env));
    await initRepository(submodule, join(folder, path), commit);
    await writeTree(submodule, join(folder, path), commit);
  }
}
