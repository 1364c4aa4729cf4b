import type { BaselinePlan } from '../../checkouts/baseline.js';
import type { ChangedFile } from '../../domain/change.js';
import { editTree, listTree, writeBlob } from '../../system/git/trees.js';

const FILE_MODE = '100644';

/** The head's tree with other texts in some files, and the base's version of some others. */
export async function alteredTree(
  { repository: { git }, change }: Pick<BaselinePlan, 'repository' | 'change'>,
  texts: readonly [path: string, text: string][],
  reverted: readonly ChangedFile[],
  serial: number,
): Promise<string> {
  const modes = new Map((await listTree(git, change.tree)).map(({ path, mode }) => [path, mode]));
  const put = reverted.flatMap(({ before }) => before ?? []);
  for (const [path, text] of texts) {
    // Python takes a file of the same size and second for the one that it has compiled.
    const padding = path.endsWith('.py') ? `\n#${' '.repeat(4 * serial)}.\n` : '';
    put.push({ path, mode: modes.get(path) ?? FILE_MODE, blob: await writeBlob(git, text + padding) });
  }
  const removed = reverted.flatMap(({ after }) => after?.path ?? []);
  return editTree(git, change.tree, removed, put);
}
