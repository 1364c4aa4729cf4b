import { isObject, type JsonObject } from '../../domain/json.js';
import { joined } from '../../domain/message-parts.js';

/** The state in which each kind of chunk leaves a tool's part. */
const TOOL_STATES = new Map<unknown, string>([
  ['tool-input-start', 'input-streaming'],
  ['tool-input-available', 'input-available'],
  ['tool-input-error', 'output-error'],
  ['tool-output-available', 'output-available'],
  ['tool-output-error', 'output-error'],
  ['tool-output-denied', 'output-denied'],
]);

/** The message that the chunks of a UI message stream add up to, as `useChat` would send it back. */
export function joinUiChunks(chunks: readonly JsonObject[]): JsonObject {
  const parts = new Parts();
  const message: JsonObject = { parts: parts.all };
  for (const chunk of chunks) {
    if (typeof chunk.messageId === 'string') message.id = chunk.messageId;
    if (isObject(chunk.messageMetadata))
      message.metadata = { ...(isObject(message.metadata) && message.metadata), ...chunk.messageMetadata };
    parts.add(chunk);
  }
  return message;
}

class Parts {
  readonly all: JsonObject[] = [];
  readonly #byId = new Map<string, JsonObject>();

  add(chunk: JsonObject): void {
    const type = String(chunk.type);
    const [, kind, step] = /^(text|reasoning)-(start|delta|end)$/.exec(type) ?? [];
    if (kind) this.#addText(kind, step === 'start', chunk);
    else if (TOOL_STATES.has(type)) this.#addTool(chunk);
    else if (type === 'start-step') this.all.push({ type: 'step-start' });
    else if (type.startsWith('data-') && !chunk.transient)
      Object.assign(this.#part(`${type} ${chunk.id}`, chunk.id === undefined), chunk);
    else if (/^(?:source-|file$)/.test(type)) this.all.push(chunk);
  }

  #addText(type: string, isNew: boolean, { id, delta, providerMetadata }: JsonObject): void {
    const part = this.#part(`${type} ${id}`, isNew);
    Object.assign(
      part,
      { type, text: joined(part.text, delta), state: 'done' },
      providerMetadata && { providerMetadata },
    );
  }

  #addTool({ type, toolName, dynamic, providerMetadata, preliminary: _, ...fields }: JsonObject): void {
    const key = `tool ${fields.toolCallId}`;
    // A model may use one id for several calls.
    const isNew = toolName !== undefined && (this.#byId.get(key)?.state ?? 'input-streaming') !== 'input-streaming';
    const part = this.#part(key, isNew);
    if (toolName !== undefined)
      Object.assign(part, dynamic ? { type: 'dynamic-tool', toolName } : { type: `tool-${toolName}` });
    if (providerMetadata && toolName !== undefined) part.callProviderMetadata = providerMetadata;
    // A result alone still tells of a call, whose name is then unknown.
    part.type ??= 'tool-';
    Object.assign(part, fields, { state: TOOL_STATES.get(type) });
  }

  #part(key: string, isNew: boolean): JsonObject {
    const known = isNew ? undefined : this.#byId.get(key);
    if (known) return known;
    const part = {};
    this.all.push(part);
    this.#byId.set(key, part);
    return part;
  }
}
