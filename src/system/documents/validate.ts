import * as z from 'zod';
import { formatPath, isObject, type JsonPath, valueAt } from '../../domain/json.js';
import type { Problem } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import { didYouMean, likelyMeant } from '../nearest.js';
import type { Document } from './document.js';

export type Validated<T> = { value: T; problems?: undefined } | { value?: undefined; problems: Problem[] };

/** A fault at a path, before it is given a file and a line. */
interface Fault {
  path: JsonPath;
  message: string;
  fix?: string | undefined;
  /** The key that an unknown key stands for, whose absence is then no fault of its own. */
  meant?: JsonPath;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object of keys and values',
  record: 'an object of keys and values',
};

/**
 * Checks the value at `at` against a schema, and words every fault for the person who wrote the file.
 * With `jitless`, zod generates no code for the schema, which a few uses would not repay.
 */
export function validate<T>(schema: z.ZodType<T>, document: Document, at: JsonPath = [], jitless = true): Validated<T> {
  const input = valueAt(document.value, at);
  const parsed = schema.safeParse(input, { error: listKnownKeys, jitless });
  if (parsed.success) return { value: parsed.data };
  const faults = parsed.error.issues.flatMap((issue) => faultsOf(issue, at, document.value));
  const explained = new Set(faults.flatMap(({ meant }) => (meant ? [formatPath(meant)] : [])));
  const problems = faults
    .filter(({ path }) => !explained.has(formatPath(path)) || valueAt(document.value, path) !== undefined)
    .map(({ path, message, fix }) => ({ file: document.file, line: document.lineAt(path), message, fix }));
  return { problems };
}

/** Adds a fault of a rule that a schema cannot state, from inside a refinement or a transform. */
export function reject(context: z.RefinementCtx, message: string, fix: string, path: JsonPath = []): never {
  context.addIssue({ code: 'custom', message, params: { fix }, path: [...path] });
  return z.NEVER;
}

/** A finished issue no longer knows its schema, so the keys that the schema allows travel as the message. */
function listKnownKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys' || !(issue.inst instanceof z.ZodObject)) return undefined;
  return Object.keys(issue.inst.shape).join(', ');
}

function faultsOf(issue: z.core.$ZodIssue, at: JsonPath, root: unknown): Fault[] {
  const path = [...at, ...issue.path.filter((step) => typeof step !== 'symbol')];
  const value = valueAt(root, path);
  const name = path.length > 0 ? formatPath(path) : 'The file';
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => unknownKey(path, key, issue.message));
  if (issue.code === 'custom') return [{ path, message: `${name} ${issue.message}`, fix: issue.params?.fix }];
  if (value === undefined) return [{ path, message: `${name} is missing`, fix: `Add "${path.at(-1)}".` }];
  if (issue.code === 'invalid_union') return unionFaults(issue, path, root);
  return [{ path, ...describe(issue, name, value) }];
}

function unknownKey(path: JsonPath, key: string, knownKeys: string): Fault {
  const meant = likelyMeant(key, knownKeys.split(', '));
  return {
    path: [...path, key],
    message: `Unknown key "${key}"${path.length > 0 ? ` in ${formatPath(path)}` : ''}`,
    fix: meant ? `Did you mean "${meant}"?` : `The keys here are: ${knownKeys}.`,
    meant: meant ? [...path, meant] : undefined,
  };
}

/** Reports the branch that the writer was aiming at: the first whose type the value has. */
function unionFaults(issue: z.core.$ZodIssueInvalidUnion, path: JsonPath, root: unknown): Fault[] {
  const value = valueAt(root, path);
  if ('options' in issue && Array.isArray(issue.options)) {
    return [{ path, ...notOneOf(formatPath(path), value, issue.options) }];
  }
  const isOtherType = ({ code, path }: z.core.$ZodIssue): boolean =>
    path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
  const branch = issue.errors.find((issues) => !issues.some(isOtherType));
  if (branch) return branch.flatMap((inner) => faultsOf(inner, path, root));
  const allowed = [...new Set(issue.errors.flat().map(allowedBy))].join(', or ');
  return [{ path, ...wrongType(formatPath(path), value, allowed) }];
}

function allowedBy(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected] ?? issue.expected;
  return issue.code === 'invalid_value' ? issue.values.join(', ') : issue.message;
}

function describe(issue: z.core.$ZodIssue, name: string, value: unknown): Omit<Fault, 'path'> {
  if (issue.code === 'invalid_type') return wrongType(name, value, allowedBy(issue));
  if (issue.code === 'invalid_value') return notOneOf(name, value, issue.values);
  if (issue.code === 'too_small' && issue.origin !== 'number' && issue.minimum === 1) {
    return { message: `${name} is empty`, fix: issue.origin === 'array' ? 'List at least one.' : 'Give it a value.' };
  }
  const message = `${name} is ${show(value)}`;
  if (issue.code === 'too_small') return { message, fix: `Make it at least ${issue.minimum}.` };
  if (issue.code === 'too_big') return { message, fix: `Make it at most ${issue.maximum}.` };
  return { message, fix: `${issue.message.replace(/\.$/, '')}.` };
}

function wrongType(name: string, value: unknown, allowed: string): Omit<Fault, 'path'> {
  // In YAML, `- Total: 5` is an object.
  const quote = allowed.startsWith('text') && isObject(value) ? ' Quote text that holds ": ".' : '';
  return { message: `${name} is ${show(value)}`, fix: `It must be ${allowed}.${quote}` };
}

function notOneOf(name: string, value: unknown, options: readonly unknown[]): Omit<Fault, 'path'> {
  const allowed = options.map(String);
  const fix = (allowed.length > 3 && didYouMean(String(value), allowed)) || `Use one of: ${allowed.join(', ')}.`;
  return { message: `${name} has the unsupported value ${show(value)}`, fix };
}

function show(value: unknown): string {
  if (value === null) return 'empty';
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : excerpt(JSON.stringify(value), 60);
}
