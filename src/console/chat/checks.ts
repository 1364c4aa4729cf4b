import type { Reply, ToolCall } from '../../domain/agent.js';
import { canonicalJson, formatPath, isObject, type JsonObject } from '../../domain/json.js';
import { BlockedError } from '../../domain/problem.js';
import type { CheckResult } from '../../domain/result.js';
import type { Check } from '../../domain/scenario.js';
import { type Answered, scoreChecks } from '../../replay/scoring.js';
import { kindOf } from '../../scenarios/checks/kinds.js';
import { literally } from '../../scenarios/matching/values.js';
import type { Secrets } from '../../system/secrets.js';
import type { TypedCheck } from '../protocol.js';

const MAX_OF_A_KIND = 5;
const MAX_SENTENCES = 3;
const MAX_SENTENCE_LENGTH = 120;
const MAX_CHECK_LENGTH = 2000;

/** Checks that the answer passes, and that hold no secret. Calls come first, since they vary less than wording. */
export function suggestChecks(answer: Answered, secrets: Secrets): Check[] {
  // What is taken from a masked secret does not pass on the real answer.
  const reply = secrets.redactAll(answer.reply);
  const checks = [...checksOfCalls(reply), ...checksOfData(reply), ...checksOfText(reply)];
  return [...new Map(checks.map((check) => [canonicalJson(check), check]))]
    .filter(([json]) => json.length <= MAX_CHECK_LENGTH)
    .map(([, check]) => check)
    .filter((check) => tryCheck(check, answer, secrets)?.passed);
}

function checksOfCalls({ tool_calls }: Reply): Check[] {
  if (!tool_calls) return [];
  const calls = tool_calls.filter(({ name }) => name.trim() !== '').slice(0, MAX_OF_A_KIND);
  return [...calls.flatMap(checksOfCall), { type: 'tool_call_count_at_most', max: tool_calls.length }];
}

function checksOfCall({ name, arguments: values }: ToolCall): Check[] {
  const used: Check = { type: 'tool_used', values: [name] };
  if (!isObject(values) || Object.keys(values).length === 0) return [used];
  return [used, { type: 'tool_call_matches', tool: name, arguments: literally(values) as JsonObject }];
}

function checksOfData({ data }: Reply): Check[] {
  const fields = Object.entries(isObject(data) ? data : {}).slice(0, MAX_OF_A_KIND);
  return fields.map(([key, value]) => ({ type: 'data_matches', path: formatPath([key]), data: literally(value) }));
}

function checksOfText({ reply }: Reply): Check[] {
  return reply
    .split(/(?<=[.!?])\s|\n/, 10 * MAX_SENTENCES)
    .map((sentence) => sentence.trim().replace(/[.!]$/, ''))
    .filter((sentence) => sentence.length <= MAX_SENTENCE_LENGTH && /[\p{L}\p{N}]/u.test(sentence))
    .slice(0, MAX_SENTENCES)
    .map((sentence) => ({ type: 'assistant_contains_all', values: [sentence] }));
}

/** The check for a line that the person typed. */
export async function typedCheck(type: TypedCheck, text: string, secrets: Secrets): Promise<Check> {
  if (secrets.redact(text) !== text)
    throw new BlockedError({ message: 'The check holds a secret', fix: 'Look for its form, with a pattern.' });
  const check: Check =
    type === 'judge'
      ? { type, criterion: text }
      : type === 'assistant_matches'
        ? { type, pattern: text }
        : { type, values: [text] };
  const faults = (await kindOf(check).prepare?.(check)) ?? [];
  if (faults.length > 0) throw new BlockedError(faults.map(({ message, fix }) => ({ message, fix })));
  return check;
}

/** How a check goes on this answer. Nothing where it takes a model to tell. */
export function tryCheck(check: Check, answer: Answered, secrets: Secrets): CheckResult | undefined {
  if (!kindOf(check).evaluate) return undefined;
  return scoreChecks([{ check, line: 1 }], [answer], { scope: new Map(), wordings: [], secrets })[0];
}
