import { randomUUID } from 'node:crypto';
import { type JsonObject, objectsIn, valueAt } from '../../domain/json.js';
import { textOf } from '../../domain/messages.js';
import { droppedStream } from '../../system/http/body.js';
import { malformed } from '../replies/malformed.js';
import { usageOf } from '../replies/usage.js';
import { type Answer, NOT_RUN, type Protocol, replyIn, reported, throwReported } from './protocol.js';
import { joinUiChunks } from './ui-message.js';

const TEXT_ALONE = 'a text stream has no tool calls; answer with toUIMessageStreamResponse(), or set "traces: otel"';
const VERSION_4 = /^[0-9a-k]:["{[].*\n[0-9a-k]:["{[]/;
const SETTLED = /^output-/;

/** The chat route of the Vercel AI SDK, as `useChat` calls it. */
export const aiSdk: Protocol = {
  open() {
    const messages: JsonObject[] = [];
    return async ({ text, conversation_id: id, fields, ask }) => {
      messages.push({ id: randomUUID(), role: 'user', parts: [{ type: 'text', text }] });
      const answer = await ask({ body: { id, trigger: 'submit-message', ...fields, messages } });
      const message = messageIn(answer);
      const parts = objectsIn(message.parts);
      messages.push({ id: randomUUID(), ...message, role: 'assistant', parts: parts.map(settled) });
      const reply = replyIn(parts.map((part) => ({ role: 'assistant', parts: [part] })));
      const usage = usageOf(valueAt(message, ['metadata', 'totalUsage']) ?? valueAt(message, ['metadata', 'usage']));
      if (answer.text !== undefined) return { reply: reply.reply, calls_hint: TEXT_ALONE };
      return { ...reply, usage, data: dataIn(parts), carriesCalls: true };
    };
  },
};

function messageIn({ events, isStream, isEnded, text }: Answer): JsonObject {
  if (text !== undefined && VERSION_4.test(text))
    throw malformed('it is a data stream of version 4 of the AI SDK. The protocol "ai-sdk" reads version 5 and later.');
  if (text !== undefined) return { parts: [{ type: 'text', text }] };
  throwReported(events);
  const [first = {}] = events;
  if (!isStream && first.type === undefined) return objectsIn(first.messages ?? events).findLast(isAnswer) ?? {};
  const aborted = events.find(({ type, finishReason }) => type === 'abort' || finishReason === 'error');
  if (aborted) throw reported(textOf(aborted.reason) || 'The server gave up the answer.');
  if (!isEnded && !events.some(({ type }) => type === 'finish')) throw droppedStream();
  return joinUiChunks(events);
}

function isAnswer({ role }: JsonObject, index: number, all: readonly JsonObject[]): boolean {
  return role === 'assistant' && index === all.length - 1;
}

function settled(part: JsonObject): JsonObject {
  if (part.toolCallId === undefined || SETTLED.test(String(part.state))) return part;
  return { ...part, state: 'output-error', errorText: NOT_RUN };
}

/** The last `data-NAME` part of each name. */
function dataIn(parts: readonly JsonObject[]): JsonObject | undefined {
  const named = parts.filter(({ type }) => String(type).startsWith('data-'));
  const entries = named.map(({ type, data }) => [String(type).slice('data-'.length), data]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
