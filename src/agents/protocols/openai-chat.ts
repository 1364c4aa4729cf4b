import { type JsonObject, objectsIn } from '../../domain/json.js';
import { completionIn, joinChunks } from '../../system/http/chat-chunks.js';
import { usageOf } from '../replies/usage.js';
import { NOT_RUN, type Protocol, replyIn, throwReported } from './protocol.js';

/** OpenAI's chat completions. */
export const openAiChat: Protocol = {
  open({ model, stream }) {
    const messages: JsonObject[] = [];
    const defaults = { model, ...(stream && { stream, stream_options: { include_usage: true } }) };
    return async ({ text, fields, ask }) => {
      messages.push({ role: 'user', content: text });
      const { events, isStream, isEnded } = await ask({
        body: { ...defaults, ...fields, messages: [...objectsIn(fields.messages), ...messages] },
      });
      throwReported(events);
      const completion = isStream ? joinChunks(events, isEnded) : completionIn(events[0]);
      if (!completion) return { reply: '' };
      const { message, results = [], usage } = completion;
      const own = [{ role: 'assistant', ...message }, ...results];
      const open = objectsIn(message.tool_calls).filter(({ id }) => !results.some((one) => one.tool_call_id === id));
      messages.push(...own, ...open.map(({ id }) => ({ role: 'tool', tool_call_id: id, content: NOT_RUN })));
      return { ...replyIn(own), usage: usageOf(usage) };
    };
  },
};
