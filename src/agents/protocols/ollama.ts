import { isObject, type JsonObject, objectsIn } from '../../domain/json.js';
import { callOf, textOf } from '../../domain/messages.js';
import { droppedStream } from '../../system/http/body.js';
import { usageOf } from '../replies/usage.js';
import { NOT_RUN, type Protocol, replyIn, throwReported } from './protocol.js';

/** Ollama's `/api/chat`, which streams unless it is told not to. */
export const ollama: Protocol = {
  open({ model, stream }) {
    const messages: JsonObject[] = [];
    return async ({ text, fields, ask }) => {
      messages.push({ role: 'user', content: text });
      const isLast = ({ done }: JsonObject): boolean => done === true;
      const body = { model, stream, ...fields, messages: [...objectsIn(fields.messages), ...messages] };
      const { events, isStream, isEnded } = await ask({ body, isLast });
      throwReported(events);
      const last = events.at(-1) ?? {};
      if (!isEnded && (isStream || last.done === false)) throw droppedStream();
      const pieces = events.map(({ message }) => message).filter(isObject);
      const said = pieces.filter(({ role }) => role !== 'tool');
      const results = pieces.filter(({ role }) => role === 'tool');
      const tool_calls = said.flatMap((piece) => objectsIn(piece.tool_calls));
      const content = said.map((piece) => textOf(piece.content)).join('');
      const own = [{ role: 'assistant', content, ...(tool_calls.length > 0 && { tool_calls }) }, ...results];
      const open = tool_calls.slice(results.length);
      messages.push(...own, ...open.map((call) => ({ role: 'tool', tool_name: callOf(call).name, content: NOT_RUN })));
      const usage = usageOf({ input_tokens: last.prompt_eval_count, output_tokens: last.eval_count });
      return { ...replyIn(own), usage };
    };
  },
};
