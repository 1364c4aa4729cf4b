import { isObject, type JsonObject, valueAt } from '../../domain/json.js';
import { textOf } from '../../domain/messages.js';
import { droppedStream } from './body.js';
import { joinCallFragments } from './call-fragments.js';

export interface Completion {
  message: JsonObject;
  finish_reason: unknown;
  usage: unknown;
  /** The messages of the role `tool` that an agent streamed beside its own. */
  results?: JsonObject[];
}

/** The completion in an answer that came whole, if it is one. */
export function completionIn(answer: unknown): Completion | undefined {
  const { message, finish_reason } = firstChoice(answer);
  return isObject(message) ? { message, finish_reason, usage: valueAt(answer, ['usage']) } : undefined;
}

/** The completion that a stream's chunks add up to. `isDone`: the stream ended with `[DONE]`. */
export function joinChunks(chunks: readonly unknown[], isDone: boolean): Completion {
  const choices = chunks.map(firstChoice);
  const finish_reason = choices.findLast((choice) => choice.finish_reason)?.finish_reason;
  if (!finish_reason && !isDone) throw droppedStream();
  const deltas = choices.map(({ delta }) => delta).filter(isObject);
  const own = deltas.filter(({ role }) => role !== 'tool');
  const content = own.map((delta) => textOf(delta.content) + textOf(delta.refusal)).join('');
  const fragments = own.flatMap(({ tool_calls, function_call }) =>
    Array.isArray(tool_calls) ? tool_calls : isObject(function_call) ? [{ function: function_call }] : [],
  );
  const tool_calls = fragments.length > 0 ? joinCallFragments(fragments) : undefined;
  return {
    message: { role: 'assistant', content: content || null, tool_calls },
    finish_reason: finish_reason ?? 'stop',
    usage: chunks.map((chunk) => valueAt(chunk, ['usage'])).findLast(isObject),
    results: deltas.filter(({ role }) => role === 'tool'),
  };
}

function firstChoice(answer: unknown): JsonObject {
  const choice = valueAt(answer, ['choices', 0]);
  return isObject(choice) ? choice : {};
}
