import { jsonIn } from '../domain/json.js';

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
