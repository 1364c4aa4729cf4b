import { isObject, type JsonObject, type JsonPath } from '../../domain/json.js';
import { likelyMeant } from '../../system/nearest.js';
import { patternFault } from './patterns.js';
import { isMatcher, MATCHER_NAMES } from './values.js';

/** What is wrong with a check, at a path inside it. */
export interface CheckFault {
  path: JsonPath;
  message: string;
  fix: string;
}

const LITERAL = 'To expect such a key as it is, wrap the object in $exact.';

/** The faults of the matchers anywhere in an expected value. Also loads what they need to run. */
export async function matcherFaults(expected: unknown, path: JsonPath): Promise<CheckFault[]> {
  if (isMatcher(expected)) return operandFaults(expected, path);
  const faults: CheckFault[] = [];
  const entries = Array.isArray(expected) ? expected.entries() : isObject(expected) ? Object.entries(expected) : [];
  for (const [key, item] of entries) {
    const meant = String(key).startsWith('$') ? likelyMeant(String(key), MATCHER_NAMES) : undefined;
    if (meant)
      faults.push({
        path: [...path, key],
        message: `Unknown matcher ${key}`,
        fix: `Did you mean ${meant}? ${LITERAL}`,
      });
    if (typeof item === 'object') faults.push(...(await matcherFaults(item, [...path, key])));
  }
  return faults;
}

async function operandFaults(matcher: JsonObject, path: JsonPath): Promise<CheckFault[]> {
  const faults: CheckFault[] = [];
  for (const [name, operand] of Object.entries(matcher)) {
    const fault =
      name === '$regex' && typeof operand === 'string' ? await patternFault(operand) : operandFault(name, operand);
    if (fault) faults.push({ path: [...path, name], ...fault });
    if (name === '$contains') faults.push(...(await matcherFaults(operand, [...path, name])));
  }
  return faults;
}

function operandFault(name: string, operand: unknown): Omit<CheckFault, 'path'> | undefined {
  if (!MATCHER_NAMES.includes(name)) {
    return {
      message: `"${name}" stands beside a matcher`,
      fix: `The matchers are ${MATCHER_NAMES.join(', ')}. ${LITERAL}`,
    };
  }
  const needs = (isRight: boolean, kind: string): Omit<CheckFault, 'path'> | undefined =>
    isRight ? undefined : { message: `${name} cannot take ${JSON.stringify(operand)}`, fix: `Give it ${kind}.` };
  if (name === '$regex') return needs(false, 'a pattern, in quotes');
  if (name === '$in') return needs(Array.isArray(operand) && operand.length > 0, 'a list of at least one value');
  if (name === '$exists') return needs(typeof operand === 'boolean', 'true or false');
  if (name === '$contains') return needs(operand !== '', 'the text or the item to look for');
  return needs(name === '$exact' || typeof operand === 'number' || typeof operand === 'string', 'a number or text');
}
