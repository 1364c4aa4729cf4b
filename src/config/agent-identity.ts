import type { AgentSettings } from '../domain/agent-settings.js';

/** The agent that `--adapter` names. */
export function agentFromFlag(adapter: string): AgentSettings {
  return { module: adapter };
}

/** A short name for reports, without secrets. */
export function describeAgent(agent: AgentSettings): string {
  return agent.module;
}

/** The paths, relative to the working directory, at which the agent's entry file may be. */
export function entryFilesOf(agent: AgentSettings): string[] {
  return [agent.module.replace(/:[\w$]+$/, '')];
}

/** Whether the agent's behaviour comes from the checkout, so that it can be run on the base too. */
export function runsFromCheckout(agent: AgentSettings): boolean {
  return 'module' in agent;
}

/** The settings that say which agent is called. Its prompt, model and tools are not among them. */
export function identityOf(agent: AgentSettings): unknown {
  return { module: agent.module };
}
