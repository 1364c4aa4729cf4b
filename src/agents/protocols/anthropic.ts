import { type JsonObject, objectsIn } from '../../domain/json.js';
import { ANTHROPIC_HEADERS, isMessageStop, joinMessageEvents } from '../../system/http/anthropic-events.js';
import { droppedStream } from '../../system/http/body.js';
import { usageOf } from '../replies/usage.js';
import { NOT_RUN, type Protocol, replyIn, throwReported } from './protocol.js';

/** The format requires a limit. */
const MAX_TOKENS = 4096;

/** Anthropic's Messages API. */
export const anthropic: Protocol = {
  open({ model, stream }) {
    const messages: JsonObject[] = [];
    let results: JsonObject[] = [];
    return async ({ text, fields, ask }) => {
      messages.push({ role: 'user', content: results.length > 0 ? [...results, { type: 'text', text }] : text });
      results = [];
      const body = { model, max_tokens: MAX_TOKENS, stream, ...fields, messages };
      const { events, isStream, isEnded } = await ask({ body, headers: ANTHROPIC_HEADERS, isLast: isMessageStop });
      throwReported(events);
      if (isStream && !isEnded) throw droppedStream();
      const { content, usage } = isStream ? joinMessageEvents(events) : (events[0] ?? {});
      const message = { role: 'assistant', content };
      messages.push(message);
      results = resultsFor(objectsIn(content));
      return { ...replyIn([message]), usage: usageOf(usage) };
    };
  },
};

function resultsFor(blocks: readonly JsonObject[]): JsonObject[] {
  return blocks
    .filter(({ type, id }) => type === 'tool_use' && !blocks.some(({ tool_use_id }) => tool_use_id === id))
    .map(({ id }) => ({ type: 'tool_result', tool_use_id: id, content: NOT_RUN, is_error: true }));
}
