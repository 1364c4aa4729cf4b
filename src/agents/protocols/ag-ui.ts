import { randomUUID } from 'node:crypto';
import jsonPatch, { type Operation } from 'fast-json-patch';
import { type JsonObject, objectsIn, valueAt } from '../../domain/json.js';
import { textOf } from '../../domain/messages.js';
import { messageOf } from '../../domain/problem.js';
import { droppedStream } from '../../system/http/body.js';
import { malformed } from '../replies/malformed.js';
import { totalUsage } from '../replies/usage.js';
import { messagesOfRun } from './ag-ui-messages.js';
import { NOT_RUN, type Protocol, replyIn, reported, throwReported } from './protocol.js';

const DEFAULTS = { state: {}, tools: [], context: [], forwardedProps: {} };
const HEADERS = { accept: 'text/event-stream' };

const isLast = ({ type }: JsonObject): boolean => type === 'RUN_FINISHED' || type === 'RUN_ERROR';

/** The Agent-User Interaction protocol. Each turn is a run of one thread. */
export const agUi: Protocol = {
  open() {
    let messages: JsonObject[] = [];
    let threadId: unknown;
    let state: unknown;
    let interrupts: JsonObject[] = [];
    return async ({ text, conversation_id, correlation_id: runId, fields, ask }) => {
      messages.push({ id: randomUUID(), role: 'user', content: text });
      threadId ??= fields.threadId ?? conversation_id;
      // A scenario has only words, and taking them for an approval would be a guess.
      const resume = interrupts.splice(0).map(({ id }) => ({ interruptId: id, status: 'cancelled' }));
      const input = { ...DEFAULTS, ...fields, threadId, runId, messages, ...(resume.length > 0 && { resume }) };
      const body = state === undefined ? input : { ...input, state };
      const { events } = await ask({ body, headers: HEADERS, isLast });
      const end = endOf(events);
      const { all, own } = messagesOfRun(messages, events);
      interrupts = objectsIn(valueAt(end, ['outcome', 'interrupts']));
      messages = [...all, ...resultsFor(own, interrupts)];
      threadId = end.threadId ?? threadId;
      const changes = events.filter(({ type }) => type === 'STATE_SNAPSHOT' || type === 'STATE_DELTA');
      if (changes.length > 0) state = changes.reduce<unknown>(changed, body.state);
      // What a subagent writes goes to the agent that started it.
      const { reply, tool_calls } = replyIn(own.map((one) => (isOfSubagent(one) ? { ...one, content: '' } : one)));
      const asked = interrupts.map(({ message }) => textOf(message)).join('\n\n');
      const usage = totalUsage(objectsIn(end.usage));
      return { reply: reply || asked, tool_calls, data: end.result ?? state, usage, carriesCalls: true };
    };
  },
};

function endOf(events: readonly JsonObject[]): JsonObject {
  const end = events.find(isLast);
  if (end?.type === 'RUN_ERROR') throw reported(end);
  if (valueAt(end, ['outcome', 'type']) === 'cancelled') throw reported('The run was cancelled.');
  if (end) return end;
  throwReported(events);
  if (events.some(({ type }) => type === 'RUN_STARTED')) throw droppedStream();
  throw malformed('it has no event of the format "ag-ui". Check "url" and "protocol".');
}

function isOfSubagent({ role, subagentRunId }: JsonObject): boolean {
  return role === 'assistant' && Boolean(subagentRunId);
}

function changed(state: unknown, { type, snapshot, delta }: JsonObject): unknown {
  if (type === 'STATE_SNAPSHOT') return snapshot;
  try {
    return jsonPatch.applyPatch(state, delta as Operation[], true, false).newDocument;
  } catch (error) {
    throw malformed(`its STATE_DELTA does not fit the state: ${messageOf(error).split('\n', 1)[0]}`);
  }
}

function resultsFor(own: readonly JsonObject[], interrupts: readonly JsonObject[]): JsonObject[] {
  const taken = new Set([...own, ...interrupts].map(({ toolCallId }) => toolCallId));
  return own
    .flatMap(({ toolCalls }) => objectsIn(toolCalls))
    .filter(({ id }) => !taken.has(id))
    .map(({ id }) => ({ id: randomUUID(), role: 'tool', toolCallId: id, content: NOT_RUN, error: NOT_RUN }));
}
