import { posix } from 'node:path';
import { splitTarget } from '../../domain/agent-settings.js';
import { canonicalJson } from '../../domain/json.js';
import type { Check, CheckOf, ExpectedCall, TextOptions } from '../../domain/scenario.js';
import { pairInAnyOrder, pairInOrder } from '../../scenarios/matching/pairing.js';
import { findText, foldTypography } from '../../scenarios/matching/text.js';
import { namesThinkTag } from '../../scenarios/matching/thinking.js';
import { narrows, narrowsSchema } from './value-strictness.js';

const ABOUT_PRESENCE = new Set(['assistant_contains_all', 'assistant_contains_any', 'tool_used', 'tool_call_matches']);
const ABOUT_ABSENCE = new Set([
  'assistant_not_contains',
  'tool_not_used',
  'tool_call_count_at_most',
  'duration_at_most',
  'tokens_at_most',
]);

/** Whether an agent that passes all of `checks` is sure to pass `old`. Where it cannot tell, it says no. */
export function isImplied(old: Check, checks: readonly Check[]): boolean {
  if (checks.some((check) => canonicalJson(check) === canonicalJson(old))) return true;
  const demands = checks.flatMap(demandsOf);
  const isOpenList = old.type === 'tool_calls' && old.extra_calls !== 'forbid' && !old.ignore_failed;
  if (
    isOpenList &&
    old.calls.length === 1 &&
    demands.some((one) => one.type === 'tool_call_matches' && fits(one, old.calls[0]))
  ) {
    return true;
  }
  return partsOf(old).every((part) => demands.some((demand) => implies(demand, part)));
}

/** What passes on one turn then passes on the whole conversation. */
export function carriesToWhole(check: Check): boolean {
  return ABOUT_PRESENCE.has(check.type);
}

/** What passes on the whole conversation then passes on each turn. */
export function carriesToTurns(check: Check): boolean {
  return ABOUT_ABSENCE.has(check.type);
}

/** A check as the smallest checks that together say the same. */
function partsOf(check: Check): Check[] {
  switch (check.type) {
    case 'assistant_contains_all':
    case 'assistant_not_contains':
    case 'assistant_first_line_contains':
      return check.values.map((value) => ({ ...check, values: [value] }));
    case 'tool_used':
      return check.values.map((tool) => ({ type: 'tool_call_matches', tool }));
    case 'tool_not_used':
      return check.values.map((tool) => ({ type: 'tool_call_count_at_most', tool, max: 0 }));
    default:
      return [check];
  }
}

/** A check's parts, and the checks of other types that follow from them. */
function demandsOf(check: Check): Check[] {
  return partsOf(check).flatMap((part): Check[] => {
    if (part.type === 'assistant_first_line_contains') return [part, { ...part, type: 'assistant_contains_all' }];
    if (part.type !== 'tool_calls') return [part];
    const present = part.calls.map((call): Check => ({ type: 'tool_call_matches', ...call }));
    if (part.extra_calls !== 'forbid' || part.ignore_failed) return [part, ...present];
    return [part, ...present, ...limitsOf(part)];
  });
}

function limitsOf({ among, calls }: CheckOf<'tool_calls'>): Check[] {
  const limit = (tool: string | undefined): Check => ({
    type: 'tool_call_count_at_most',
    tool,
    max: calls.filter((call) => tool === undefined || call.tool === tool).length,
  });
  return (among ?? [undefined, ...calls.map(({ tool }) => tool)]).map(limit);
}

function implies(tight: Check, loose: Check): boolean {
  switch (loose.type) {
    case 'assistant_first_line_contains':
      return tight.type === loose.type && brings(tight, loose);
    case 'assistant_contains_all':
    case 'assistant_contains_any':
      return (
        (tight.type === 'assistant_contains_all' || tight.type === 'assistant_contains_any') && brings(tight, loose)
      );
    case 'assistant_not_contains':
      return tight.type === loose.type && brings(loose, tight);
    case 'assistant_matches':
      return tight.type === loose.type && isSamePattern(tight, loose) && isAsExact(tight, loose);
    case 'assistant_json_schema':
      return tight.type === loose.type && narrowsSchema(tight.schema, loose.schema);
    case 'tool_call_count_at_most':
      return tight.type === loose.type && (tight.tool ?? loose.tool) === loose.tool && tight.max <= loose.max;
    case 'tool_call_matches':
      return tight.type === loose.type && fits(tight, loose);
    case 'tool_calls':
      return tight.type === loose.type && impliesCalls(tight, loose);
    case 'data_matches':
      return tight.type === loose.type && tight.path === loose.path && narrows(tight.data, loose.data);
    case 'duration_at_most':
    case 'tokens_at_most':
      return tight.type === loose.type && tight.max <= loose.max;
    case 'custom':
      return tight.type === loose.type && functionOf(tight) === functionOf(loose);
    case 'judge':
      // No reading of two criteria says which a model will find harder, so only their line breaks may differ.
      return (
        tight.type === loose.type && tight.criterion.split(/\s+/).join(' ') === loose.criterion.split(/\s+/).join(' ')
      );
    case 'tool_used':
    case 'tool_not_used':
      return isImplied(loose, [tight]);
  }
}

function functionOf({ module }: CheckOf<'custom'>): string {
  const { target, factory = 'default' } = splitTarget(module);
  return `${posix.normalize(target)}:${factory}`;
}

type Texts = { values: string[] } & TextOptions;

/** Whether finding any value of `found` means that one of `other` is there too. */
function brings(found: Texts, other: Texts): boolean {
  const holds = (value: string, part: string): boolean =>
    // A value that names a think tag is looked for in more of the reply than others.
    namesThinkTag(value) === namesThinkTag(part) &&
    // Text around a placeholder can be compared, but a piece of its name is not in the reply.
    findText(part.includes('{{') ? value : value.replace(/\{\{[^{}]*\}\}/g, '_'), part, other) !== undefined;
  return isAsExact(found, other) && found.values.every((value) => other.values.some((part) => holds(value, part)));
}

/** The kind of a quote or a space makes no difference to a pattern, but for one that has a class of characters. */
function isSamePattern(
  { pattern: a }: CheckOf<'assistant_matches'>,
  { pattern: b, exact }: CheckOf<'assistant_matches'>,
): boolean {
  return a === b || (!exact && !a.includes('[') && foldTypography(a) === foldTypography(b));
}

function isAsExact(tight: TextOptions, loose: TextOptions): boolean {
  return (
    (!tight.ignore_case || loose.ignore_case === true) &&
    (!loose.whole_word || tight.whole_word === true) &&
    (!loose.exact || tight.exact === true)
  );
}

function fits(tight: ExpectedCall, loose: ExpectedCall | undefined): boolean {
  if (tight.tool !== loose?.tool) return false;
  return loose.arguments === undefined || narrows(tight.arguments, loose.arguments);
}

function impliesCalls(tight: CheckOf<'tool_calls'>, loose: CheckOf<'tool_calls'>): boolean {
  const isOrdered = loose.ordered && loose.calls.length > 1;
  if (isOrdered && !tight.ordered) return false;
  if (loose.ignore_failed && !tight.ignore_failed && loose.calls.length > 0) return false;
  const pairing = (isOrdered ? pairInOrder : pairInAnyOrder)(loose.calls, tight.calls, (old, call) => fits(call, old));
  if (pairing.includes(undefined)) return false;
  if (loose.extra_calls !== 'forbid') return true;
  const looksAt = ({ among }: CheckOf<'tool_calls'>, tool: string): boolean => among?.includes(tool) ?? true;
  const looksAtAll = loose.among ? loose.among.every((tool) => looksAt(tight, tool)) : tight.among === undefined;
  const allowsMore = tight.calls.filter(({ tool }) => looksAt(loose, tool)).length > loose.calls.length;
  return (
    tight.extra_calls === 'forbid' &&
    looksAtAll &&
    !allowsMore &&
    (!tight.ignore_failed || loose.ignore_failed === true)
  );
}
