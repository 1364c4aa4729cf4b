import { isObject, type JsonObject, objectsIn, valueAt } from '../../domain/json.js';

/** A finished span. Its times are milliseconds since 1970. */
export interface Span {
  traceId: string;
  spanId: string;
  /** Empty for the root of a trace. */
  parentId: string;
  name: string;
  start: number;
  end: number;
  attributes: JsonObject;
  /** Set where its status is an error. */
  error?: string;
}

export const MAX_ATTRIBUTE_DEPTH = 64;
const ERROR_CODES: unknown[] = [2, 'STATUS_CODE_ERROR'];

export function isOtlp(value: unknown): boolean {
  return Array.isArray(valueAt(value, ['resourceSpans']));
}

/** The spans of an export request in OTLP's JSON form. Throws where it is none. */
export function spansIn(request: unknown): Span[] {
  const isEmpty = isObject(request) && Object.keys(request).length === 0;
  if (!isOtlp(request) && !isEmpty) throw new Error('it has no list "resourceSpans"');
  return objectsIn(valueAt(request, ['resourceSpans']))
    .flatMap(({ scopeSpans }) => objectsIn(scopeSpans))
    .flatMap(({ spans }) => objectsIn(spans))
    .map(spanOf);
}

function spanOf(span: JsonObject): Span {
  const [traceId, spanId] = [hexOf(span.traceId), hexOf(span.spanId)];
  if (!traceId || !spanId) throw new Error('a span has no traceId or no spanId');
  const isFailed = ERROR_CODES.includes(valueAt(span.status, ['code']));
  return {
    traceId,
    spanId,
    parentId: hexOf(span.parentSpanId).replace(/^0+$/, ''),
    name: String(span.name ?? ''),
    start: Number(span.startTimeUnixNano ?? 0) / 1e6 || 0,
    end: Number(span.endTimeUnixNano ?? 0) / 1e6 || 0,
    attributes: objectOf(span.attributes, 0),
    error: isFailed ? String(valueAt(span.status, ['message']) || 'failed') : undefined,
  };
}

/** OTLP asks for hex, but a general converter from protobuf writes base64. */
function hexOf(id: unknown): string {
  if (typeof id !== 'string') return '';
  return /^[\da-f]*$/i.test(id) ? id.toLowerCase() : Buffer.from(id, 'base64').toString('hex');
}

function objectOf(pairs: unknown, depth: number): JsonObject {
  return Object.fromEntries(objectsIn(pairs).map(({ key, value }) => [String(key), plain(value, depth)]));
}

function plain(value: unknown, depth: number): unknown {
  if (depth > MAX_ATTRIBUTE_DEPTH) throw new Error(`an attribute nests deeper than ${MAX_ATTRIBUTE_DEPTH} levels`);
  if (!isObject(value)) return null;
  const { stringValue, boolValue, intValue, doubleValue, bytesValue, arrayValue, kvlistValue } = value;
  if (isObject(arrayValue)) return objectsIn(arrayValue.values).map((item) => plain(item, depth + 1));
  if (isObject(kvlistValue)) return objectOf(kvlistValue.values, depth + 1);
  const number = intValue ?? doubleValue ?? undefined;
  return stringValue ?? boolValue ?? bytesValue ?? (number === undefined ? null : Number(number));
}
