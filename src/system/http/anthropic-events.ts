import { isObject, type JsonObject, jsonIn, objectsIn, valueAt } from '../../domain/json.js';
import { joined } from '../../domain/message-parts.js';

export const ANTHROPIC_HEADERS = { 'anthropic-version': '2023-06-01' };
const STREAMED_FIELDS = ['text', 'thinking', 'signature'];

export function isMessageStop({ type }: JsonObject): boolean {
  return type === 'message_stop';
}

/** The message that a stream of Anthropic's Messages API adds up to. */
export function joinMessageEvents(events: readonly JsonObject[]): JsonObject {
  const content: JsonObject[] = [];
  const byIndex = new Map<unknown, JsonObject>();
  const inputs = new Map<JsonObject, string>();
  for (const { index, content_block, delta } of events) {
    if (isObject(content_block)) {
      content.push(content_block);
      byIndex.set(index, content_block);
    }
    const block = byIndex.get(index);
    if (!block || !isObject(delta)) continue;
    for (const field of STREAMED_FIELDS) if (field in delta) block[field] = joined(block[field], delta[field]);
    if (delta.partial_json) inputs.set(block, joined(inputs.get(block), delta.partial_json));
  }
  for (const [block, text] of inputs) block.input = jsonIn(text) ?? text;
  // The counts are running totals, and a later event has null for those that it does not know.
  const usages = objectsIn(events.map((event) => event.usage ?? valueAt(event, ['message', 'usage'])));
  const counts = usages.flatMap((usage) => Object.entries(usage)).filter(([, count]) => count !== null);
  const stop_reason = events.map(({ delta }) => valueAt(delta, ['stop_reason'])).findLast(Boolean);
  return { content, usage: Object.fromEntries(counts), stop_reason };
}
