import { canonicalJson, isObject, type JsonObject, valueAt } from '../../domain/json.js';
import { compare, isMatcher, mismatchesOf } from '../../scenarios/matching/values.js';

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const ANNOTATIONS = ['title', 'description', 'examples', '$comment'];
// These take their meaning from their neighbours, so a new neighbour can loosen them.
const RELATIVE = [
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
  'prefixItems',
  '$ref',
  'nullable',
];

const isSame = (a: unknown, b: unknown): boolean =>
  (a === undefined) === (b === undefined) && canonicalJson(a) === canonicalJson(b);

/** Whether every value that matches the expectation `tight` also matches `loose`. Where it cannot tell, it says no. */
export function narrows(tight: unknown, loose: unknown, inList = false): boolean {
  if (isSame(tight, loose)) return true;
  if (tight === undefined) return false;
  const choices = choicesOf(tight);
  if (choices) return choices.every((choice) => mismatchesOf(loose, choice, [], inList).length === 0);
  if (isMatcher(loose)) return Object.entries(loose).every(([name, operand]) => guarantees(tight, name, operand));
  if (Array.isArray(tight) && Array.isArray(loose)) {
    return tight.length === loose.length && loose.every((item, index) => narrows(tight[index], item, true));
  }
  if (!isObject(tight) || !isObject(loose) || isMatcher(tight)) return false;
  const keys = new Set([...Object.keys(loose), ...(inList ? Object.keys(tight) : [])]);
  return [...keys].every((key) => narrows(valueAt(tight, [key]), valueAt(loose, [key]), inList));
}

/** All the values that an expectation allows, where they can be listed. */
function choicesOf(expected: unknown): unknown[] | undefined {
  if (typeof expected === 'string' && expected.includes('{{')) return undefined;
  if (typeof expected !== 'object' || expected === null) return [expected];
  if (!isMatcher(expected)) return undefined;
  if ('$exact' in expected) return [expected.$exact];
  return Array.isArray(expected.$in) ? expected.$in : undefined;
}

function guarantees(tight: unknown, name: string, operand: unknown): boolean {
  if (name === '$exists' && operand === true) return !isMatcher(tight) || tight.$exists !== false;
  if (!isMatcher(tight)) return false;
  if (isSame(tight[name], operand)) return true;
  if (name === '$lt') return compare(tight.$lt, operand) <= 0 || compare(tight.$lte, operand) < 0;
  if (name === '$lte') return compare(tight.$lt, operand) <= 0 || compare(tight.$lte, operand) <= 0;
  if (name === '$gt') return compare(tight.$gt, operand) >= 0 || compare(tight.$gte, operand) > 0;
  if (name === '$gte') return compare(tight.$gt, operand) >= 0 || compare(tight.$gte, operand) >= 0;
  return false;
}

/** As `narrows`, for JSON Schemas: it knows more keywords, more required keys, fewer choices and tighter bounds. */
export function narrowsSchema(tight: unknown, loose: unknown): boolean {
  if (isSame(tight, loose)) return true;
  if (!isObject(tight) || !isObject(loose)) return false;
  // One that is false only forbids more.
  const relative = RELATIVE.filter((key) => tight[key] !== false);
  if (relative.some((key) => !isSame(tight[key], loose[key]))) return false;
  const hasRest = loose.additionalProperties !== undefined || loose.unevaluatedProperties !== undefined;
  if (hasRest && declaredKeys(tight) !== declaredKeys(loose)) return false;
  return Object.entries(loose).every(([key, value]) => ANNOTATIONS.includes(key) || keeps(key, tight[key], value));
}

function declaredKeys({ properties, patternProperties }: JsonObject): string {
  return canonicalJson([properties, patternProperties].map((part) => Object.keys(isObject(part) ? part : {}).sort()));
}

function keeps(keyword: string, tight: unknown, loose: unknown): boolean {
  const isAmong = (some: unknown, all: unknown): boolean =>
    Array.isArray(some) && Array.isArray(all) && some.every((item) => all.some((other) => isSame(item, other)));
  if (keyword === 'required') return isAmong(loose, tight);
  if (keyword === 'enum') return isAmong(tight, loose);
  if (keyword === 'items') return narrowsSchema(tight, loose);
  if (LOWER_BOUNDS.includes(keyword)) return compare(tight, loose) >= 0;
  if (UPPER_BOUNDS.includes(keyword)) return compare(tight, loose) <= 0;
  if (keyword !== 'properties' || !isObject(loose)) return isSame(tight, loose);
  return Object.entries(loose).every(([key, schema]) => narrowsSchema(valueAt(tight, [key]), schema));
}
