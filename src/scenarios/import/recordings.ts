import * as z from 'zod';
import { isObject, valueAt } from '../../domain/json.js';
import { SIMULATED } from '../../domain/judging.js';
import { callOf, type Exchange, exchangesOf, fieldsOf } from '../../domain/messages.js';
import { BlockedError } from '../../domain/problem.js';
import { CANONICAL } from '../../domain/scenario.js';
import { isOtlp } from '../../system/traces/otlp.js';
import { type JsonRecord, readRecords } from './records.js';
import { conversationsInTraces } from './traces.js';

/** One recorded conversation. */
export interface Recording {
  /** The id of its scenario, where it comes from a report. */
  id?: string;
  exchanges: Exchange[];
  /** Set where a model played the user. */
  origin?: Origin;
}

/** Where the scenario of a simulated conversation is written, and which of its turns each message belongs to. */
export interface Origin {
  file: string;
  family: string;
  turns: { turn_id: string; user: string }[];
}

const FORMATS =
  'Give it OpenAI, Anthropic or AI SDK messages or OTLP spans, as JSON or JSON Lines, or a report such as latest.json.';

const simulatedSchema = z.object({
  file: z.string(),
  turns: z.array(
    z.object({ turn_id: z.string(), user: z.string(), checks: z.array(z.object({ check_type: z.string() })) }),
  ),
  conversations: z.array(z.object({ family: z.string(), turns: z.unknown().optional() })),
});

const reportSchema = z.object({
  results: z.array(
    z.looseObject({
      scenario_id: z.string(),
      turns: z.array(
        z.looseObject({ user: z.string(), assistant: z.string(), tool_traces: z.array(z.looseObject({})).default([]) }),
      ),
    }),
  ),
});

/** Every conversation in a file. One that cannot be read is an error, so that none is dropped unseen. */
export function readRecordings(file: string, text: string): Recording[] {
  const records = readRecords(file, text);
  const [first] = records;
  if (/^(?:tinkerloop|greenproof)\./.test(String(valueAt(first?.value, ['schema_version']))))
    return fromReport(file, first?.value);
  if (records.some(({ value }) => [value].flat().some(isOtlp)))
    return conversationsInTraces(file, records).map((exchanges) => ({ exchanges }));
  return conversationsIn(records).map(({ value, line }) => {
    const exchanges = exchangesOf(messagesOf(value) ?? []);
    if (exchanges.some(({ user }) => user.trim() !== '')) return { exchanges };
    throw new BlockedError({ file, line, message: "There is no conversation with a user's text here", fix: FORMATS });
  });
}

/** The file as a whole is one conversation, unless its lines or its items are conversations themselves. */
function conversationsIn(records: readonly JsonRecord[]): JsonRecord[] {
  const [only] = records.length === 1 ? records : [];
  const items = only && Array.isArray(only.value) ? only.value.map((value) => ({ value, line: only.line })) : records;
  if (items.some(({ value }) => messagesOf(value))) return [...items];
  return [{ value: items.map(({ value }) => value), line: 1 }];
}

function messagesOf(conversation: unknown): unknown[] | undefined {
  if (Array.isArray(conversation)) return conversation.map(unwrapped);
  if (!isObject(conversation)) return undefined;
  const request = isObject(conversation.request) ? conversation.request : conversation;
  const messages = request.messages ?? request.input;
  if (!Array.isArray(messages)) return undefined;
  return [...messages.map(unwrapped), ...answerIn(conversation.response ?? conversation)];
}

/** A logged API call holds the last answer apart from the messages that led to it. */
function answerIn(response: unknown): unknown[] {
  const { role, output } = fieldsOf(response);
  if (role === 'assistant') return [response];
  return Array.isArray(output) ? output : [valueAt(response, ['choices', 0, 'message'])];
}

/** Loggers put each message into an entry with a time stamp. */
function unwrapped(entry: unknown): unknown {
  return isObject(entry) && isObject(entry.message) ? entry.message : entry;
}

function fromReport(file: string, report: unknown): Recording[] {
  const { results = [] } = reportSchema.safeParse(report).data ?? {};
  if (results.length === 0) {
    const fix = 'Give it the latest.json or confirm-latest.json of a run with at least one scenario.';
    throw new BlockedError({ file, message: 'This report holds no whole conversation', fix });
  }
  return results.map((result) => ({
    id: result.scenario_id,
    origin: originOf(result),
    exchanges: result.turns.map(({ user, assistant, tool_traces }) => ({
      user,
      reply: assistant,
      tool_calls: tool_traces.map(callOf),
    })),
  }));
}

function originOf(result: unknown): Origin | undefined {
  const { data } = simulatedSchema.safeParse(result);
  if (!data?.turns.some(({ checks }) => checks.some(({ check_type }) => check_type === SIMULATED))) return undefined;
  // The conversation whose turns stand beside the result does not repeat them.
  const family = data.conversations.find(({ turns }) => turns === undefined)?.family ?? CANONICAL;
  return { file: data.file, family, turns: data.turns };
}
