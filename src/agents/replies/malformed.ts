import { AgentFault } from '../../domain/agent-errors.js';
import { isObject } from '../../domain/json.js';
import { truncate } from '../../domain/text.js';

export function malformed(reason: string): AgentFault {
  return new AgentFault('protocol', `The reply is malformed: ${reason}`);
}

/** What a value is, without its content, which may hold a secret. */
export function shapeOf(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  if (!isObject(value)) return typeof value === 'string' ? 'text' : `a ${typeof value}`;
  const keys = Object.keys(value);
  return keys.length === 0 ? 'an empty object' : `an object with the keys ${truncate(keys.join(', '), 200)}`;
}
