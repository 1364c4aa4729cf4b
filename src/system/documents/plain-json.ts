import { isObject, type JsonObject, type JsonPath, jsonIn, valueAt } from '../../domain/json.js';
import { type Document, MAX_DEPTH, type TextPlaces } from './document.js';
import { parseJson } from './json.js';

/** What `JSON.parse` does not tell. */
interface Outline {
  /** The line on which each object opens, in the order of the text. */
  objectLines: number[];
  keys: number;
}

/**
 * A shortcut for large suites, with the result of `parseJson`: the engine's own parser is several times as fast.
 * Gives nothing for a file that needs more than that parser, or has a fault.
 */
export function parsePlainJson(file: string, text: string, isText: TextPlaces): Document | undefined {
  const outline = outlineOf(text);
  const value = outline && jsonIn(text);
  const objects = typeof value === 'object' && value !== null ? objectsOf(value, isText) : undefined;
  // Of a duplicate key, the engine silently keeps one.
  if (!outline || objects?.keys !== outline.keys) return undefined;
  let whole: Document | undefined;
  function lineAt(path: JsonPath): number {
    // A value under a key is on the line of that key, which the outline does not have.
    const position =
      typeof path[path.length - 1] === 'string' ? undefined : objects?.positions.get(valueAt(value, path));
    const line = position === undefined ? undefined : outline?.objectLines[position];
    if (line !== undefined) return line;
    whole ??= parseJson(file, text, isText);
    return whole.lineAt(path);
  }
  return { file, value, problems: [], lineAt };
}

/** Gives nothing where the text nests too deeply, before that costs memory. */
function outlineOf(text: string): Outline | undefined {
  const outline: Outline = { objectLines: [], keys: 0 };
  let line = 1;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === ' ') continue;
    if (sign === '"') for (at++; at < text.length && text[at] !== '"'; at++) at += text[at] === '\\' ? 1 : 0;
    else if (sign === '\n') line++;
    else if (sign === ':') outline.keys++;
    else if (sign === '}' || sign === ']') depth--;
    else if (sign === '{' || sign === '[') depth++;
    if (sign === '{') outline.objectLines.push(line);
    if (depth > MAX_DEPTH) return undefined;
  }
  return outline;
}

/** Numbers the objects in the order of the text. Gives nothing where that order, or how a value was typed, is lost. */
function objectsOf(root: object, isText: TextPlaces): { positions: Map<unknown, number>; keys: number } | undefined {
  const found = { positions: new Map<unknown, number>(), keys: 0 };
  const path: (string | number)[] = [];

  function visit(value: unknown): boolean {
    if (Array.isArray(value)) return value.every((item, index) => visitBelow(index, item));
    return isObject(value) ? visitObject(value) : value === null || !isText(path);
  }

  function visitObject(object: JsonObject): boolean {
    const keys = Object.keys(object);
    found.positions.set(object, found.positions.size);
    found.keys += keys.length;
    // The engine puts keys that are numbers first.
    return !/^\d/.test(keys[0] ?? '') && keys.every((key) => visitBelow(key, object[key]));
  }

  function visitBelow(step: string | number, value: unknown): boolean {
    if (typeof value === 'string') return true;
    path.push(step);
    const isKept = visit(value);
    path.pop();
    return isKept;
  }

  return visit(root) ? found : undefined;
}
