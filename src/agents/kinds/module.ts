import type { Agent } from '../../domain/agent.js';
import { splitTarget } from '../../domain/agent-settings.js';
import { assetPath } from '../../system/assets.js';
import type { AgentContext } from '../context.js';
import { adapterPath } from '../processes/find-files.js';
import { hostGreeter } from '../processes/host-greeting.js';
import { LineAgent } from '../processes/line-agent.js';
import type { LineLaunch } from '../processes/line-process.js';

/** A JavaScript or TypeScript adapter, in a Node process of its own. */
export function moduleAgent(setting: string, context: AgentContext): Agent {
  const { target: file, factory = 'default' } = splitTarget(setting);
  const target = adapterPath(file, context.workspace.cwd);
  const launch: LineLaunch = {
    argv: [process.execPath, assetPath('hosts/agents/module-host/main.js')],
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    descriptor: 3,
    isHost: true,
  };
  return new LineAgent({ launch, greet: hostGreeter({ kind: 'module', file, target, factory }, context) }, context);
}
