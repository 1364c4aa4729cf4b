import { assetPath } from '../../system/assets.js';
import { Child } from '../../system/processes/child.js';
import type { Workspace } from '../../system/workspace.js';
import type { LineLaunch } from './line-process.js';
import { projectNode } from './project-node.js';

let spare: { child: Child; workspace: Workspace } | undefined;

export function moduleHostLaunch(workspace: Workspace): LineLaunch {
  return {
    argv: [projectNode(workspace), assetPath('hosts/agents/module-host/main.js')],
    // On Windows a write to a plain pipe waits for the read that is pending on it. Elsewhere the two kinds are one.
    stdio: ['ignore', 'pipe', 'pipe', 'overlapped'],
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
  spare = { child: new Child(moduleHostLaunch(workspace), workspace), workspace };
  return () => takeSpare(workspace)?.kill();
}

/** Only where it is the very process that would be started now. */
function takeSpare({ cwd, env }: Workspace): Child | undefined {
  if (spare?.workspace.cwd !== cwd || spare.workspace.env !== env) return undefined;
  const { child } = spare;
  spare = undefined;
  return child;
}
