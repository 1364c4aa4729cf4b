import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';
import { formatPath } from '../domain/json.js';
import { BlockedError, codeOf, messageOf } from '../domain/problem.js';
import { excerpt } from '../domain/text.js';

const MAX_BYTES = 400 * 1024 * 1024;

/** Reads a report that another run wrote. `kind` and `fix` word the error where it is not one. */
export function readStoredJson<T>(cwd: string, file: string, schema: z.ZodType<T>, kind: string, fix: string): T {
  try {
    const entry = statSync(resolve(cwd, file));
    if (!entry.isFile() || entry.size > MAX_BYTES) throw new Error('it is not a file of a likely size');
    return schema.parse(JSON.parse(readFileSync(resolve(cwd, file), 'utf8')));
  } catch (cause) {
    throw new BlockedError({ file, message: `This is not ${kind}: ${reasonOf(cause)}`, fix }, { cause });
  }
}

function reasonOf(cause: unknown): string {
  if (codeOf(cause) === 'ENOENT') return 'there is no such file';
  // The parser's own message quotes the file, which may be a link to anything.
  if (cause instanceof SyntaxError) return 'it is not JSON';
  const [issue] = cause instanceof z.ZodError ? cause.issues : [];
  return excerpt(
    issue
      ? `${formatPath(issue.path.map((step) => (typeof step === 'number' ? step : String(step))))}: ${issue.message}`
      : messageOf(cause),
    200,
  );
}
