import { isUtf8 } from 'node:buffer';
import * as z from 'zod';
import { isDeeperThan, jsonIn } from '../../domain/json.js';
import { MAX_DEPTH } from '../../system/documents/document.js';

export const SCHEMA_VERSION = 'greenproof.recording.v1';

/** A body in the form that diffs best: parsed JSON, text in pieces that join to the whole, or else bytes. */
export interface Content {
  json?: unknown;
  text?: string[];
  base64?: string;
}

export interface RecordedRequest extends Content {
  /** The variable whose recorder got it. */
  upstream: string;
  method: string;
  /** Below the upstream's own path, with the query. */
  path: string;
}

export interface RecordedResponse extends Content {
  status: number;
  content_type?: string;
}

/** One model call, and the content of one file. It has no headers, since those carry the keys. */
export interface Recording {
  schema_version: typeof SCHEMA_VERSION;
  request: RecordedRequest;
  response: RecordedResponse;
}

const content = {
  json: z.unknown().optional(),
  text: z.array(z.string()).optional(),
  base64: z.base64().optional(),
};

export const recordingSchema: z.ZodType<Recording> = z.strictObject({
  schema_version: z.literal(SCHEMA_VERSION),
  request: z.strictObject({ upstream: z.string(), method: z.string(), path: z.string(), ...content }),
  response: z.strictObject({
    status: z.int().min(200).max(299),
    content_type: z
      .string()
      .regex(/^[\t -~]*$/, 'It must be plain ASCII on one line')
      .optional(),
    ...content,
  }),
});

/** A stream of events gets a piece for each event, and any other text one for each line. */
export function contentOf(bytes: Buffer, type = ''): Content {
  if (bytes.length === 0) return {};
  if (!isUtf8(bytes)) return { base64: bytes.toString('base64') };
  const text = bytes.toString();
  // A stream of one line is JSON too, and its reader may wait for the line's end.
  const json = /stream|ndjson|jsonl/i.test(type) ? undefined : jsonIn(text);
  if (json !== undefined && !isDeeperThan(MAX_DEPTH - 2, json)) return { json };
  return { text: text.split(/event-stream/i.test(type) ? /(?<=\n\r?\n)/ : /(?<=\n)/) };
}

export function bytesOf({ json, text, base64 = '' }: Content): Buffer {
  if (json !== undefined) return Buffer.from(JSON.stringify(json));
  return text ? Buffer.from(text.join('')) : Buffer.from(base64, 'base64');
}
