import { printParseErrorCode, visit } from 'jsonc-parser';
import { BlockedError, type Problem } from '../../domain/problem.js';
import {
  addChild,
  type Document,
  documentOf,
  duplicateKey,
  emptyContainer,
  type Located,
  MAX_DEPTH,
  type TextPlaces,
  tooDeep,
} from './document.js';

/** Parses JSON that may have comments and trailing commas. */
export function parseJson(file: string, text: string, isText: TextPlaces): Document {
  const problems: Problem[] = [];
  const open: Located[] = [];
  const path: (string | number)[] = [];
  let root: Located = { value: null, line: 1 };
  let property = { key: '', line: 1 };

  const nextKey = (parent: Located): string | number =>
    Array.isArray(parent.value) ? parent.value.length : property.key;

  function attach(child: Located): void {
    const parent = open.at(-1);
    if (!parent) {
      root = child;
      return;
    }
    const key = nextKey(parent);
    if (typeof key === 'string') child.line = property.line;
    const first = parent.children?.get(key);
    if (first) problems.push(duplicateKey(file, String(key), child.line, first));
    else addChild(parent, key, child);
  }

  function enter(container: Located): void {
    if (open.length === MAX_DEPTH) throw tooDeep(file, container.line);
    const parent = open.at(-1);
    if (parent) path.push(nextKey(parent));
    attach(container);
    open.push(container);
  }

  function leave(): void {
    open.pop();
    path.pop();
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => enter(emptyContainer({}, line + 1)),
      onArrayBegin: (_offset, _length, line) => enter(emptyContainer([], line + 1)),
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line) {
        property = { key, line: line + 1 };
      },
      onLiteralValue(value: unknown, offset, length, line) {
        const parent = open.at(-1);
        const asTyped = typeof value !== 'string' && value !== null && parent && isText([...path, nextKey(parent)]);
        attach({ value: asTyped ? text.slice(offset, offset + length) : value, line: line + 1 });
      },
      onError(code, offset, _length, line, column) {
        throw syntaxError(file, printParseErrorCode(code), text.charAt(offset), line + 1, column + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return documentOf(file, root, problems);
}

function syntaxError(file: string, code: string, found: string, line: number, column: number): BlockedError {
  const reason = code.replace(/(?<=.)([A-Z])/g, ' $1').toLowerCase();
  let fix = 'Check the commas, quotes and brackets there.';
  if (found === '') fix = 'The file ends too early; close what is still open.';
  if (/['‘’“”]/.test(found)) fix = 'Use straight double quotes.';
  if (/[^\S \t\n]/.test(found)) fix = 'Replace the unusual space there with a plain one.';
  return new BlockedError({ file, line, message: `Invalid JSON at column ${column}: ${reason}`, fix });
}
