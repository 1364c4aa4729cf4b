import * as z from 'zod';
import { formatPath, isObject, type JsonObject } from '../domain/json.js';
import { errorTextOf } from '../domain/messages.js';

export function jsonSchemaOf(shape: z.ZodType): JsonObject {
  const { $schema: _draft, ...schema } = z.toJSONSchema(shape);
  return schema;
}

export function failIfError(value: unknown): void {
  if (isObject(value) && (value.error || value.is_error))
    throw new Error(`it reported an error: ${errorTextOf(value.error ?? value)}`);
}

/** Throws where it is not a whole answer, also where it has the right fields beside a sign of failure. */
export function readAnswer<T>(shape: z.ZodType<T>, value: unknown): T {
  failIfError(value);
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path = [], message = '' } = {}] = parsed.error.issues;
  const place = formatPath(path.filter((step) => typeof step !== 'symbol')) || 'the top';
  throw new Error(`its answer has the wrong shape at ${place}: ${message}`);
}
