import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import { promisify } from 'node:util';
import { brotliDecompress, unzip } from 'node:zlib';
import { BlockedError } from '../../domain/problem.js';
import { MAX_REPLY_BYTES } from '../../domain/reply-limit.js';
import { proxyAgentFor } from '../../system/http/proxy.js';
import type { SentRequest } from './matching.js';

/** They belong to one connection, and are not passed on. */
const HOP_HEADERS = /^(?:host|connection|keep-alive|transfer-encoding|te|trailer|upgrade|expect|proxy-.*)$/;
const TOO_LARGE = { message: 'A model call or its answer is larger than the 16 MiB that the recorder takes' };
const DECODERS = new Map([
  ['gzip', promisify(unzip)],
  ['deflate', promisify(unzip)],
  ['br', promisify(brotliDecompress)],
]);

/** Sends a request on to the model. A redirect is not followed, so the key goes to no other host from here. */
export async function forward(
  url: URL,
  { method, headers, body }: SentRequest,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const sent = (url.protocol === 'https:' ? https : http).request(url, {
    method,
    headers: { ...endToEnd(headers), 'accept-encoding': 'identity', 'content-length': body.length },
    agent: (await proxyAgentFor({ url })) ?? false,
    signal,
  });
  // After the answer has begun, its own stream reports a lost connection.
  sent.on('error', () => {}).end(body);
  return (await once(sent, 'response'))[0];
}

/** Passes an answer to the agent as it comes, and gives its whole body. It reads on where the agent hangs up early. */
export async function relay(answer: IncomingMessage, response: ServerResponse): Promise<Buffer> {
  response.writeHead(answer.statusCode ?? 502, endToEnd(answer.headers));
  const body = await readBody(answer, (chunk) => response.write(chunk));
  response.end();
  return decoded(body, answer.headers);
}

export async function readBody(message: IncomingMessage, onChunk?: (chunk: Buffer) => void): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of message.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) throw new BlockedError(TOO_LARGE);
    chunks.push(chunk);
    onChunk?.(chunk);
  }
  return Buffer.concat(chunks);
}

/** Some gateways compress though they were asked not to. */
async function decoded(
  body: Buffer,
  { 'content-encoding': encoding = 'identity' }: IncomingHttpHeaders,
): Promise<Buffer> {
  if (encoding === 'identity') return body;
  const decode = DECODERS.get(encoding);
  if (!decode) throw new BlockedError({ message: `The model's answer has the unknown encoding ${encoding}` });
  return decode(body, { maxOutputLength: MAX_REPLY_BYTES });
}

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_HEADERS.test(name)));
}
