import { JSONParser, TokenType } from '@streamparser/json';
import * as z from 'zod';
import { formatPath, type JsonPath } from '../../domain/json.js';
import { BlockedError, messageOf } from '../../domain/problem.js';
import type { ReportSource } from './report.js';
import type { ReportText } from './report-text.js';

const MAX_JSON_DEPTH = 1000;
const STRING_BODY = /(?:[^"\\\n]+|\\.)*/y;
const WHOLE_ESCAPES = /^(?:[^\\]+|\\u[\da-f]{4}|\\[^u])*/i;

/** A JSON report with one kind of item, such as a test, of which there may be very many. */
export interface JsonFormat<Root, Item> {
  /** Completes "The report is not ...". */
  name: string;
  fix: string;
  /** What this does not name is dropped as it is read. */
  root: z.ZodType<Root>;
  /** The very schema that `root` has for the items of their list. */
  item: z.ZodType<Item>;
}

/** Reads a JSON document as a stream. Each item goes to `onItem` and is not kept, so its list is empty in the result. */
export function readJson<Root, Item>(
  { file, chunks, text }: ReportSource,
  format: JsonFormat<Root, Item>,
  onItem: (item: Item, path: JsonPath) => void,
): Root {
  let root: unknown;
  const parser = limitedParser();
  parser.onValue = ({ value, key, parent, stack }) => {
    if (parent === undefined || key === undefined) {
      root = value;
      return;
    }
    const path = [...stack.slice(1).map((outer) => outer.key ?? ''), key];
    const schema = path.reduce<Schema>(schemaOfPart, format.root);
    if (schema === format.item) onItem(checked(format.item, value, path), path);
    else if (schema !== undefined) return;
    if (Array.isArray(parent)) parent.pop();
    else Reflect.deleteProperty(parent, key);
  };
  try {
    for (const chunk of withShortStrings(chunks, text)) parser.write(chunk);
    if (root === undefined) throw new Error('it ends before it is complete');
    return checked(format.root, root, []);
  } catch (cause) {
    if (cause instanceof BlockedError) throw cause;
    const message = `The report is not ${format.name} (${text.excerpt(messageOf(cause), 200)})`;
    throw new BlockedError({ file, message, fix: format.fix }, { cause });
  }
}

/** JSON text with its long strings cut, since a parser holds each string whole. No string goes on past a line break. */
export function* withShortStrings(chunks: Iterable<string>, text: ReportText): Generator<string> {
  /** The string that the last chunk ended in, from its opening quote. */
  let open = '';
  let carried = '';
  for (const piece of chunks) {
    const chunk = carried + piece;
    const start = open === '' ? 0 : endOfBody(chunk, 0);
    open = text.bounded(open + chunk.slice(0, start));
    carried = chunk.slice(start);
    if (open !== '' && isUnfinished(chunk, start)) continue;
    const quote = openQuoteIn(chunk, open === '' ? 0 : start + 1);
    const held = text.held(open);
    yield (held === open ? open : (WHOLE_ESCAPES.exec(held)?.[0] ?? '')) + chunk.slice(start, quote);
    const end = quote === undefined ? chunk.length : endOfBody(chunk, quote + 1);
    open = chunk.slice(quote ?? end, end);
    carried = chunk.slice(end);
  }
  yield text.held(open) + carried;
}

/** Where the string starts that is still open at the chunk's end, if one is. `from` is outside any string. */
function openQuoteIn(chunk: string, from: number): number | undefined {
  let quote = chunk.indexOf('"', Math.max(from, chunk.lastIndexOf('\n')));
  while (quote >= 0) {
    const end = endOfBody(chunk, quote + 1);
    if (isUnfinished(chunk, end)) return quote;
    quote = chunk.indexOf('"', end + 1);
  }
  return undefined;
}

function endOfBody(chunk: string, from: number): number {
  STRING_BODY.lastIndex = from;
  STRING_BODY.test(chunk);
  return STRING_BODY.lastIndex;
}

/** Whether the chunk ends in a string's body, or in the middle of one of its escapes. */
function isUnfinished(chunk: string, end: number): boolean {
  return end === chunk.length || (end === chunk.length - 1 && chunk[end] === '\\');
}

function limitedParser(): JSONParser {
  const parser = new JSONParser();
  let depth = 0;
  parser.onToken = ({ token }) => {
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) depth++;
    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > MAX_JSON_DEPTH) throw new Error(`its nesting is deeper than ${MAX_JSON_DEPTH} levels`);
  };
  return parser;
}

type Schema = z.core.SomeType | undefined;

/** Goes by each schema's definition, since zod's `instanceof` is too slow to be asked for every value. */
function schemaOfPart(schema: Schema, step: string | number): Schema {
  const definition = (schema as z.core.$ZodTypes | undefined)?._zod.def;
  switch (definition?.type) {
    case 'object':
      return Object.hasOwn(definition.shape, step) ? definition.shape[step] : undefined;
    case 'array':
      return definition.element;
    case 'record':
      return definition.valueType;
    case 'optional':
    case 'nullable':
      return schemaOfPart(definition.innerType, step);
    case 'union':
      return definition.options.map((option) => schemaOfPart(option, step)).find(Boolean);
    default:
      return undefined;
  }
}

function checked<T>(schema: z.ZodType<T>, value: unknown, path: JsonPath): T {
  const { data, error } = z.safeParse(schema, value);
  if (!error) return data;
  const [issue] = error.issues;
  const steps = (issue?.path ?? []).map((step) => (typeof step === 'number' ? step : String(step)));
  throw new Error(`${formatPath([...path, ...steps]) || 'the top'}: ${issue?.message}`);
}
