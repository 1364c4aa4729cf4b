import type { Change } from '../../domain/change.js';
import { BlockedError } from '../../domain/problem.js';
import type { Environment } from '../environment.js';
import { didYouMean } from '../nearest.js';
import { type Git, openRepository, type Repository } from './git.js';
import { diffTrees } from './trees.js';

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

/** The commits of a change. */
export interface ChangeCommits extends Pick<Change, 'base' | 'baseTip' | 'head'> {
  /** The commit that is checked out: the head, or a merge of it into the base. */
  checkedOut: string;
  /** What a reader should know of how they were found. */
  note?: string;
}

/** The repository around `cwd`, for work that cannot do without one. */
export async function requireRepository(cwd: string, env: Environment): Promise<Repository> {
  return openRepository(cwd, env).catch((cause: unknown) => {
    if (!(cause instanceof BlockedError) || !/not a git repository/i.test(cause.message)) throw cause;
    const fix = 'Run it in a checkout; in a workflow, put actions/checkout first.';
    throw new BlockedError(
      { file: cwd, message: 'This folder is not in a git repository', fix, boundary: 'git' },
      { cause },
    );
  });
}

export function commitOf(git: Git, ref: string): Promise<string | undefined> {
  return git.ask(['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);
}

/** HEAD against its merge base with `ref`, or with the default branch where none is named. */
export async function commitsAgainst(git: Git, ref: string | undefined): Promise<ChangeCommits> {
  const [head, baseTip] = await Promise.all([commitOf(git, 'HEAD'), findBase(git, ref)]);
  if (!head) throw new BlockedError({ message: 'The repository has no commit yet', fix: 'Commit the base first.' });
  if (!baseTip) throw await unknownBase(git, ref);
  const base = await git.ask(['merge-base', baseTip, head]);
  if (base) return { base, baseTip, head, checkedOut: head };
  throw new BlockedError({
    message: `HEAD has no commit in common with ${ref ?? 'the default branch'}`,
    fix: 'In a shallow clone, run git fetch --unshallow. Otherwise name another --base.',
  });
}

/** What the working tree, given as a git tree, changes. */
export async function readChange(
  { git, root, prefix }: Repository,
  commits: ChangeCommits,
  tree: string,
): Promise<Change> {
  const { base, baseTip, head, checkedOut } = commits;
  const [files, messages, committed] = await Promise.all([
    diffTrees(git, base, tree),
    git.entries(['log', '-z', '--no-show-signature', '--reverse', '--format=%B', head, `^${base}`, '--']),
    git.text(['rev-parse', `${checkedOut}^{tree}`]),
  ]);
  return { root, prefix, base, baseTip, head, tree, uncommitted: committed !== tree, files, messages };
}

async function findBase(git: Git, ref: string | undefined): Promise<string | undefined> {
  // A clone often has the base branch only as the remote's.
  for (const candidate of ref === undefined ? USUAL_BASES : [ref, `origin/${ref}`]) {
    const commit = await commitOf(git, candidate);
    if (commit) return commit;
  }
  return undefined;
}

async function unknownBase(git: Git, ref: string | undefined): Promise<BlockedError> {
  if (ref === undefined) {
    return new BlockedError({ message: 'The base branch cannot be told', fix: 'Name it with --base.' });
  }
  const branches = await git.text(['for-each-ref', '--format=%(refname:short)', 'refs/heads', 'refs/remotes']);
  const fix = didYouMean(ref, branches.split('\n')) ?? 'Name a branch, a tag or a commit; fetch it if it is remote.';
  return new BlockedError({ message: `--base: git knows no commit "${ref}"`, fix });
}
