import { isObject, valueAt } from '../../domain/json.js';
import { assistantTextsOf, type Exchange, exchangesOf } from '../../domain/messages.js';
import { BlockedError, messageOf } from '../../domain/problem.js';
import { callsIn } from '../../system/traces/calls.js';
import { type Span, spansIn } from '../../system/traces/otlp.js';
import { messagesOf, parsed } from '../../system/traces/span-messages.js';
import { stepOf } from '../../system/traces/steps.js';
import type { JsonRecord } from './records.js';

const CONVERSATION_KEYS = ['gen_ai.conversation.id', 'session.id'];

interface TracedTurn {
  conversation: unknown;
  /** The earlier turns, as the model was shown them. */
  earlier: Exchange[];
  exchange: Exchange;
}

/** The conversations in a file of OTLP exports. Each trace that holds an agent's work is one turn. */
export function conversationsInTraces(file: string, records: readonly JsonRecord[]): Exchange[][] {
  const turns = tracesIn(file, records).flatMap((spans) => turnOf(spans) ?? []);
  const spoken = turns.filter(({ exchange }) => exchange.user.trim() !== '');
  if (spoken.length === 0) {
    const fix = 'Export GenAI or OpenInference spans, with the capture of message content turned on.';
    throw new BlockedError({ file, message: "No span holds a user's message", fix });
  }
  const conversations: Exchange[][] = [];
  const byKey = new Map<string, Exchange[]>();
  const keyOf = (conversation: unknown, exchanges: readonly Exchange[]): string =>
    JSON.stringify(conversation ?? exchanges.map(({ user, reply }) => [user, reply]));
  // Without an id, a turn goes on with the conversation that its history repeats.
  for (const { conversation, earlier, exchange } of spoken) {
    const key = keyOf(conversation, earlier);
    const exchanges = byKey.get(key) ?? earlier;
    if (!byKey.delete(key)) conversations.push(exchanges);
    exchanges.push(exchange);
    byKey.set(keyOf(conversation, exchanges), exchanges);
  }
  // The turns without text stay in the count of what was left out.
  conversations[0]?.push(
    ...turns.filter(({ exchange }) => exchange.user.trim() === '').map(({ exchange }) => exchange),
  );
  return conversations;
}

function tracesIn(file: string, records: readonly JsonRecord[]): Span[][] {
  const spans = records.flatMap(({ value, line }) => {
    try {
      return [value].flat().flatMap(spansIn);
    } catch (cause) {
      const fix = 'Give it OTLP as JSON, with one export on each line if there are several.';
      throw new BlockedError(
        { file, line, message: `This is no export of spans: ${messageOf(cause)}`, fix },
        { cause },
      );
    }
  });
  const traces = new Map<string, Map<string, Span>>();
  for (const span of spans.sort((a, b) => a.start - b.start || b.end - a.end))
    traces.set(span.traceId, (traces.get(span.traceId) ?? new Map()).set(span.spanId, span));
  return [...traces.values()].map((byId) => [...byId.values()]);
}

function turnOf(all: readonly Span[]): TracedTurn | undefined {
  const steps = all.map(stepOf);
  if (!steps.some(({ kind }) => kind)) return undefined;
  const spans = all.filter((_, index) => steps[index]?.kind === 'agent' || steps[index]?.kind === 'model');
  const earlier = spans.map((span) => exchangesOf(messagesOf(span, 'input'))).find((one) => one.length > 0) ?? [];
  const user = earlier.pop()?.user ?? plainText(spans[0], 'input.value');
  const byEnd = spans.toSorted((a, b) => a.end - b.end);
  const reply = assistantTextsOf(byEnd.flatMap((span) => messagesOf(span, 'output'))).at(-1);
  const ids = all.flatMap(({ attributes }) => CONVERSATION_KEYS.map((key) => attributes[key]));
  const exchange = { user, reply: reply ?? plainText(spans[0], 'output.value'), tool_calls: callsIn(steps) };
  return { conversation: ids.find(Boolean), earlier, exchange };
}

/** OpenInference gives an agent's span its input and output, which may also be a framework's whole state. */
function plainText(span: Span | undefined, key: string): string {
  const value = valueAt(span?.attributes, [key]);
  return typeof value === 'string' && !isObject([parsed(value)].flat()[0]) ? value : '';
}
