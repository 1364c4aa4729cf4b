import type { ToolCall } from '../../domain/agent.js';
import { isObject, type JsonObject } from '../../domain/json.js';
import { callOf, errorTextOf } from '../../domain/messages.js';
import { malformed, shapeOf } from './malformed.js';

const FAILED_STATUS = /^(?:error|failed|failure)$/i;

/** Reads calls in our own form, OpenAI's, Anthropic's, LangChain's or that of Tinkerloop's traces. */
export function readToolCalls(list: unknown): ToolCall[] {
  if (!Array.isArray(list)) throw malformed(`tool_calls is ${shapeOf(list)}. It must be a list.`);
  return list.map((item, index) => {
    const call = isObject(item) ? readCall(item) : undefined;
    if (call?.name) return call;
    throw malformed(`tool_calls[${index}] is ${shapeOf(item)}. It must be { name, arguments }.`);
  });
}

export function isSet(value: unknown): boolean {
  return value !== undefined && value !== null && value !== false && value !== '';
}

function readCall(item: JsonObject): ToolCall {
  const call = callOf(item);
  const result = 'result' in item ? item.result : (item.raw_result ?? item.output);
  if (result !== undefined) call.result = result;
  if (typeof item.arguments_error === 'string') call.arguments_error = item.arguments_error;
  if (isSet(item.error)) call.error = errorTextOf(item.error);
  if ('tool_name' in item) addTrace(call, item);
  return call;
}

function addTrace(call: ToolCall, { duration_ms, status, user_safe_summary }: JsonObject): void {
  const trace = {
    duration_ms: typeof duration_ms === 'number' ? duration_ms : 0,
    status: typeof status === 'string' ? status : null,
    user_safe_summary: typeof user_safe_summary === 'string' ? user_safe_summary : null,
  };
  call.trace = trace;
  if (trace.status && FAILED_STATUS.test(trace.status)) call.error ??= trace.user_safe_summary || trace.status;
}
