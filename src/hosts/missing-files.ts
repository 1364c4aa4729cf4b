import { pathsOf } from '../domain/change.js';
import { BlockedError, messageOf } from '../domain/problem.js';
import { excerpt, shortSha } from '../domain/text.js';
import { Git } from '../system/git/git.js';
import { filesWithContent, writeContent } from '../system/git/lfs.js';
import { cloneKindOf } from '../system/git/settings.js';
import { submodulesOf } from '../system/git/submodules.js';
import { diffTrees, withScratchIndex } from '../system/git/trees.js';
import { relativePath } from '../system/paths.js';
import { makeTempFolder } from '../system/temp-folder.js';
import { Remote } from './remote.js';

// Git fetches blobs and LFS content when it first needs them, and a job's checkout keeps no credentials for that. So
// they are fetched here, before any of the change's code has run, and no later call of git is given the token.

/** One round brings the trees that a treeless clone lacks, and the next their files. */
const MAX_ROUNDS = 2;
const SPARSE = 'The checkout is sparse, so the scenarios and tests outside it ran on neither side.';

/**
 * Fetches what it takes to read the files of the commits `read`, and to check out `base` like the working tree.
 * Gives notes on what is still missing. A failure of the latter is one, since many changes never need the base.
 */
export async function fetchMissingFiles(remote: Remote, base: string, read: readonly string[] = []): Promise<string[]> {
  const { isPartial, lfs, sparse } = await cloneKindOf(remote.git);
  if (isPartial) await fetchObjects(remote, ['HEAD', base, ...read]);
  return [
    ...(sparse.length > 0 ? [SPARSE] : []),
    ...(lfs.length > 0 ? await fetchLfsContent(remote, base) : []),
    ...(await fetchSubmodules(remote, base)),
  ];
}

async function fetchObjects(remote: Remote, commits: readonly string[]): Promise<void> {
  for (let round = 0; ; round++) {
    const listing = await remote.git.text([
      'rev-list',
      '--objects',
      '--no-walk',
      '--missing=print',
      '--quiet',
      ...commits,
      '--',
    ]);
    const missing = listing.split('\n').flatMap((line) => (line.startsWith('?') ? line.slice(1) : []));
    if (missing.length === 0) return;
    if (round === MAX_ROUNDS)
      throw new BlockedError({
        message: 'The partial clone lacks files that the remote did not send',
        fix: 'Check out without "filter" and "sparse-checkout".',
      });
    await remote.fetchObjects(missing);
  }
}

/** The working tree has the content of every other file already. */
async function fetchLfsContent(remote: Remote, base: string): Promise<string[]> {
  const { git } = remote;
  const changed = new Set((await diffTrees(git, base, 'HEAD')).flatMap(pathsOf));
  const folder = makeTempFolder();
  try {
    await withScratchIndex(async (index) => {
      const env = { ...index, GIT_WORK_TREE: folder.path };
      await git.bytes(['read-tree', base], { env });
      const paths = (await filesWithContent(git, folder.path, env)).filter((path) => changed.has(path));
      await writeContent(git, folder.path, paths, { ...env, ...remote.lfsEnvironment() });
    });
    return [];
  } catch (thrown) {
    return [unfetched(`The LFS files of ${shortSha(base)}`, thrown, 'Check that they were pushed to the LFS server.')];
  } finally {
    folder.remove();
  }
}

async function fetchSubmodules({ git, connection }: Remote, base: string): Promise<string[]> {
  const notes: string[] = [];
  for (const { commit, folder } of await submodulesOf(git, base)) {
    const remote = new Remote(new Git(folder, git.env), connection);
    try {
      await remote.requireOfSubmodule(commit);
      notes.push(...(await fetchMissingFiles(remote, commit)));
    } catch (thrown) {
      const what = `The base's commit ${shortSha(commit)} of the submodule ${relativePath(git.folder, folder)}`;
      notes.push(
        unfetched(what, thrown, 'Check out with "fetch-depth: 0", or give the action a github-token that may read it.'),
      );
    }
  }
  return notes;
}

function unfetched(what: string, thrown: unknown, fix: string): string {
  return `${what} could not be fetched (${excerpt(messageOf(thrown), 200)}), so the base cannot run. ${fix}`;
}
