import {
  canonicalJson,
  formatPath,
  isObject,
  type JsonObject,
  type JsonPath,
  mapStrings,
  valueAt,
} from '../../domain/json.js';
import { excerpt } from '../../domain/text.js';
import { compilePattern } from './patterns.js';

/** A place where a value is not as expected. `undefined` stands for a key that is absent. */
export interface Mismatch {
  path: JsonPath;
  expected: unknown;
  actual: unknown;
}

type Matcher = (operand: unknown, actual: unknown) => boolean;

const MATCHERS: Record<string, Matcher> = {
  $regex: (pattern, actual) => typeof actual === 'string' && compilePattern(String(pattern)).test(actual.normalize()),
  $contains: contains,
  $in: (options, actual) => Array.isArray(options) && options.some((option) => isEqual(option, actual)),
  $gt: (bound, actual) => compare(actual, bound) > 0,
  $gte: (bound, actual) => compare(actual, bound) >= 0,
  $lt: (bound, actual) => compare(actual, bound) < 0,
  $lte: (bound, actual) => compare(actual, bound) <= 0,
  $exists: (wanted, actual) => (actual !== undefined) === wanted,
  $exact: isEqual,
};

export const MATCHER_NAMES: readonly string[] = Object.keys(MATCHERS);

export function isMatcher(value: unknown): value is JsonObject {
  return isObject(value) && Object.keys(value).some((key) => Object.hasOwn(MATCHERS, key));
}

/**
 * Where `actual` differs from `expected`. An object may have more keys than expected, except inside a list:
 * lists, and all inside them, must be equal.
 */
export function mismatchesOf(expected: unknown, actual: unknown, path: JsonPath = [], inList = false): Mismatch[] {
  const here = [{ path, expected, actual }];
  if (isMatcher(expected)) return satisfies(expected, actual) ? [] : here;
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return here;
    return expected.flatMap((item, index) => mismatchesOf(item, actual[index], [...path, index], true));
  }
  if (!isObject(expected)) return isSameScalar(expected, actual) ? [] : here;
  if (!isObject(actual)) return here;
  const keys = new Set([...Object.keys(expected), ...(inList ? Object.keys(actual) : [])]);
  return [...keys].flatMap((key) =>
    mismatchesOf(valueAt(expected, [key]), valueAt(actual, [key]), [...path, key], inList),
  );
}

/** The expectation of a value that an agent gave, in which a key such as `$gt` must not turn into a matcher. */
export function literally(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(literally);
  if (!isObject(value)) return value;
  if (Object.keys(value).some((key) => key.startsWith('$'))) return { $exact: value };
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, literally(item)]));
}

/** `amount: expected 50, got 80`. */
export function describeMismatch({ path, expected, actual }: Mismatch): string {
  const place = path.length > 0 ? `${formatPath(path)}: ` : '';
  return `${place}expected ${showValue(expected)}, got ${showValue(actual)}`;
}

export function showValue(value: unknown, limit = 200): string {
  return value === undefined ? 'nothing' : excerpt(JSON.stringify(value), limit);
}

function satisfies(matcher: JsonObject, actual: unknown): boolean {
  if (Object.entries(matcher).every(([name, operand]) => MATCHERS[name]?.(operand, actual))) return true;
  // A Tinkerloop scenario may expect a database filter such as {"$gt": 5} as the argument itself.
  return isEqual(matcher, actual);
}

function contains(part: unknown, actual: unknown): boolean {
  if (Array.isArray(actual)) return actual.some((item) => mismatchesOf(part, item).length === 0);
  const isText = typeof part === 'string' || typeof part === 'number';
  return typeof actual === 'string' && isText && actual.normalize().includes(String(part));
}

/** NaN, which fails every comparison, unless both are numbers or both are text. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'string' && typeof b === 'string') return Number(a > b) - Number(a < b);
  return Number.NaN;
}

function isSameScalar(expected: unknown, actual: unknown): boolean {
  if (expected === actual) return true;
  return typeof expected === 'string' && typeof actual === 'string' && expected.normalize() === actual.normalize();
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return isSameScalar(a, b);
  const composed = (value: unknown): string => canonicalJson(mapStrings(value, (text) => text.normalize()));
  return composed(a) === composed(b);
}
