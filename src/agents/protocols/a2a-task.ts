import { signOfCall } from '../../domain/call-signs.js';
import { isObject, type JsonObject, objectsIn, valueAt } from '../../domain/json.js';
import { answerOf } from '../../domain/messages.js';
import { readToolCalls } from '../replies/tool-calls.js';
import { usageOf } from '../replies/usage.js';
import { type ProtocolReply, reported } from './protocol.js';

const NO_CALLS =
  'A2A has no place for tool calls; set "traces: otel", or add a data part { tool_calls: [...] } to each answer';
const FAILED = /^(?:failed|rejected|cancell?ed|auth-required)$/;

/** A task's state as version 0.3 writes it, such as `input-required`. Empty where the payload has none. */
export function stateOf(payload: JsonObject): string {
  const state = String(valueAt(payload, ['status', 'state']) ?? '');
  return state.replace('TASK_STATE_', '').replaceAll('_', '-').toLowerCase();
}

export function isSettled(state: string): boolean {
  return state === 'completed' || state === 'input-required' || FAILED.test(state);
}

/** What an agent has sent in one conversation. A task that goes on repeats its earlier messages and artifacts. */
export class TaskLog {
  taskId: unknown;
  #contextId: unknown;
  #state = '';
  #asked = '';
  /** By id, the parts of this turn's messages, and of all artifacts. */
  readonly #messages = new Map<unknown, JsonObject[]>();
  readonly #artifacts = new Map<unknown, JsonObject[]>();
  #earlier = new Map<unknown, JsonObject[]>();
  #closing: JsonObject[] = [];

  get continuation(): JsonObject {
    return { contextId: this.#contextId, taskId: this.#state === 'input-required' ? this.taskId : undefined };
  }

  get isRunning(): boolean {
    return this.#state !== '' && !isSettled(this.#state);
  }

  startTurn(messageId: string): void {
    const goesOn = this.#state === 'input-required';
    if (!goesOn) this.#artifacts.clear();
    this.#earlier = new Map(goesOn ? [...this.#earlier, ...this.#artifacts, ...this.#messages] : []);
    this.#messages.clear();
    [this.#asked, this.#state, this.#closing] = [messageId, '', []];
  }

  add(payload: JsonObject): void {
    this.#contextId = payload.contextId ?? this.#contextId;
    const history = objectsIn(payload.history);
    const at = history.findIndex(({ messageId }) => messageId === this.#asked);
    for (const message of history.slice(at + 1)) this.#addMessage(message);
    for (const { artifactId, parts } of objectsIn(payload.artifacts ?? [payload.artifact])) {
      const start = payload.append ? (this.#artifacts.get(artifactId) ?? []) : [];
      this.#artifacts.set(artifactId ?? Symbol(), start.concat(objectsIn(parts)));
    }
    if (Array.isArray(payload.parts)) [this.#state, this.#closing] = ['', this.#addMessage(payload)];
    if (!isObject(payload.status)) return;
    this.taskId = payload.taskId ?? payload.id;
    this.#state = stateOf(payload);
    this.#closing = isObject(payload.status.message) ? this.#addMessage(payload.status.message) : [];
  }

  toReply(): ProtocolReply {
    const closing = textIn(this.#closing);
    if (FAILED.test(this.#state)) throw reported(closing || `The task ended in the state "${this.#state}".`);
    const artifacts = [...this.#artifacts].map(([id, parts]) => addedTo(this.#earlier.get(id), parts));
    const messages = [...this.#messages.values()];
    const texts = new Set([...artifacts.map(textIn), closing].filter(Boolean));
    const found = readDataParts([...messages, ...artifacts].flat());
    // The other messages tell of progress, unless they are all that there is.
    const reply = [...texts].join('\n\n') || messages.map(textIn).findLast(Boolean) || JSON.stringify(found.data) || '';
    return { reply, ...found };
  }

  #addMessage({ messageId, role, parts }: JsonObject): JsonObject[] {
    if (/user/i.test(String(role)) || this.#earlier.has(messageId)) return [];
    this.#messages.set(messageId ?? Symbol(), objectsIn(parts));
    return objectsIn(parts);
  }
}

function addedTo(earlier: readonly JsonObject[] = [], parts: JsonObject[]): JsonObject[] {
  const isExtended = JSON.stringify(parts.slice(0, earlier.length)) === JSON.stringify(earlier);
  return isExtended ? parts.slice(earlier.length) : parts;
}

function textIn(parts: readonly JsonObject[]): string {
  const said = parts.filter((part) => typeof part.text === 'string' && !valueAt(part, ['metadata', 'adk_thought']));
  return said.map(({ text }) => text).join('');
}

/** Calls come as a list under `tool_calls`, or as Google's ADK sends them: a part for each call and each result. */
function readDataParts(all: readonly JsonObject[]): Omit<ProtocolReply, 'reply'> {
  const parts = all.filter(({ data }) => data !== undefined);
  const adkType = (part: JsonObject): unknown => valueAt(part, ['metadata', 'adk_type']);
  const marked = parts.filter((part) => /^function_(?:call|response)$/.test(String(adkType(part))));
  const content = marked.map((part) => ({
    [adkType(part) === 'function_call' ? 'functionCall' : 'functionResponse']: part.data,
  }));
  const others = parts.filter((part) => !marked.includes(part)).map(({ data }) => data);
  const lists = objectsIn(others).flatMap(({ tool_calls }) => (tool_calls ? [readToolCalls(tool_calls)] : []));
  const rest = others.filter((data) => !valueAt(data, ['tool_calls']));
  const adkCalls = answerOf([{ role: 'assistant', content }]).tool_calls;
  const tool_calls = rest.some((data) => signOfCall(data)) ? undefined : adkCalls?.concat(...lists);
  const usage = objectsIn(others)
    .map((data) => usageOf(data.usage))
    .findLast(Boolean);
  return { tool_calls, data: rest.at(-1), usage, calls_hint: NO_CALLS, carriesCalls: lists.length > 0 };
}
