import { isObject, type JsonPath, parsePath, valueAt } from '../domain/json.js';
import type { Check } from '../domain/scenario.js';
import { escapePattern } from '../domain/text.js';
import { literally } from './matching/values.js';

const BRACES = /\{\{([^{}\n]{1,500})\}\}/g;

/** What stands at a place in a check: text, a value that may hold matchers, or one in which none is looked for. */
type Place = 'text' | 'expectation' | 'literal';

/** What placeholders can name: `bindings`, and each turn of the scenario, with its `data` once it has some. */
export type Scope = ReadonlyMap<string, unknown>;

/** Braces with a path in them. They are a placeholder only where the scope knows the path's first step. */
export interface Reference {
  text: string;
  name: string;
  path: JsonPath;
}

export interface Filled<T> {
  value: T;
  /** The placeholders that have no value, as written. */
  unresolved: string[];
}

export function referencesIn(text: string): Reference[] {
  return [...text.matchAll(BRACES)].flatMap(([braces]) => referenceOf(braces) ?? []);
}

export function fillText(text: string, scope: Scope): Filled<string> {
  const unresolved: string[] = [];
  return { value: substitute(text, scope, unresolved, asText), unresolved };
}

/** Fills a check's texts, patterns, arguments and data. A JSON Schema is left as it is. */
export function fillCheck<Kind extends Check>(check: Kind, scope: Scope): Filled<Kind> {
  const unresolved: string[] = [];
  function fill(value: unknown, key: string, place: Place): unknown {
    if (Array.isArray(value)) return value.map((item) => fill(item, key, place));
    if (isObject(value)) {
      const entries = Object.entries(value).map(([name, item]) => [name, fill(item, name, placeBelow(name, place))]);
      return Object.fromEntries(entries);
    }
    if (typeof value !== 'string') return value;
    const isPattern = key === (place === 'text' ? 'pattern' : '$regex') && place !== 'literal';
    if (isPattern) return substitute(value, scope, unresolved, (found) => escapePattern(asText(found)));
    // Among values, a text that is one placeholder takes the type of what it names.
    const whole = place !== 'text' && /^\{\{[^{}]*\}\}$/.test(value) ? lookUp(referenceOf(value), scope) : undefined;
    if (whole === undefined) return substitute(value, scope, unresolved, asText);
    return place === 'literal' ? whole : literally(whole);
  }
  const isPlain = check.type === 'assistant_json_schema' || !hasBraces(check);
  return { value: isPlain ? check : (fill(check, '', 'text') as Kind), unresolved };
}

function placeBelow(key: string, place: Place): Place {
  if (place === 'text') return key === 'arguments' || key === 'data' ? 'expectation' : place;
  return key === '$exact' || key === '$in' ? 'literal' : place;
}

function hasBraces(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('{{');
  return typeof value === 'object' && value !== null && Object.values(value).some(hasBraces);
}

function substitute(text: string, scope: Scope, unresolved: string[], show: (value: unknown) => string): string {
  if (!text.includes('{{')) return text;
  return text.replace(BRACES, (braces) => {
    const reference = referenceOf(braces);
    if (!reference || !scope.has(reference.name)) return braces;
    const value = lookUp(reference, scope);
    if (value === undefined) unresolved.push(braces);
    return value === undefined ? braces : show(value);
  });
}

function referenceOf(braces: string): Reference | undefined {
  const [name, ...path] = parsePath(braces.slice(2, -2).trim()) ?? [];
  return typeof name === 'string' ? { text: braces, name, path } : undefined;
}

/** Null and empty text are no values: a check that looked for nothing would always pass. */
export function lookUp(reference: Reference | undefined, scope: Scope): unknown {
  const value = reference && valueAt(scope.get(reference.name), reference.path);
  return value === null || value === '' ? undefined : value;
}

function asText(value: unknown): string {
  return (typeof value === 'string' ? value : JSON.stringify(value)).normalize();
}
