import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gunzipSync, inflateSync } from 'node:zlib';
import { codeOf, messageOf } from '../../domain/problem.js';
import { MAX_REPLY_BYTES } from '../../domain/reply-limit.js';
import { type Span, spansIn } from '../../system/traces/otlp.js';
import { decodeOtlp } from '../../system/traces/otlp-protobuf.js';

const TOO_LARGE = 'it is larger than 16 MiB';
const PROTOBUF = 'application/x-protobuf';

export interface SpanSink {
  add(spans: readonly Span[]): void;
  /** An export could not be read, so any turn may lack spans. */
  lose(reason: string): void;
}

export interface Receiver {
  url: string;
  close(): void;
}

/** Takes OTLP over HTTP on a loopback port. With port 0, on any that is free. */
export async function startReceiver(port: number, sink: SpanSink): Promise<Receiver> {
  const server: Server = createServer(async (request, response) => {
    const type = isJson(request) ? 'application/json' : PROTOBUF;
    try {
      // An SDK sends its metrics and logs to the same address, and would retry them if they were refused.
      if (request.method !== 'POST' || /\/v1\/(?:metrics|logs)\b/.test(request.url ?? '')) request.resume();
      else sink.add(await readSpans(request));
      response.writeHead(200, { 'content-type': type }).end(type === PROTOBUF ? '' : '{}');
    } catch (error) {
      sink.lose(`An export of spans cannot be read: ${messageOf(error)}`);
      response.writeHead(400, { connection: 'close' }).end();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

function isJson(request: IncomingMessage): boolean {
  return /json/i.test(request.headers['content-type'] ?? '');
}

async function readSpans(request: IncomingMessage): Promise<Span[]> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) throw new Error(TOO_LARGE);
    chunks.push(chunk);
  }
  const bytes = unpacked(Buffer.concat(chunks), request.headers['content-encoding']);
  return spansIn(isJson(request) ? jsonOf(bytes) : decodeOtlp(bytes));
}

function unpacked(bytes: Buffer, encoding = 'identity'): Buffer {
  if (encoding === 'identity') return bytes;
  if (encoding !== 'gzip' && encoding !== 'deflate') throw new Error('it is packed with neither gzip nor deflate');
  try {
    return (encoding === 'gzip' ? gunzipSync : inflateSync)(bytes, { maxOutputLength: MAX_REPLY_BYTES });
  } catch (cause) {
    throw codeOf(cause) === 'ERR_BUFFER_TOO_LARGE' ? new Error(TOO_LARGE, { cause }) : cause;
  }
}

/** The parser's own message would quote the text, which may hold a secret. */
function jsonOf(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    throw new Error('it is not JSON', { cause });
  }
}
