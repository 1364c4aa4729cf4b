import type { Reply, Turn } from '../../domain/agent.js';
import { AgentFault } from '../../domain/agent-errors.js';
import { isObject, type JsonObject } from '../../domain/json.js';
import { answerOf, errorTextOf, fieldsOf } from '../../domain/messages.js';
import { malformed, shapeOf } from './malformed.js';
import { readMessageList } from './message-list.js';
import { isSet, readToolCalls } from './tool-calls.js';
import { usageOf } from './usage.js';

const CONTRACT = 'Give text, or { reply, tool_calls }.';

/** Checks what an agent answered, and throws an `AgentFault` where that is no reply. */
export function readReply(answer: unknown, turn: Turn): Reply {
  if (typeof answer === 'string') return { reply: answer };
  if (Array.isArray(answer)) return readMessageList(answer, turn);
  if (!isObject(answer)) throw malformed(`it is ${shapeOf(answer)}. ${CONTRACT}`);
  if (isSet(answer.error)) throw new AgentFault('exception', errorTextOf(answer.error));
  if ('reply' in answer) return readFields(answer);
  if (Array.isArray(answer.messages)) return readState(answer, answer.messages, turn);
  if ('content' in fieldsOf(answer)) return readLastMessage(answer, turn);
  const found = Object.keys(answer).length === 0 ? 'it is empty' : `it is ${shapeOf(answer)}, without "reply"`;
  throw malformed(`${found}. ${CONTRACT}`);
}

function readFields({ reply: text, tool_calls, trace_error, data, usage }: JsonObject): Reply {
  if (typeof text !== 'string') throw malformed(`"reply" is ${shapeOf(text)}. ${CONTRACT}`);
  const reply: Reply = { reply: text };
  if (tool_calls !== undefined && tool_calls !== null) reply.tool_calls = readToolCalls(tool_calls);
  if (isSet(trace_error)) reply.trace_error = errorTextOf(trace_error);
  if (data !== undefined) reply.data = data;
  if (usage !== undefined) reply.usage = usageOf(usage);
  return reply;
}

/** LangGraph's state, or any other object around a list of messages. */
function readState(state: JsonObject, messages: readonly unknown[], turn: Turn): Reply {
  const reply = readMessageList(messages, turn);
  const data = state.data ?? state.structuredResponse ?? state.structured_response;
  const listed = state.tool_calls ?? state.toolCalls;
  // A state's own list may cover the whole conversation, so it counts only where the messages show no call at all.
  const isListedApart = listed !== undefined && listed !== null && !answerOf(messages).tool_calls?.length;
  const tool_calls = isListedApart ? readToolCalls(listed) : reply.tool_calls;
  return { ...reply, tool_calls, data, usage: usageOf(state.usage) ?? reply.usage };
}

/** One message does not show what was called before it, so it cannot say that nothing was. */
function readLastMessage(message: JsonObject, turn: Turn): Reply {
  const reply = readMessageList([message], turn);
  return reply.tool_calls?.length ? reply : { ...reply, tool_calls: undefined };
}
