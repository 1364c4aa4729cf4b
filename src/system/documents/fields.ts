import * as z from 'zod';
import { parseDuration } from '../../domain/duration.js';
import { isObject } from '../../domain/json.js';
import { reject } from './validate.js';

/** Text that is not blank, without the space around it. */
export const text: z.ZodString = z.string().trim().min(1);

/** A list, where one bare item stands for a list of one. */
export function listOf<T>(item: z.ZodType<T>, least = 0): z.ZodType<T[]> {
  return z.union([z.array(item).min(least), item.transform((one) => [one])]);
}

/** A key that may be left out or left empty, which YAML and Python's `None` give as null. */
export function optional<T>(schema: z.ZodType<T>): z.ZodOptional<z.ZodType<T | undefined>> {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();
}

/** An object with any keys, taken as it is. */
export const anyObject: z.ZodType<Record<string, unknown>> = z
  .unknown()
  .transform((value, context) =>
    isObject(value) ? value : reject(context, 'is not an object', 'Write it as keys and values.'),
  )
  .meta({ type: 'object' });

export function duration(bareUnit: 'ms' | 's'): z.ZodType<number> {
  return z
    .union([z.string(), z.number()])
    .transform(
      (value, context) =>
        parseDuration(value, bareUnit) ??
        reject(context, `is not a duration: ${value}`, 'Write it as 500ms, 30s or 5m.'),
    );
}

/** A path or a glob. A list takes what any of its entries matches, so a negation would take in nearly everything. */
export const pathPattern: z.ZodString = text.regex(
  /^(?:[^!]|!\()/,
  'A pattern cannot exclude with "!". List only what is meant',
);

/** A schema that is built only for a file that uses it. A bare `z.lazy` is built as soon as the object around it is used. */
export function deferred<T>(build: () => z.ZodType<T>): z.ZodType<T> {
  return z.preprocess((value) => value, z.lazy(build));
}
