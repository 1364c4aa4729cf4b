import { z } from 'zod';
import { isObject } from '../../domain/json.js';
import { reject } from './validate.js';

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// The longest delay that a timer can hold is about 24 days.
const LONGEST_DURATION = 2 ** 31 - 1;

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

/** Reads `500ms`, `1.5s`, `2m` or `1h` as milliseconds. A bare number is in `bareUnit`. */
export function parseDuration(value: string | number, bareUnit: 'ms' | 's'): number | undefined {
  const [, amount, unit = bareUnit] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim()) ?? [];
  const milliseconds = Math.round(Number(amount) * (MILLISECONDS[unit] ?? Number.NaN));
  return milliseconds >= 1 && milliseconds <= LONGEST_DURATION ? milliseconds : undefined;
}

export function duration(bareUnit: 'ms' | 's'): z.ZodType<number> {
  return z
    .union([z.string(), z.number()])
    .transform(
      (value, context) =>
        parseDuration(value, bareUnit) ??
        reject(context, `is not a duration: ${value}`, 'Write it as 500ms, 30s or 5m.'),
    );
}
