import { randomUUID } from 'node:crypto';
import { createAgent } from '../../agents/create-agent.js';
import { loadConfig } from '../../config/load.js';
import { NO_AGENT } from '../../config/no-agent.js';
import type { AgentSettings } from '../../domain/agent-settings.js';
import type { CommonOptions } from '../../domain/options.js';
import { BlockedError } from '../../domain/problem.js';
import type { Settings } from '../../domain/settings.js';
import { Dialogue } from '../../replay/dialogue.js';
import { requireReady } from '../../replay/run-scenarios.js';
import { recordingPlanOf } from '../../standalone/run-terms.js';
import { stopIfInterrupted, type Workspace } from '../../system/workspace.js';

/** An agent that has started, and one conversation with it. */
export interface ChatAgent {
  dialogue: Dialogue;
  close(): Promise<void>;
}

/** The agent that confirms, since a scenario must hold for that one. A stand-in answers only where there is no other. */
export function chatAgentOf(settings: Settings): AgentSettings | undefined {
  return settings.agent ?? settings.repair.agent;
}

/** Starts the agent from the files as they are now. Its models are called live, as in the confirm stage. */
export async function startChatAgent(options: CommonOptions, outer: Workspace): Promise<ChatAgent> {
  const { settings } = await loadConfig(outer.cwd, options.config);
  const chosen = chatAgentOf(settings);
  if (!chosen) throw new BlockedError(NO_AGENT);
  const workspace = { ...outer, env: { ...outer.env, ...recordingPlanOf('confirm', settings, chosen)?.upstreams } };
  const userId = randomUUID();
  const agent = createAgent(chosen, { workspace, timeout: settings.timeout, userId, runtime: {} });
  // Ends a start or a turn that is under way.
  workspace.signal.addEventListener('abort', () => void agent.close());
  try {
    stopIfInterrupted(workspace);
    requireReady(await agent.start());
    const conversation = agent.open();
    return {
      dialogue: new Dialogue(conversation, settings.agent ? 'confirm' : 'repair', userId),
      close: () => conversation.end().finally(() => agent.close()),
    };
  } catch (thrown) {
    await agent.close();
    throw thrown;
  }
}
