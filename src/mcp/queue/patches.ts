import { messageOf } from '../../domain/problem.js';
import type { Git } from '../../system/git/git.js';
import { TOOL_FOLDERS, withPatch, withScratchIndex } from '../../system/git/trees.js';

/** A tree with a patch, which may have been made against an older one; else git's reason. No file is touched. */
export async function merge(git: Git, tree: string, input: Buffer): Promise<{ tree: string } | { conflict: string }> {
  if (input.length === 0) return { tree };
  const threeWay = withScratchIndex(async (env) => {
    await git.bytes(['read-tree', tree], { env });
    await git.bytes(['apply', '--cached', '--3way', '--whitespace=nowarn'], { env, input });
    return git.text(['write-tree'], { env });
  });
  // Before version 2.32, git merges only in a working tree.
  return threeWay
    .catch(() => withPatch(git, tree, input))
    .then(
      (merged) => ({ tree: merged }),
      (thrown: unknown) => ({ conflict: messageOf(thrown) }),
    );
}

/** A new file that no commit would hold. It could help a patch to pass here, and nowhere else. */
export async function ignoredAddition(git: Git, from: string, to: string): Promise<string | undefined> {
  const added = await git.entries(['diff-tree', '-r', '-z', '--name-only', '--diff-filter=A', from, to]);
  const ofTool = added.find((path) => path.split('/').some((name) => TOOL_FOLDERS.includes(name)));
  if (ofTool !== undefined || added.length === 0) return ofTool;
  const input = added.map((path) => `${path}\0`).join('');
  return (await git.ask(['check-ignore', '-z', '--stdin'], { input }))?.split('\0')[0];
}
