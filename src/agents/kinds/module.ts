import type { Agent } from '../../domain/agent.js';
import { splitTarget } from '../../domain/agent-settings.js';
import type { AgentContext } from '../context.js';
import { adapterPath } from '../processes/entry-points.js';
import { hostGreeter } from '../processes/host-greeting.js';
import { LineAgent } from '../processes/line-agent.js';
import { moduleHostLaunch } from '../processes/module-launch.js';

/** A JavaScript or TypeScript adapter, in a Node process of its own. */
export function moduleAgent(setting: string, context: AgentContext): Agent {
  const { target: file, factory = 'default' } = splitTarget(setting);
  const target = adapterPath(file, context.workspace.cwd);
  const greet = hostGreeter({ kind: 'module', file, target, factory }, context);
  return new LineAgent({ launch: moduleHostLaunch(context.workspace), greet }, context);
}
