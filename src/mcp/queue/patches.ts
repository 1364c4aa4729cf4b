import { messageOf } from '../../domain/problem.js';
import type { Git } from '../../system/git/git.js';
import { TOOL_FOLDERS, withScratchIndex } from '../../system/git/trees.js';

/** A tree with a patch, which may have been made against an older one; else git's reason. No file is touched. */
export async function merge(git: Git, tree: string, input: Buffer): Promise<{ tree: string } | { conflict: string }> {
  if (input.length === 0) return { tree };
  return withScratchIndex(async (env) => {
    await git.bytes(['read-tree', tree], { env });
    try {
      await git.bytes(['apply', '--cached', '--3way', '--whitespace=nowarn'], { env, input });
    } catch (thrown) {
      return { conflict: messageOf(thrown) };
    }
    return { tree: await git.text(['write-tree'], { env }) };
  });
}

/** A new file that no commit would hold. It could help a patch to pass here, and nowhere else. */
export async function ignoredAddition(git: Git, from: string, to: string): Promise<string | undefined> {
  const added = await git.entries(['diff-tree', '-r', '-z', '--name-only', '--diff-filter=A', from, to]);
  const ofTool = added.find((path) => path.split('/').some((name) => TOOL_FOLDERS.includes(name)));
  if (ofTool !== undefined || added.length === 0) return ofTool;
  const input = added.map((path) => `${path}\0`).join('');
  return (await git.ask(['check-ignore', '-z', '--stdin'], { input }))?.split('\0')[0];
}
