import type { ToolCall } from '../../domain/agent.js';
import type { JsonObject } from '../../domain/json.js';
import { answerOf, callOf } from '../../domain/messages.js';
import type { Span } from './otlp.js';
import { messagesOf, parsed } from './span-messages.js';

/** What a span says of an agent's work, by the conventions of GenAI, OpenInference or the Vercel AI SDK. */
export interface Step extends Omit<Span, 'name' | 'attributes' | 'error'> {
  /** Missing for a span that follows none of them, such as that of a database query. */
  kind?: 'tool' | 'model' | 'agent';
  /** The tool that it ran. */
  call?: ToolCall;
  callId?: unknown;
  /** The calls that a model asked for. */
  asked?: ToolCall[];
  /** A model asked for calls, whether or not they are recorded. */
  asksForTools?: boolean;
  usage?: JsonObject;
}

export const NO_ARGUMENTS = "the span does not record them; turn on the instrumentation's capture of content";

const KEYS = {
  name: ['gen_ai.tool.name', 'tool.name', 'ai.toolCall.name'],
  id: ['gen_ai.tool.call.id', 'tool.id', 'tool_call.id', 'ai.toolCall.id'],
  arguments: ['gen_ai.tool.call.arguments', 'ai.toolCall.args', 'ai.toolCall.input', 'tool_arguments', 'input.value'],
  result: ['gen_ai.tool.call.result', 'ai.toolCall.result', 'ai.toolCall.output', 'tool_response', 'output.value'],
  finish: ['gen_ai.response.finish_reasons', 'llm.finish_reason', 'ai.response.finishReason'],
  input: ['gen_ai.usage.input_tokens', 'gen_ai.usage.prompt_tokens', 'llm.token_count.prompt'],
  output: ['gen_ai.usage.output_tokens', 'gen_ai.usage.completion_tokens', 'llm.token_count.completion'],
  total: ['gen_ai.usage.total_tokens', 'llm.token_count.total'],
};

export function stepOf(span: Span): Step {
  const { name, attributes, error, ...place } = span;
  const kind = kindOf(attributes);
  const first = (keys: readonly string[]): unknown =>
    keys.map((key) => attributes[key]).find((one) => one !== undefined);
  if (kind === undefined) return place;
  if (kind === 'tool') {
    const given = first(KEYS.arguments);
    const call = callOf({ name: first(KEYS.name) ?? name.replace(/^execute_tool /, ''), arguments: given });
    if (given === undefined || given === '__REDACTED__')
      Object.assign(call, { arguments: '', arguments_error: NO_ARGUMENTS });
    const failure = error ?? attributes['error.type'];
    const outcome = { result: parsed(first(KEYS.result)), error: failure === undefined ? undefined : String(failure) };
    return { ...place, kind, call: { ...call, ...outcome }, callId: first(KEYS.id) };
  }
  const counts = {
    input_tokens: first(KEYS.input),
    output_tokens: first(KEYS.output),
    total_tokens: first(KEYS.total),
  };
  const usage = Object.values(counts).some((count) => count !== undefined) ? counts : undefined;
  if (kind === 'agent') return { ...place, kind, usage };
  const asked = answerOf(messagesOf(span, 'output')).tool_calls;
  const asksForTools = asked?.length !== 0 || /tool|function/i.test(String(first(KEYS.finish)));
  return { ...place, kind, usage, asked, asksForTools };
}

function kindOf(attributes: JsonObject): Step['kind'] {
  const operation = String(attributes['gen_ai.operation.name'] ?? attributes['openinference.span.kind'] ?? '');
  const isOtherwiseKnown = /^(?:chat|text_completion|generate_content|LLM)$/.test(operation);
  if (/^(?:execute_tool|TOOL)$/.test(operation)) return 'tool';
  if (isOtherwiseKnown) return 'model';
  if (KEYS.name.some((key) => key in attributes)) return 'tool';
  if (/^(?:embeddings?|retriev|reranker|guardrail|evaluator|prompt|create_agent)/i.test(operation)) return undefined;
  if (operation !== '') return 'agent';
  return 'gen_ai.request.model' in attributes ? 'model' : undefined;
}
