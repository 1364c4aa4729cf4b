import { AgentFault } from '../domain/agent-errors.js';
import { formatLimit } from '../system/time.js';

const MIN_START_TIME = 120_000;

/** The time limit of start-up and preflight: loading a framework takes longer than a quick turn. */
export function startLimit(turnLimit: number): number {
  return Math.max(turnLimit, MIN_START_TIME);
}

export function timedOut(limit: number): string {
  return `The turn timed out: no reply within ${formatLimit(limit)}.`;
}

/** What a turn gets when the agent is closed under it. */
export function stopped(): AgentFault {
  return new AgentFault('crash', 'The run was stopped.');
}
