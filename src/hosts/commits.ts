import { BlockedError } from '../domain/problem.js';
import { shortSha } from '../domain/text.js';
import { type ChangeCommits, commitOf } from '../system/git/change.js';
import type { Git } from '../system/git/git.js';
import type { Pull } from './host.js';
import { fetchMissingFiles } from './missing-files.js';
import type { Remote } from './remote.js';
import { isMergeOfBase } from './test-merge.js';

/** The commits of a pull request at `head`, from a checkout of that commit or of its test merge. */
export async function commitsOfPull(remote: Remote, pull: Pull, head: string): Promise<ChangeCommits> {
  const { sha: checkedOut, parents } = await readHead(remote.git);
  const mergedInto = checkedOut !== head && parents.length === 2 && parents[1] === head ? parents[0] : undefined;
  if (checkedOut !== head && !mergedInto) throw wrongCheckout(checkedOut, head);
  // The host's own note of the base goes stale until the head moves.
  const tip = await remote.tipOf(pull.base.ref);
  await remote.require([head, tip ?? mergedInto ?? pull.base.sha, mergedInto ?? head]);
  const isMerge =
    mergedInto && (await isMergeOfBase(remote, { commit: checkedOut, into: mergedInto, head }, pull, tip));
  const parent = isMerge ? mergedInto : undefined;
  const baseTip = tip ?? parent ?? pull.base.sha;
  await remote.require([baseTip]);
  const mergeBase = await remote.mergeBase(parent ?? baseTip, head);
  // A merge is judged as it is checked out, so what the base has gained since the branch began is no part of the change.
  const base = parent ?? mergeBase;
  const notes = [
    ...(tip ? [] : [`The tip of ${pull.base.ref} could not be read, so the policy at ${shortSha(baseTip)} applies.`]),
    ...(await fetchMissingFiles(remote, base, [head, baseTip, mergeBase])),
  ];
  return { base, baseTip, head, checkedOut, note: notes.join(' ') || undefined };
}

/** A commit that no pull request has as its head. */
export interface CommitRange {
  head: string;
  /** What it is compared with. Default: its first parent. */
  before?: string;
  /** It comes from a merge queue, where its parent may be a commit of the same pull request. */
  isQueued?: boolean;
}

/** A pushed or queued commit against the one before it. A first commit is its own base. */
export async function commitsOfRange(remote: Remote, { head, before, isQueued }: CommitRange): Promise<ChangeCommits> {
  const { sha: checkedOut, parents } = await readHead(remote.git);
  if (checkedOut !== head) throw wrongCheckout(checkedOut, head);
  // After a forced push, the commit before may be gone.
  const isGone = (commit: string): Promise<boolean> =>
    remote.require([commit]).then(
      () => false,
      () => true,
    );
  const isThere = before !== undefined && (isQueued || !(await isGone(before)));
  const base = isThere ? before : (parents[0] ?? head);
  await remote.require([base]);
  const notes = await fetchMissingFiles(remote, base);
  return { base, baseTip: base, head, checkedOut, note: notes.join(' ') || undefined };
}

/** From the commit object itself, since a shallow checkout hides its parents from other commands. */
async function readHead(git: Git): Promise<{ sha: string; parents: string[] }> {
  const sha = await commitOf(git, 'HEAD');
  if (!sha)
    throw new BlockedError({ message: 'Nothing is checked out', fix: 'Put actions/checkout before this step.' });
  const [header = ''] = (await git.text(['cat-file', 'commit', sha])).split('\n\n', 1);
  return {
    sha,
    parents: header.split('\n').flatMap((line) => (line.startsWith('parent ') ? line.slice('parent '.length) : [])),
  };
}

function wrongCheckout(checkedOut: string, head: string): BlockedError {
  const message = `The checkout is at ${shortSha(checkedOut)}, but the commit to judge is ${shortSha(head)}`;
  return new BlockedError({
    message,
    fix: 'Check out that commit, or its merge into the base as actions/checkout does by default.',
  });
}
