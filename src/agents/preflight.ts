import type { AgentInfo, Runtime } from '../domain/agent.js';
import { AgentStartError } from '../domain/agent-errors.js';
import { isObject } from '../domain/json.js';
import type { Problem } from '../domain/problem.js';
import type { AgentContext } from './context.js';
import { shapeOf } from './replies/malformed.js';

type Preflight = AgentInfo['preflight'];

const RUNTIME_KEYS = ['provider', 'model'] as const;

export function ready(summary: string): Preflight {
  return { status: 'ready', summary, details: {} };
}

export function notReady(summary: string): Preflight {
  return { status: 'blocked', summary, details: {} };
}

/** Reads what an adapter's `preflight` returned. What is not understood is not ready. */
export function readPreflight(value: unknown): Preflight {
  if (value === undefined || value === null || value === true) return ready('The agent is ready.');
  if (value === false) return notReady("The adapter's preflight returned false.");
  if (!isObject(value) || typeof value.status !== 'string') {
    return notReady(`The adapter's preflight returned ${shapeOf(value)}. Return { status: "ready" }, or nothing.`);
  }
  return {
    status: value.status,
    summary: typeof value.summary === 'string' && value.summary ? value.summary : `The agent is ${value.status}.`,
    details: isObject(value.details) ? value.details : {},
  };
}

/** Reads what an adapter's `runtime` returned. */
export function readRuntime(value: unknown, file: string): Runtime | undefined {
  if (value === undefined || value === null) return undefined;
  const isText = (item: unknown): boolean => typeof item === 'string';
  const given = isObject(value) && Object.fromEntries(Object.entries(value).filter(([, item]) => item !== null));
  if (given && RUNTIME_KEYS.every((key) => isText(given[key] ?? ''))) {
    const { tools = [] } = given;
    if (Array.isArray(tools) && tools.every(isText)) return given;
  }
  const fix = 'Return { provider, model, tools }: two texts and a list of names, each optional.';
  throw new AgentStartError('runtime', { file, message: `The adapter's runtime returned ${shapeOf(value)}`, fix });
}

/** What is known of an agent that can say nothing of itself, and so cannot be told to use another model. */
export function declaredInfo(kind: string, preflight: Preflight, context: AgentContext): AgentInfo {
  const fix = `An agent of the kind "${kind}" chooses its own model. Leave the flag out.`;
  requireOverride(context.declaredRuntime, context.runtime, { fix });
  return { preflight, runtime: context.declaredRuntime, adapter: { adapter: kind } };
}

/** A report must not name a model that was asked for and never used. */
export function requireOverride(
  runtime: Runtime | undefined,
  wanted: AgentContext['runtime'],
  advice: Omit<Problem, 'message'>,
): void {
  for (const key of RUNTIME_KEYS) {
    const asked = wanted[key];
    if (!asked || runtime?.[key]?.toLowerCase() === asked.trim().toLowerCase()) continue;
    throw new AgentStartError('runtime', {
      ...advice,
      message: `--inner-${key} asks for "${asked}", but the adapter reports ${runtime?.[key] ? `"${runtime[key]}"` : `no ${key}`}`,
    });
  }
}
