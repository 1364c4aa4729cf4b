import type { Reply, ToolCall } from '../../domain/agent.js';
import { formatLimit } from '../../system/time.js';
import { callsIn, usagesIn } from '../../system/traces/calls.js';
import { totalUsage } from '../replies/usage.js';
import { MAX_WAIT } from './collector.js';
import type { TurnTrace } from './turn-trace.js';

/** A reply with the calls and the usage of its spans. `traces` are the conversation's, with this turn's last. */
export function withSpans(reply: Reply, traces: readonly TurnTrace[], address: string): Reply {
  const {
    tool_calls: reported = [],
    visible_tools: _visible,
    unread_names: _unread,
    calls_hint: _hint,
    ...rest
  } = reply;
  const trace_error = reply.trace_error ?? traces.find(({ error }) => error)?.error;
  if (trace_error !== undefined) return { ...rest, trace_error };
  const steps = traces.at(-1)?.steps ?? [];
  const calls = callsIn(steps);
  const calls_hint = whyUnknown(traces, address);
  if (calls_hint) return { ...rest, calls_hint };
  if (!calls)
    return {
      ...rest,
      calls_hint: "a model's span says that it asked for tools, but no span names them; export a span for each call",
    };
  return { ...rest, tool_calls: together(calls, reported), usage: reply.usage ?? totalUsage(usagesIn(steps)) };
}

function whyUnknown(traces: readonly TurnTrace[], address: string): string | undefined {
  const trace = traces.at(-1);
  const limit = formatLimit(MAX_WAIT);
  if (!trace || trace.steps.length === 0)
    return `no span of this turn arrived; have the agent export its spans as OTLP over HTTP to ${address}`;
  if (!trace.isWhole) return `a span's parent did not arrive within ${limit}; end every span of a turn with its reply`;
  // Where an earlier turn had spans of tools, this one would have them too.
  if (trace.steps.some(({ kind }) => kind) || traces.some(({ steps }) => steps.some(({ kind }) => kind === 'tool')))
    return undefined;
  return 'no span of this turn follows the conventions of GenAI or OpenInference; instrument the agent and its tools';
}

/** A call that the agent reports itself counts even without a span, and has its arguments where a span may not. */
function together(traced: readonly ToolCall[], reported: readonly ToolCall[]): ToolCall[] {
  const left = [...reported];
  const calls = traced.map((call) => {
    const at = left.findIndex(({ name }) => name === call.name);
    const [own] = at < 0 ? [] : left.splice(at, 1);
    return own && call.arguments_error !== undefined ? own : call;
  });
  return [...calls, ...left];
}
