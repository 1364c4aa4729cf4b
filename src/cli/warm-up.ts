import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { startSpareHost } from '../agents/processes/module-launch.js';
import type { Workspace } from '../system/workspace.js';

/** Gives a `module` agent a head start, going by a glance at the config. A wrong guess costs only that process. */
export function warmUp(
  { config = 'greenproof.yml', adapter }: { config?: string; adapter?: string },
  workspace: Workspace,
): () => void {
  try {
    const isModule = adapter
      ? /\.[cm]?[jt]s\b/.test(adapter)
      : /\bmodule"?:/.test(readFileSync(resolve(workspace.cwd, config), 'latin1'));
    if (isModule) return startSpareHost(workspace);
  } catch {
    // Reading the config properly says what is wrong with it.
  }
  return () => {};
}
