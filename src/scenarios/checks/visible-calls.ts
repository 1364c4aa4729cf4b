import type { Reply } from '../../domain/agent.js';
import type { Check } from '../../domain/scenario.js';
import { kindOf } from './kinds.js';

/** The first reply whose tool calls are not known well enough to score the check. */
export function replyHidingCalls(check: Check, replies: readonly Reply[]): Reply | undefined {
  const kind = kindOf(check);
  if (!kind.readsCalls) return undefined;
  return replies.find(({ tool_calls, trace_error, visible_tools }) => {
    if (!tool_calls || trace_error !== undefined) return true;
    if (!visible_tools) return false;
    const isSeen = (tool: string): boolean =>
      visible_tools.includes(tool) || tool_calls.some(({ name }) => name === tool);
    return !(kind.limitedTools?.(check) ?? []).every(isSeen);
  });
}
