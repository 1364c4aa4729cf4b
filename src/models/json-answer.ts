import { jsonIn, valueAt } from '../domain/json.js';

const MAX_TRIES = 20;

/** The JSON object with which an answer ends, also inside a code fence or after a log. */
export function objectIn(answer: string): unknown {
  const text = answer.trim().replace(/\n?```$/, '');
  if (text === '') throw new Error('it gave no answer');
  const starts = [0, ...[...text.matchAll(/^\{/gm)].map(({ index }) => index).slice(-MAX_TRIES)];
  for (const start of starts) {
    const value = jsonIn(text.slice(start));
    if (value !== undefined) return value;
  }
  throw new Error('its answer is not JSON');
}

/** The sum of those of these counts that a usage has. */
export function tokensIn(usage: unknown, keys: readonly string[] = ['total_tokens']): number | undefined {
  const counts = keys.map((key) => valueAt(usage, [key])).filter((count) => typeof count === 'number');
  return counts.length > 0 ? counts.reduce((total, count) => total + count) : undefined;
}
