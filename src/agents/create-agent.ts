import type { Agent } from '../domain/agent.js';
import { AgentStartError } from '../domain/agent-errors.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { problemsOf } from '../domain/problem.js';
import type { AgentContext } from './context.js';
import { stopped } from './deadline.js';
import { withEnvFiles } from './environment.js';
import { reportingAdvice } from './reporting-advice.js';

/** The agent that the settings describe. Nothing is loaded or started, and nothing fails, before `start()`. */
export function createAgent(settings: AgentSettings, context: AgentContext): Agent {
  let agent: Agent | undefined;
  let closed = false;
  return {
    advice: reportingAdvice(settings),
    async start() {
      try {
        const workspace = await withEnvFiles(context.workspace, settings.env_files);
        const { processes, runtime: declaredRuntime } = settings;
        const loaded = await load(settings, { ...context, workspace, processes, declaredRuntime });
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

async function load(settings: AgentSettings, context: AgentContext): Promise<Agent> {
  if (!settings.traces) return loadWithServer(settings, context);
  return (await import('./traces/traced-agent.js')).tracedAgent(settings, context, loadWithServer);
}

async function loadWithServer(settings: AgentSettings, context: AgentContext): Promise<Agent> {
  if (!settings.start) return loadKind(settings, context);
  return (await import('./network/served-agent.js')).servedAgent(settings, settings.start, context, loadKind);
}

/** Each kind is a chunk of its own, so that a run loads only the one it uses. */
async function loadKind(settings: AgentSettings, context: AgentContext): Promise<Agent> {
  const { module = '', python, command, exec, http, websocket, openai, codex } = settings;
  if (codex) return (await import('./kinds/codex.js')).codexAgent(codex, context);
  if (python) return (await import('./kinds/python.js')).pythonAgent(python, settings.interpreter, context);
  if (command) return (await import('./kinds/command.js')).commandAgent(command, context);
  if (exec) return (await import('./kinds/exec.js')).execAgent(exec, context);
  if (http?.protocol) return (await import('./kinds/protocol.js')).protocolAgent(http, http.protocol, context);
  if (http) return (await import('./kinds/http.js')).httpAgent(http, context);
  if (websocket) return (await import('./kinds/websocket.js')).websocketAgent(websocket, context);
  if (openai) return (await import('./kinds/openai.js')).openAiAgent(openai, context);
  return (await import('./kinds/module.js')).moduleAgent(module, context);
}
