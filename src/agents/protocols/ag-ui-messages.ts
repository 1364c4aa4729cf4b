import { randomUUID } from 'node:crypto';
import { type JsonObject, objectsIn } from '../../domain/json.js';
import { joined } from '../../domain/message-parts.js';
import { textOf } from '../../domain/messages.js';

interface Call {
  id: unknown;
  type: 'function';
  function: { name: unknown; arguments: string };
}

/** The thread after a run, and the messages that the run added. `before` ends with the user's message. */
export function messagesOfRun(
  before: readonly JsonObject[],
  events: readonly JsonObject[],
): { all: JsonObject[]; own: JsonObject[] } {
  const streamed = streamedMessages(events);
  const last = events.findLastIndex(({ type }) => type === 'MESSAGES_SNAPSHOT');
  if (last < 0) return { all: [...before, ...streamed], own: streamed };
  const snapshot = objectsIn(events[last]?.messages);
  const later = streamedMessages(events.slice(last)).filter(({ id }) => !snapshot.some((one) => one.id === id));
  return { all: [...snapshot, ...later], own: withUnstreamed(streamed, addedIn(snapshot, before)) };
}

/** A server may give the messages new ids. */
function addedIn(snapshot: readonly JsonObject[], before: readonly JsonObject[]): JsonObject[] {
  const asked = before.at(-1);
  const at = snapshot.findLastIndex(
    ({ id, role, content }) => id === asked?.id || (role === 'user' && textOf(content) === asked?.content),
  );
  const known = new Set(before.map(({ id }) => id));
  return snapshot.slice(at + 1).filter(({ id, role }) => role !== 'user' && (at >= 0 || !known.has(id)));
}

/** A snapshot repeats what was streamed, and may hold calls that were not. */
function withUnstreamed(streamed: readonly JsonObject[], added: readonly JsonObject[]): JsonObject[] {
  const calls = new Set(streamed.flatMap(({ toolCalls }) => objectsIn(toolCalls)).map(({ id }) => id));
  const results = new Set(streamed.map(({ toolCallId }) => toolCallId));
  const hasText = streamed.some(({ role, content }) => role === 'assistant' && content);
  const rest = added.flatMap((message): JsonObject[] => {
    if (message.role === 'tool') return results.has(message.toolCallId) ? [] : [message];
    const toolCalls = objectsIn(message.toolCalls).filter(({ id }) => !calls.has(id));
    return [{ ...message, toolCalls, ...(hasText && { content: '' }) }];
  });
  const isResult = ({ role }: JsonObject): boolean => role === 'tool';
  const all = [...streamed, ...rest];
  return [...all.filter((one) => !isResult(one)), ...all.filter(isResult)];
}

function streamedMessages(events: readonly JsonObject[]): JsonObject[] {
  const messages = new Map<unknown, JsonObject>();
  const calls = new Map<unknown, Call>();
  // A chunk names its message or its call only where that changes.
  let message: JsonObject | undefined;
  let call: Call | undefined;
  function messageFor(id: unknown, { role, subagentRunId }: JsonObject): JsonObject {
    const found = messages.get(id) ?? { id: id ?? randomUUID(), role: role ?? 'assistant', subagentRunId };
    messages.set(found.id, found);
    return found;
  }
  for (const event of events) {
    const { type, messageId, toolCallId, toolCallName: name, delta } = event;
    if (/^TEXT_MESSAGE_(?:START|CONTENT|CHUNK)$/.test(String(type))) {
      message = messageFor(messageId ?? message?.id, event);
      message.content = joined(message.content, delta);
    } else if (/^TOOL_CALL_(?:START|ARGS|CHUNK)$/.test(String(type))) {
      call = type === 'TOOL_CALL_START' ? undefined : calls.get(toolCallId ?? call?.id);
      if (!call) {
        call = { id: toolCallId, type: 'function', function: { name, arguments: '' } };
        calls.set(toolCallId, call);
        const parent = messageFor(event.parentMessageId ?? undefined, event);
        parent.toolCalls = [...objectsIn(parent.toolCalls), call];
      }
      call.function.arguments = joined(call.function.arguments, delta);
    } else if (type === 'TOOL_CALL_RESULT') {
      const id = messages.has(messageId) ? undefined : messageId;
      Object.assign(messageFor(id, { ...event, role: 'tool' }), { toolCallId, content: event.content });
    }
  }
  return [...messages.values()];
}
