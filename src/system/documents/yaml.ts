import {
  type Alias,
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  Parser,
  type Scalar,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import type { JsonPath } from '../../domain/json.js';
import { BlockedError, type Problem } from '../../domain/problem.js';
import { MAX_FILE_BYTES } from '../text-file.js';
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

const MAX_ALIASED_VALUES = 500_000;
// `#45: phrase` or `#123` where a value belongs: YAML drops it as a comment, though it is hardly meant as one.
const SWALLOWED_TEXT = /[ \t]*(#(?:\d|[\w./-]+:)[^\n]*)/y;

/** Parses YAML. Several documents in one file are read as a list. */
export function parseYaml(file: string, text: string, isText: TextPlaces): Document {
  const lines = new LineCounter();
  // The library's own check for duplicate keys takes quadratic time.
  const documents = [...new Composer({ uniqueKeys: false }).compose(tokensOf(file, text, lines))];
  const error = documents.flatMap((document) => document.errors)[0];
  if (error) throw syntaxError(file, text, error, lines.linePos(error.pos[0]).line);

  const reader = new Reader(file, text, lines, isText);
  const nodes = documents.map(({ contents }) => contents).filter((node) => node && !(isScalar(node) && !node.source));
  const root = nodes.length > 1 ? reader.list(nodes, [], 1) : reader.read(nodes[0], [], 1);
  return documentOf(file, root, reader.problems);
}

/** Feeds the parser by hand, so that deep nesting is refused before it costs memory or stack. */
function* tokensOf(file: string, text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // Beside the collections, the stack holds the document and one scalar.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(file, lines.lineStarts.length);
  }
  yield* parser.end();
}

function syntaxError(file: string, text: string, error: YAMLError, line: number): BlockedError {
  const swallowed = /[[,][ \t]*(#[\w./-]+:[^\n\],]*)/.exec(text);
  if (swallowed?.[1]) {
    return new BlockedError(readAsComment(file, text.slice(0, swallowed.index).split('\n').length, swallowed[1]));
  }
  let fix = 'Check the indentation, and quote text that holds ": " or starts with a sign.';
  if (error.code === 'TAB_AS_INDENT') fix = 'Indent with spaces.';
  if (/(?:^ *|:)\u00a0/m.test(text)) fix = 'Replace the no-break spaces, which come with text from a web page.';
  return new BlockedError({ file, line, message: `Invalid YAML: ${error.message}`, fix }, { cause: error });
}

function readAsComment(file: string, line: number, comment: string): Problem {
  const message = `YAML reads the unquoted "${comment.trim()}" as a comment`;
  return { file, line, message, fix: 'Put the whole value in quotes, or a space after the # of a real comment.' };
}

/** Turns YAML nodes into located values, expanding aliases within a budget. */
class Reader {
  readonly problems: Problem[] = [];
  readonly #anchors = new Map<string, Node>();
  readonly #targets = new Map<Alias, Node | undefined>();
  readonly #aliased = { depth: 0, values: 0, characters: 0 };

  constructor(
    readonly file: string,
    readonly text: string,
    readonly lines: LineCounter,
    readonly isText: TextPlaces,
  ) {}

  read(input: unknown, path: JsonPath, fallbackLine: number): Located {
    if (isAlias(input)) return this.#alias(input, path);
    if (!isScalar(input) && !isSeq(input) && !isMap(input)) return { value: null, line: fallbackLine };
    const line = this.#lineOf(input);
    if (this.#aliased.depth > 0) this.#spend(input, line);
    else if (input.anchor) this.#anchors.set(input.anchor, input);
    if (isScalar(input)) return { value: this.#scalar(input, path, line), line };
    if (path.length >= MAX_DEPTH) throw tooDeep(this.file, line);
    return isSeq(input) ? this.list(input.items, path, line) : this.#map(input, path, line);
  }

  list(items: readonly unknown[], path: JsonPath, line: number): Located {
    const list = emptyContainer([], line);
    for (const [index, item] of items.entries()) addChild(list, index, this.read(item, [...path, index], line));
    return list;
  }

  #map(node: YAMLMap, path: JsonPath, line: number): Located {
    const map = emptyContainer({}, line);
    const merged: Located[] = [];
    for (const pair of node.items) {
      if (!isScalar(pair.key)) throw this.#refuse(line, 'A key must be text', 'Quote a value that starts with "{{".');
      const key = pair.key.source ?? String(pair.key.value);
      const keyLine = this.#lineOf(pair.key);
      if (key === '<<' && pair.key.type === 'PLAIN') {
        const sources = isSeq(pair.value) ? pair.value.items : [pair.value];
        merged.push(...sources.map((source) => this.read(source, path, keyLine)));
        continue;
      }
      const first = map.children?.get(key);
      if (first) this.problems.push(duplicateKey(this.file, key, keyLine, first));
      else addChild(map, key, { ...this.read(pair.value, [...path, key], keyLine), line: keyLine });
    }
    for (const { children } of merged) {
      for (const [key, child] of children ?? []) if (!map.children?.has(key)) addChild(map, key, child);
    }
    return map;
  }

  #scalar(node: Scalar, path: JsonPath, line: number): unknown {
    if (node.type !== 'PLAIN' || !this.isText(path)) return node.value;
    SWALLOWED_TEXT.lastIndex = node.range?.[1] ?? 0;
    const swallowed = SWALLOWED_TEXT.exec(this.text)?.[1];
    // After a value, `#note: ...` is a common way to comment; only `#123` is more likely to be text.
    if (swallowed && (node.source === '' || /^#\d/.test(swallowed))) {
      this.problems.push(readAsComment(this.file, line, swallowed));
      return `${node.source} ${swallowed}`.trim();
    }
    return node.value === null ? null : node.source;
  }

  #alias(alias: Alias, path: JsonPath): Located {
    const line = this.#lineOf(alias);
    // An anchor may be defined again later, so an alias keeps the target that it had where it stands.
    if (!this.#targets.has(alias)) this.#targets.set(alias, this.#anchors.get(alias.source));
    const target = this.#targets.get(alias);
    if (!target)
      throw this.#refuse(line, `Unknown alias *${alias.source}`, 'Define its anchor above, or quote the text.');
    if (++this.#aliased.depth > MAX_DEPTH) throw tooDeep(this.file, line);
    const located = this.read(target, path, line);
    this.#aliased.depth--;
    return located;
  }

  #spend(node: Node, line: number): void {
    this.#aliased.values++;
    if (isScalar(node)) this.#aliased.characters += node.source?.length ?? 0;
    if (this.#aliased.values <= MAX_ALIASED_VALUES && this.#aliased.characters <= MAX_FILE_BYTES) return;
    throw this.#refuse(line, 'Aliases expand to over 500,000 values or 32 MiB', 'Use fewer nested aliases.');
  }

  #lineOf(node: Node): number {
    return this.lines.linePos(node.range?.[0] ?? 0).line;
  }

  #refuse(line: number, message: string, fix: string): BlockedError {
    return new BlockedError({ file: this.file, line, message, fix });
  }
}
