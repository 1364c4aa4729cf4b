import { isObject, type JsonPath, parsePath, valueAt } from '../domain/json.js';
import type { Check } from '../domain/scenario.js';
import { escapePattern } from './matching/patterns.js';

const BRACES = /\{\{([^{}\n]{1,500})\}\}/g;
const PATTERN_KEYS = new Set(['pattern', '$regex']);
/** Under these keys, a text that is one placeholder takes the type of its value. */
const TYPED_KEYS = new Set(['arguments', 'data']);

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
export function fillCheck(check: Check, scope: Scope): Filled<Check> {
  const unresolved: string[] = [];
  function fill(value: unknown, key: string, typed: boolean): unknown {
    if (Array.isArray(value)) return value.map((item) => fill(item, key, typed));
    if (isObject(value)) {
      const entries = Object.entries(value).map(([name, item]) => [
        name,
        fill(item, name, typed || TYPED_KEYS.has(name)),
      ]);
      return Object.fromEntries(entries);
    }
    if (typeof value !== 'string') return value;
    const isPattern = PATTERN_KEYS.has(key) && (key === '$regex' || !typed);
    if (isPattern) return substitute(value, scope, unresolved, (found) => escapePattern(asText(found)));
    const whole = typed && /^\{\{[^{}]*\}\}$/.test(value) ? lookUp(referenceOf(value), scope) : undefined;
    return whole ?? substitute(value, scope, unresolved, asText);
  }
  const isPlain = check.type === 'assistant_json_schema' || !hasBraces(check);
  return { value: isPlain ? check : (fill(check, '', false) as Check), unresolved };
}

function hasBraces(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('{{');
  return typeof value === 'object' && value !== null && Object.values(value).some(hasBraces);
}

function substitute(text: string, scope: Scope, unresolved: string[], show: (value: unknown) => string): string {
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
