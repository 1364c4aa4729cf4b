import * as z from 'zod';
import { isObject } from '../../domain/json.js';
import type { Check } from '../../domain/scenario.js';
import { assistantContainsAll } from './assistant-contains-all.js';
import { assistantContainsAny } from './assistant-contains-any.js';
import { assistantFirstLineContains } from './assistant-first-line-contains.js';
import { assistantJsonSchema } from './assistant-json-schema.js';
import { assistantMatches } from './assistant-matches.js';
import { assistantNotContains } from './assistant-not-contains.js';
import type { CheckKind } from './check-kind.js';
import { custom } from './custom.js';
import { dataMatches } from './data-matches.js';
import { durationAtMost } from './duration-at-most.js';
import { judge } from './judge.js';
import { tokensAtMost } from './tokens-at-most.js';
import { toolCallCountAtMost } from './tool-call-count-at-most.js';
import { toolCallMatches } from './tool-call-matches.js';
import { toolCalls } from './tool-calls.js';
import { toolNotUsed } from './tool-not-used.js';
import { toolUsed } from './tool-used.js';

const KINDS: { [Type in Check['type']]: CheckKind<Type> } = {
  assistant_contains_all: assistantContainsAll,
  assistant_contains_any: assistantContainsAny,
  assistant_not_contains: assistantNotContains,
  assistant_first_line_contains: assistantFirstLineContains,
  assistant_matches: assistantMatches,
  assistant_json_schema: assistantJsonSchema,
  tool_used: toolUsed,
  tool_not_used: toolNotUsed,
  tool_call_count_at_most: toolCallCountAtMost,
  tool_call_matches: toolCallMatches,
  tool_calls: toolCalls,
  data_matches: dataMatches,
  duration_at_most: durationAtMost,
  tokens_at_most: tokensAtMost,
  custom,
  judge,
};

export function kindOf<Type extends Check['type']>(check: { type: Type }): CheckKind<Type> {
  return KINDS[check.type];
}

/** Tinkerloop's checks all have these fields, and its users' files may list them all, with the unused ones empty. */
const TINKERLOOP_FIELDS = ['values', 'value', 'tool', 'arguments', 'pattern', 'max'];

function withoutEmptyFields(check: unknown): unknown {
  if (!isObject(check) || !TINKERLOOP_FIELDS.every((field) => field in check)) return check;
  const isEmpty = (value: unknown): boolean => typeof value === 'object' && Object.keys(value ?? {}).length === 0;
  return Object.fromEntries(Object.entries(check).filter(([, value]) => !isEmpty(value)));
}

const [, ...otherKinds] = Object.values(KINDS);

export const checkSchema: z.ZodType<Check> = z.preprocess(
  withoutEmptyFields,
  z.discriminatedUnion('type', [assistantContainsAll.schema, ...otherKinds.map((kind) => kind.schema)]),
);
