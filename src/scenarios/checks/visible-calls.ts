import type { Reply } from '../../domain/agent.js';
import type { Check } from '../../domain/scenario.js';
import { kindOf } from './kinds.js';

/** The first reply whose tool calls are not known well enough to score the check. */
export function replyHidingCalls(check: Check, replies: readonly Reply[]): Reply | undefined {
  const kind = kindOf(check);
  if (!kind.readsCalls) return undefined;
  const limited = kind.limitedTools?.(check) ?? [];
  return replies.find((reply) => hasUnknownCalls(reply) || limited.some((tool) => mayHideCallOf(tool, reply)));
}

export function hasUnknownCalls({ tool_calls, trace_error }: Reply): boolean {
  return !tool_calls || trace_error !== undefined;
}

function mayHideCallOf(tool: string, { tool_calls = [], visible_tools, unread_names = [] }: Reply): boolean {
  if (tool_calls.some(({ name }) => name === tool)) return false;
  return unread_names.includes(tool) || (visible_tools !== undefined && !visible_tools.includes(tool));
}
