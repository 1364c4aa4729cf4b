import { BlockedError } from '../domain/problem.js';
import { shortSha } from '../domain/text.js';
import { commitOf } from '../system/git/change.js';
import type { Pull } from './host.js';
import type { Remote } from './remote.js';

/** A checkout of the host's merge of a pull request. */
export interface TestMerge {
  commit: string;
  /** Its first parent. */
  into: string;
  head: string;
}

/**
 * Whether the merge may be compared with its first parent. A host can serve the old merge after the base branch has
 * changed, and the faults of the old base would then count as older than the change.
 * It is false for such a merge that has just the head's files. Any other holds code that will never be merged, and is refused.
 */
export async function isMergeOfBase(
  remote: Remote,
  merge: TestMerge,
  pull: Pull,
  tip: string | undefined,
): Promise<boolean> {
  const { git } = remote;
  const known = tip ?? (await commitOf(git, `refs/remotes/origin/${pull.base.ref}`));
  if (merge.into === (known ?? pull.base.sha)) return true;
  if (known && (await isOnBranch(remote, merge, known))) return true;
  const [merged, own] = (await git.text(['rev-parse', `${merge.commit}^{tree}`, `${merge.head}^{tree}`])).split('\n');
  if (merged === own) return false;
  const doubt = known ? 'is not the base that it has' : 'cannot be shown to be the base that it has';
  throw new BlockedError({
    message: `The checkout merges this pull request into ${shortSha(merge.into)}, which ${doubt} on ${pull.base.ref}`,
    fix: known
      ? 'Its base has changed since that merge was made. Push a commit, or close and reopen the pull request; a re-run takes the same merge.'
      : `The tip of ${pull.base.ref} could not be read. Give the job "contents: read", or check out with "fetch-depth: 0".`,
  });
}

/** The branch may have moved on since, as long as it has gained none of the head's commits. */
async function isOnBranch(remote: Remote, { into, head }: TestMerge, tip: string): Promise<boolean> {
  return (await remote.contains(tip, into)) && remote.contains(into, await remote.mergeBase(tip, head));
}
