import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { fromRoot } from '../../domain/change.js';
import { BlockedError } from '../../domain/problem.js';
import { verifyReports } from '../../domain/settings.js';
import { escapeIgnore } from '../../domain/text.js';
import type { Inputs } from '../../gate/inputs.js';
import type { LocalGateOptions } from '../../gate/local.js';
import { Git } from '../../system/git/git.js';
import { patchBetween, treeOfFolder, withScratchIndex } from '../../system/git/trees.js';
import type { Workspace } from '../../system/workspace.js';
import { withWorktrees } from './worktrees.js';

/** A scratch checkout of the working tree, which one agent edits for as long as it holds a target. */
export class LeaseFolder {
  readonly #root: string;
  /** The working tree that the agent's edits are made to. */
  #from: string;

  /** `path` stands for the server's working directory. */
  private constructor(
    readonly path: string,
    readonly inputs: Inputs,
    readonly remove: () => Promise<void>,
  ) {
    this.#root = resolve(path, posix.relative(`/${inputs.repository.prefix}`, '/'));
    this.#from = inputs.change.tree;
  }

  /** The checkout lasts as long as the edit that the worktrees wait for, so that edit ends only on `remove`. */
  static open(options: LocalGateOptions, workspace: Workspace): Promise<LeaseFolder> {
    return new Promise((opened, failed) => {
      const removed: Promise<void> = withWorktrees(options, workspace, async (worktrees) => {
        const { inputs } = worktrees.request;
        const untilRemoved = (path: string): Promise<void> =>
          new Promise((end) => {
            const remove = (): Promise<void> => {
              end();
              return removed;
            };
            opened(new LeaseFolder(path, inputs, remove));
          });
        await worktrees.edit(inputs.change.tree, untilRemoved);
      }).catch(failed);
    });
  }

  /** The agent's edits so far. */
  async patch(): Promise<Buffer> {
    return patchBetween(this.inputs.repository.git, this.#from, await this.#tree());
  }

  /** Merges what the working tree has gained into the folder, and gives the files that now have conflict markers. */
  async catchUp(workingTree: string): Promise<string[]> {
    const { git } = this.inputs.repository;
    const GIT_DIR = await git.text(['rev-parse', '--absolute-git-dir']);
    const inFolder = new Git(this.#root, { ...git.env, GIT_DIR, GIT_WORK_TREE: this.#root });
    const [tree, input] = [await this.#tree(), await patchBetween(git, this.#from, workingTree)];
    return withScratchIndex(async (env) => {
      await inFolder.bytes(['read-tree', tree], { env });
      await inFolder.ask(['update-index', '-q', '--refresh'], { env });
      const isClean = (await inFolder.ask(['apply', '--3way', '--whitespace=nowarn'], { env, input })) !== undefined;
      const unmerged = await inFolder.entries(['ls-files', '-z', '--unmerged'], { env });
      // Where git cannot even mark the conflict, it writes nothing.
      if (isClean || unmerged.length > 0) this.#from = workingTree;
      return [...new Set(unmerged.map((entry) => entry.slice(entry.indexOf('\t') + 1)))];
    });
  }

  async #tree(): Promise<string> {
    const { repository, ignored, change, config } = this.inputs;
    if (!existsSync(this.#root))
      throw new BlockedError({ message: "The lease's folder is gone", fix: 'Release the target, and claim it again.' });
    const written = verifyReports(config.settings).map((pattern) => fromRoot(change, pattern));
    const leftOut = [...ignored.map(escapeIgnore), ...written].map((pattern) => `/${pattern}`);
    return treeOfFolder(repository, this.#root, this.#from, leftOut);
  }
}
