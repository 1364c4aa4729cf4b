import { jsonIn } from '../../domain/json.js';

// A later console on the same port has another link, and must not inherit what was meant for this one.
const keyOf = (name: string): string => `${location.search} ${name}`;

/** What this tab kept before a reload. */
export function recall(name: string): unknown {
  try {
    return jsonIn(sessionStorage.getItem(keyOf(name)) ?? '');
  } catch {
    return undefined;
  }
}

export function keep(name: string, value: unknown): void {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // Where the browser forbids storage, the page works and only forgets what was not sent.
  }
}
