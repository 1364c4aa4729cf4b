import type { Reply, Turn } from '../../domain/agent.js';
import { answerOf, fieldsOf, userTextOf } from '../../domain/messages.js';
import { malformed } from './malformed.js';
import { totalUsage } from './usage.js';

export const UNREAD_CALL =
  'its messages tell of a tool call in a form that is not known; report each call as { name, arguments }, or set "traces: otel"';
const UNCLEAR_START =
  "its messages do not hold the user's text as it was sent, so it is unclear which calls are this turn's; answer with { reply, tool_calls }";

/** This turn's part of a list of messages, which may hold the whole conversation. */
export function readMessageList(messages: readonly unknown[], turn: Turn): Reply {
  const { start, isCertain } = startOfTurn(messages, turn);
  const own = messages.slice(start);
  const { reply, tool_calls } = answerOf(own);
  if (reply === '' && !tool_calls?.length) {
    throw malformed('its messages hold no text and no tool call of the assistant for this turn.');
  }
  const usages = own.map(fieldsOf).map((message) => message.usage_metadata ?? message.usage);
  const usage = totalUsage(usages.filter(Boolean));
  if (tool_calls && isCertain) return { reply, tool_calls, usage };
  return { reply, usage, calls_hint: tool_calls ? UNCLEAR_START : UNREAD_CALL };
}

/** An agent may reword the user's message, or add user messages of its own after it. */
function startOfTurn(messages: readonly unknown[], { text, history }: Turn): { start: number; isCertain: boolean } {
  const said = messages.map(userTextOf);
  const exact = said.lastIndexOf(text);
  if (exact >= 0) return { start: exact + 1, isCertain: true };
  const last = said.findLastIndex((user) => user !== undefined);
  if (history.some(({ role, content }) => role === 'user' && content === said[last])) {
    throw malformed("its messages end with an earlier turn, and do not hold this turn's user message.");
  }
  // Calls before that message are an earlier turn's only if that turn's reply follows them.
  const before = answerOf(messages.slice(0, last + 1));
  return { start: last + 1, isCertain: before.tool_calls?.length === 0 || before.reply === history.at(-1)?.content };
}
