import { isObject, type JsonObject, objectsIn } from '../../domain/json.js';
import { droppedStream } from '../../system/http/body.js';
import { usageOf } from '../replies/usage.js';
import { NOT_RUN, type Protocol, replyIn, reported, throwReported } from './protocol.js';

const isLast = ({ type }: JsonObject): boolean => /^response\.(?:completed|incomplete|failed)$/.test(String(type));

/** OpenAI's Responses API. Each request has the whole history, since not every server stores responses. */
export const openAiResponses: Protocol = {
  open({ model, stream }) {
    const input: JsonObject[] = [];
    return async ({ text, fields, ask }) => {
      input.push({ role: 'user', content: text });
      const { events, isStream, isEnded } = await ask({ body: { model, stream, ...fields, input }, isLast });
      const last = isStream ? events.find(isLast)?.response : events[0];
      const response = isObject(last) ? last : {};
      throwReported([...events, response]);
      if (isStream && !isEnded) throw droppedStream();
      if (/^(?:failed|cancelled|queued|in_progress)$/.test(String(response.status)))
        throw reported(`The response has the status "${response.status}".`);
      const output = outputOf(response, events);
      input.push(...output, ...resultsFor(output));
      return { ...replyIn(output), usage: usageOf(response.usage) };
    };
  },
};

/** Some servers leave out of the last event what they have streamed already. */
function outputOf(response: JsonObject, events: readonly JsonObject[]): JsonObject[] {
  const ofType = (wanted: string): JsonObject[] => events.filter(({ type }) => type === `response.${wanted}`);
  const streamed = objectsIn(ofType('output_item.done').map(({ item }) => item));
  const listed = objectsIn(response.output);
  const items = (listed.length >= streamed.length ? listed : streamed).map(withRole);
  const content = ofType('output_text.delta')
    .map(({ delta }) => delta)
    .join('');
  const hasText = items.some(({ type }) => type === 'message');
  return hasText || content === '' ? items : [...items, { role: 'assistant', content }];
}

function withRole(item: JsonObject): JsonObject {
  return item.type === 'message' ? { role: 'assistant', ...item } : item;
}

function resultsFor(output: readonly JsonObject[]): JsonObject[] {
  const answered = new Set(output.filter(({ type }) => /_output$/.test(String(type))).map(({ call_id }) => call_id));
  return output
    .filter(({ type, call_id }) => (type === 'function_call' || type === 'custom_tool_call') && !answered.has(call_id))
    .map(({ type, call_id }) => ({ type: `${type}_output`, call_id, output: NOT_RUN }));
}
