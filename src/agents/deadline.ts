import { AgentFault } from '../domain/agent-errors.js';

const LEAST_START_TIME = 120_000;

/** The time limit of start-up and preflight: loading a framework takes longer than a quick turn. */
export function startLimit(turnLimit: number): number {
  return Math.max(turnLimit, LEAST_START_TIME);
}

export function formatLimit(milliseconds: number): string {
  return milliseconds % 1000 === 0 ? `${milliseconds / 1000}s` : `${milliseconds}ms`;
}

export function timedOut(limit: number): string {
  return `The turn timed out: no reply within ${formatLimit(limit)}.`;
}

/** What a turn gets when the agent is closed under it. */
export function stopped(): AgentFault {
  return new AgentFault('crash', 'The run was stopped.');
}

/** Waits for `work`, but no longer than `limit`. Gives undefined if that came first. */
export async function within<T>(limit: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), limit);
  });
  try {
    return await Promise.race([work, expiry]);
  } finally {
    clearTimeout(timer);
  }
}
