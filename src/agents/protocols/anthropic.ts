import { isObject, type JsonObject, jsonIn, objectsIn, valueAt } from '../../domain/json.js';
import { droppedStream } from '../../system/http/body.js';
import { usageOf } from '../replies/usage.js';
import { joined, NOT_RUN, type Protocol, replyIn, throwReported } from './protocol.js';

const HEADERS = { 'anthropic-version': '2023-06-01' };
/** The format requires a limit. */
const MAX_TOKENS = 4096;
const STREAMED_FIELDS = ['text', 'thinking', 'signature'];

const isLast = ({ type }: JsonObject): boolean => type === 'message_stop';

/** Anthropic's Messages API. */
export const anthropic: Protocol = {
  open({ model, stream }) {
    const messages: JsonObject[] = [];
    let results: JsonObject[] = [];
    return async ({ text, fields, ask }) => {
      messages.push({ role: 'user', content: results.length > 0 ? [...results, { type: 'text', text }] : text });
      results = [];
      const body = { model, max_tokens: MAX_TOKENS, stream, ...fields, messages };
      const { events, isStream, isEnded } = await ask({ body, headers: HEADERS, isLast });
      throwReported(events);
      if (isStream && !isEnded) throw droppedStream();
      const { content, usage } = isStream ? joinEvents(events) : (events[0] ?? {});
      const message = { role: 'assistant', content };
      messages.push(message);
      results = resultsFor(objectsIn(content));
      return { ...replyIn([message]), usage: usageOf(usage) };
    };
  },
};

function joinEvents(events: readonly JsonObject[]): JsonObject {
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
  return { content, usage: Object.fromEntries(counts) };
}

function resultsFor(blocks: readonly JsonObject[]): JsonObject[] {
  return blocks
    .filter(({ type, id }) => type === 'tool_use' && !blocks.some(({ tool_use_id }) => tool_use_id === id))
    .map(({ id }) => ({ type: 'tool_result', tool_use_id: id, content: NOT_RUN, is_error: true }));
}
