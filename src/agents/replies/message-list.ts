import type { Reply, Turn } from '../../domain/agent.js';
import { answerOf, fieldsOf, userTextOf } from '../../domain/messages.js';
import { malformed } from './malformed.js';
import { totalUsage } from './usage.js';

/** This turn's part of a list of messages, which may hold the whole conversation. */
export function readMessageList(messages: readonly unknown[], turn: Turn): Reply {
  const own = messages.slice(startOfTurn(messages, turn));
  const answer = answerOf(own);
  if (answer.reply === '' && answer.tool_calls.length === 0) {
    throw malformed('its messages hold no text and no tool call of the assistant for this turn.');
  }
  const usages = own.map(fieldsOf).map((message) => message.usage_metadata ?? message.usage);
  return { ...answer, usage: totalUsage(usages.filter(Boolean)) };
}

/** An agent may reword the user's message, or add user messages of its own after it. */
function startOfTurn(messages: readonly unknown[], { text, history }: Turn): number {
  const said = messages.map(userTextOf);
  const exact = said.lastIndexOf(text);
  if (exact >= 0) return exact + 1;
  const last = said.findLastIndex((user) => user !== undefined);
  if (history.some(({ role, content }) => role === 'user' && content === said[last])) {
    throw malformed("its messages end with an earlier turn, and do not hold this turn's user message.");
  }
  return last + 1;
}
