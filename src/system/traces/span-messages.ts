import { type JsonObject, jsonIn, objectsIn, setOwn, valueAt } from '../../domain/json.js';
import type { Span } from './otlp.js';

/** The messages that went into a span or came out of it, where it records them. */
export function messagesOf({ attributes }: Span, side: 'input' | 'output'): JsonObject[] {
  const whole =
    attributes[`gen_ai.${side}.messages`] ?? (side === 'input' ? attributes['ai.prompt.messages'] : undefined);
  if (whole !== undefined) return objectsIn(parsed(whole));
  const { 'ai.response.text': content, 'ai.response.toolCalls': calls } = attributes;
  if (side === 'output' && (content ?? calls) !== undefined)
    return [{ role: 'assistant', content, tool_calls: parsed(calls) }];
  return itemsOf(unflattened(attributes, `llm.${side}_messages.`), 'message').map((message) => ({
    ...message,
    content: message.content ?? itemsOf(message.contents, 'message_content'),
    contents: undefined,
    tool_calls: itemsOf(message.tool_calls, 'tool_call'),
  }));
}

/** Most exporters can hold a structure only as JSON in a text. */
export function parsed(value: unknown): unknown {
  return typeof value === 'string' ? (jsonIn(value) ?? value) : value;
}

/** OpenInference spells out each value's path in its key, as `llm.output_messages.0.message.role`. */
function unflattened(attributes: JsonObject, prefix: string): JsonObject {
  const root: JsonObject = {};
  for (const [key, value] of Object.entries(attributes)) {
    if (!key.startsWith(prefix)) continue;
    const steps = key.slice(prefix.length).split('.', 12);
    const last = steps.pop() ?? '';
    let holder = root;
    for (const step of steps) {
      const [inner = {}] = objectsIn([valueAt(holder, [step])]);
      setOwn(holder, step, inner);
      holder = inner;
    }
    setOwn(holder, last, value);
  }
  return root;
}

/** An object lists keys that are numbers in their order. */
function itemsOf(byIndex: unknown, wrapper: string): JsonObject[] {
  return objectsIn(Object.values(byIndex ?? {}).map((item) => valueAt(item, [wrapper])));
}
