import { BinaryReader } from '@bufbuild/protobuf/wire';
import type { JsonObject } from '../../domain/json.js';
import { MAX_ATTRIBUTE_DEPTH } from './otlp.js';

type Message = 'request' | 'resource' | 'scope' | 'span' | 'status' | 'pair' | 'value' | 'list' | 'map';
type Field = [name: string, type: Message | ((reader: BinaryReader) => unknown), isRepeated?: true];

const text = (reader: BinaryReader): string => reader.string();
const hex = (reader: BinaryReader): string => Buffer.from(reader.bytes()).toString('hex');
const time = (reader: BinaryReader): string => String(reader.fixed64());

/** The fields of `ExportTraceServiceRequest` that are read, by number, under their names in the JSON form. */
const FIELDS: Record<Message, Record<number, Field>> = {
  request: { 1: ['resourceSpans', 'resource', true] },
  resource: { 2: ['scopeSpans', 'scope', true] },
  scope: { 2: ['spans', 'span', true] },
  span: {
    1: ['traceId', hex],
    2: ['spanId', hex],
    4: ['parentSpanId', hex],
    5: ['name', text],
    7: ['startTimeUnixNano', time],
    8: ['endTimeUnixNano', time],
    9: ['attributes', 'pair', true],
    15: ['status', 'status'],
  },
  status: { 2: ['message', text], 3: ['code', (reader) => reader.int32()] },
  pair: { 1: ['key', text], 2: ['value', 'value'] },
  value: {
    1: ['stringValue', text],
    2: ['boolValue', (reader) => reader.bool()],
    3: ['intValue', (reader) => String(reader.int64())],
    4: ['doubleValue', (reader) => reader.double()],
    5: ['arrayValue', 'list'],
    6: ['kvlistValue', 'map'],
  },
  list: { 1: ['values', 'value', true] },
  map: { 1: ['values', 'pair', true] },
};
/** One level of an attribute is up to three messages. */
const MAX_DEPTH = 3 * (MAX_ATTRIBUTE_DEPTH + 2);

/** An export request in protobuf, as its JSON form. Throws where it is none. */
export function decodeOtlp(bytes: Uint8Array): JsonObject {
  return decode('request', bytes, 0);
}

function decode(kind: Message, bytes: Uint8Array, depth: number): JsonObject {
  if (depth > MAX_DEPTH) throw new Error(`an attribute nests deeper than ${MAX_ATTRIBUTE_DEPTH} levels`);
  const reader = new BinaryReader(bytes);
  const message: JsonObject = {};
  while (reader.pos < reader.len) {
    const [number, wireType] = reader.tag();
    const [name, type, isRepeated] = FIELDS[kind][number] ?? [];
    if (name === undefined || type === undefined) {
      reader.skip(wireType, number);
      continue;
    }
    const value = typeof type === 'function' ? type(reader) : decode(type, reader.bytes(), depth + 1);
    const list = message[name];
    if (Array.isArray(list)) list.push(value);
    else message[name] = isRepeated ? [value] : value;
  }
  return message;
}
