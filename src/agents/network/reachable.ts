import type { AgentInfo } from '../../domain/agent.js';
import { type Destination, whyUnreachable } from '../../system/http/proxy.js';
import type { AgentContext } from '../context.js';
import { notReady, ready } from '../preflight.js';

/** The preflight of a server. It only connects, since a turn could have effects. */
export async function reachable(
  destination: Destination,
  { workspace }: AgentContext,
): Promise<AgentInfo['preflight']> {
  const reason = await whyUnreachable(destination, workspace.signal);
  return reason === undefined ? ready('The server accepts connections.') : notReady(reason);
}
