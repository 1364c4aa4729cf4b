import { type JsonObject, type JsonPath, setOwn } from '../../domain/json.js';
import { BlockedError, type Problem } from '../../domain/problem.js';

export const MAX_DEPTH = 64;

/** A parsed value with the line where it, or its key, stands. */
export interface Located {
  value: unknown;
  line: number;
  children?: Map<string | number, Located>;
}

/** A parsed JSON or YAML file that still knows where each value came from. */
export interface Document {
  file: string;
  value: unknown;
  /** Faults that did not stop the parser, such as a duplicate key. */
  problems: Problem[];
  /** The line of the value at `path`, else of the nearest value that would hold it. */
  lineAt(path: JsonPath): number;
}

/** Says where a number or a boolean is meant as text, so that `1.50` and `007` stay as they were typed. */
export type TextPlaces = (path: JsonPath) => boolean;

export function documentOf(file: string, root: Located, problems: Problem[]): Document {
  return { file, value: root.value, problems, lineAt: (path) => lineAt(root, path) };
}

function lineAt(root: Located, path: JsonPath): number {
  let place = root;
  for (const step of path) {
    const child = place.children?.get(step);
    if (!child) break;
    place = child;
  }
  return place.line;
}

export function emptyContainer(value: JsonObject | unknown[], line: number): Located {
  return { value, line, children: new Map() };
}

export function addChild(parent: Located, key: string | number, child: Located): void {
  parent.children?.set(key, child);
  setOwn(parent.value as object, key, child.value);
}

export function duplicateKey(file: string, key: string, line: number, first: Located): Problem {
  const fix = 'Remove one of the two, or merge them.';
  return { file, line, message: `Duplicate key "${key}", first used on line ${first.line}`, fix };
}

export function tooDeep(file: string, line: number): BlockedError {
  return new BlockedError({ file, line, message: `Nesting is deeper than ${MAX_DEPTH} levels`, fix: 'Flatten it.' });
}
