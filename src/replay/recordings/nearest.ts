import { formatPath, isObject, type JsonPath } from '../../domain/json.js';
import { excerpt } from '../../domain/text.js';
import type { StoredRecording } from './folder.js';
import type { RecordedRequest } from './recording.js';

const CONTEXT_LENGTH = 30;
const SHOWN_LENGTH = 100;

/** A place at which two requests differ, with each one's value as JSON. */
interface Mismatch {
  path: string;
  recorded?: string;
  sent?: string;
}

/** Says which recording is most like a request that has none, and where the two differ. */
export function explainMiss(request: RecordedRequest, recordings: readonly StoredRecording[]): string {
  const miss = `No recording answers ${request.method} ${excerpt(request.path, 200)} of ${request.upstream}`;
  const sent = valuesOf(request);
  let nearest: { file: string; mismatches: Mismatch[]; distance: number } | undefined;
  for (const { file, request: recorded } of recordings) {
    const mismatches = mismatchesOf(valuesOf(recorded), sent);
    const distance = mismatches.reduce((sum, one) => sum + distanceOf(one), 0);
    if (!nearest || distance < nearest.distance) nearest = { file, mismatches, distance };
  }
  const [first, ...others] = nearest?.mismatches ?? [];
  if (!nearest || !first) return `${miss}: nothing is recorded yet`;
  const rest =
    others.length > 0 ? ` (and ${others.length} more ${others.length > 1 ? 'places differ' : 'place differs'})` : '';
  return `${miss}. The nearest is ${nearest.file}, where ${describe(first)}${rest}`;
}

function valuesOf({ json, upstream, method, path, ...rest }: RecordedRequest): Map<string, string> {
  const values = new Map<string, string>();
  function visit(value: unknown, at: JsonPath): void {
    const entries = Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
    for (const [key, item] of entries) visit(item, [...at, key]);
    if (entries.length === 0 && value !== undefined) values.set(formatPath(at) || 'the body', JSON.stringify(value));
  }
  visit(`${method} ${path} of ${upstream}`, ['the address']);
  visit(json ?? rest, []);
  return values;
}

function mismatchesOf(recorded: ReadonlyMap<string, string>, sent: ReadonlyMap<string, string>): Mismatch[] {
  return [...new Set([...sent.keys(), ...recorded.keys()])]
    .map((path) => ({ path, recorded: recorded.get(path), sent: sent.get(path) }))
    .filter((one) => one.recorded !== one.sent);
}

/** From 1 to 2: a value that starts and ends as it did is nearer than one that is wholly other. */
function distanceOf({ recorded = '', sent = '' }: Mismatch): number {
  const start = sharedStart(recorded, sent);
  let end = 0;
  while (start + end < Math.min(recorded.length, sent.length) && recorded.at(-1 - end) === sent.at(-1 - end)) end++;
  return 2 - (start + end) / Math.max(recorded.length, sent.length);
}

function describe({ path, recorded, sent }: Mismatch): string {
  const from = Math.max(0, sharedStart(recorded ?? '', sent ?? '') - CONTEXT_LENGTH);
  const shown = (value: string | undefined): string =>
    value === undefined ? 'absent' : `${from > 0 ? '...' : ''}${excerpt(value.slice(from), SHOWN_LENGTH)}`;
  return `${excerpt(path, SHOWN_LENGTH)} was ${shown(recorded)} and is now ${shown(sent)}`;
}

function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}
