import { BlockedError } from '../../domain/problem.js';
import { commitOf } from '../../system/git/change.js';
import type { Git } from '../../system/git/git.js';

/** A commit of a branch, which may be a merge, against the one before it. */
export interface MergedChange {
  commit: string;
  parent: string;
  subject: string;
}

/** The last changes of a branch, the newest first. A first commit, and the end of a shallow clone, have nothing to compare with. */
export async function mergedChanges(git: Git, ref: string, last: number): Promise<MergedChange[]> {
  const tip = await commitOf(git, ref);
  if (!tip)
    throw new BlockedError({
      message: `Git knows no commit "${ref}"`,
      fix: 'Name a branch with --base, or commit first.',
    });
  const format = ['-z', '--no-show-signature', '--format=%H%n%P%n%s'];
  const entries = await git.entries(['log', '--first-parent', `--max-count=${last}`, ...format, tip, '--']);
  const changes = entries.flatMap((entry) => {
    const [commit = '', parents = '', subject = ''] = entry.split('\n');
    const [parent = ''] = parents.split(' ');
    return parent === '' ? [] : [{ commit, parent, subject }];
  });
  if (changes.length > 0) return changes;
  throw new BlockedError({
    message: 'There is no merged change to judge',
    fix: 'In a shallow clone, run git fetch --unshallow.',
  });
}
