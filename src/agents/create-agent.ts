import type { Agent } from '../domain/agent.js';
import { AgentStartError } from '../domain/agent-errors.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { problemsOf } from '../domain/problem.js';
import type { AgentContext } from './context.js';
import { stopped } from './deadline.js';
import { withEnvFiles } from './environment.js';

/** The agent that the settings describe. Nothing is loaded or started, and nothing fails, before `start()`. */
export function createAgent(settings: AgentSettings, context: AgentContext): Agent {
  let agent: Agent | undefined;
  let closed = false;
  return {
    async start() {
      try {
        const workspace = await withEnvFiles(context.workspace, settings.env_files);
        const loaded = await loadKind(settings, { ...context, workspace });
        if (closed) throw stopped();
        agent = loaded;
        return await agent.start();
      } catch (cause) {
        if (cause instanceof AgentStartError) throw cause;
        const [problem = { message: 'The agent could not be started' }] = problemsOf(cause);
        throw new AgentStartError('adapter', problem, { cause });
      }
    },
    open() {
      if (!agent) throw new Error('A conversation was opened before the agent had started.');
      return agent.open();
    },
    async close() {
      closed = true;
      await agent?.close();
    },
  };
}

/** Each kind is a chunk of its own, so that a run loads only the one it uses. */
async function loadKind(settings: AgentSettings, context: AgentContext): Promise<Agent> {
  return (await import('./kinds/module.js')).moduleAgent(settings.module, context);
}
