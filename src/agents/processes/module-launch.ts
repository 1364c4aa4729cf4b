import { assetPath } from '../../system/assets.js';
import { Child } from '../../system/processes/child.js';
import type { Workspace } from '../../system/workspace.js';
import type { LineLaunch } from './line-process.js';

let spare: { child: Child; workspace: Workspace } | undefined;

export function moduleHostLaunch(): LineLaunch {
  return {
    argv: [process.execPath, assetPath('hosts/agents/module-host/main.js')],
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    descriptor: 3,
    isHost: true,
    started: takeSpare,
  };
}

/**
 * Starts a host before it is known to be needed, so that Node boots while the config and the suite are read.
 * It loads nothing of the user's until it is told to. Returns the function that ends it, if nobody took it.
 */
export function startSpareHost(workspace: Workspace): () => void {
  spare = { child: new Child(moduleHostLaunch(), workspace), workspace };
  return () => takeSpare(workspace)?.kill();
}

/** Only where it is the very process that would be started now. */
function takeSpare({ cwd, env }: Workspace): Child | undefined {
  if (spare?.workspace.cwd !== cwd || spare.workspace.env !== env) return undefined;
  const { child } = spare;
  spare = undefined;
  return child;
}
