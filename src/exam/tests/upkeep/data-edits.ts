import { isObject, jsonIn } from '../../../domain/json.js';
import type { EditedFile } from '../versions.js';

const KEYED = /\.(?:snap|ya?ml|ambr)$/;
const FIELD_LINE = /^\s*["']?[\w$.-]+["']?: /;

/** Whether a file of expected data only gains fields. */
export function onlyGainsFields({ path, oldText, text }: EditedFile): boolean {
  const [old, now] = [jsonIn(oldText), jsonIn(text)];
  if (old !== undefined && now !== undefined) return isWithinValue(old, now);
  if (!KEYED.test(path)) return false;
  const kept = oldText.split('\n').reverse();
  for (const line of text.split('\n')) {
    if (line === kept.at(-1)) kept.pop();
    else if (!FIELD_LINE.test(line)) return false;
  }
  return kept.length === 0;
}

function isWithinValue(old: unknown, now: unknown): boolean {
  if (Array.isArray(old) && Array.isArray(now))
    return old.length === now.length && old.every((item, index) => isWithinValue(item, now[index]));
  if (isObject(old) && isObject(now))
    return Object.entries(old).every(([key, value]) => isWithinValue(value, now[key]));
  return old === now;
}
