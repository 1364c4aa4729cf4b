const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// The longest delay that a timer can hold is about 24 days.
const MAX_DURATION = 2 ** 31 - 1;

/** Reads `500ms`, `1.5s`, `2m` or `1h` as milliseconds. A bare number is in `bareUnit`. */
export function parseDuration(value: string | number, bareUnit: 'ms' | 's'): number | undefined {
  const [, amount, unit = bareUnit] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim()) ?? [];
  const milliseconds = Math.round(Number(amount) * (MILLISECONDS[unit] ?? Number.NaN));
  return milliseconds >= 1 && milliseconds <= MAX_DURATION ? milliseconds : undefined;
}
