import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { jsonIn } from '../domain/json.js';
import { digest } from '../system/hash.js';
import { type Access, audit, createServer } from './server.js';
import type { Service } from './tools.js';

const MAX_BODY_BYTES = 1024 * 1024;

export type Tokens = { full: string; read?: string };

/** Listens on loopback until the run is stopped, and gives the address. Jobs outlive the request that starts them. */
export async function listen(service: Service, port: number, tokens: Tokens): Promise<string> {
  const server = createHttpServer((request, response) => {
    answer(request, response, service, tokens).catch(() => response.destroy());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  service.workspace.signal.addEventListener('abort', () => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/mcp`;
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  service: Service,
  tokens: Tokens,
): Promise<void> {
  function refuse(status: number, reason: string): void {
    audit(service, { status, refused: reason });
    response
      .writeHead(status, { connection: 'close', ...(status === 401 && { 'www-authenticate': 'Bearer' }) })
      .end(`${reason}\n`);
  }
  const { host = '', origin, authorization = '' } = request.headers;
  // A web page can reach loopback under its own name, or from its own origin.
  const ownNames = ['127.0.0.1', 'localhost'].map((name) => `${name}:${request.socket.localPort}`);
  if (!ownNames.includes(host)) return refuse(403, 'The Host is not this server.');
  if (origin !== undefined && !ownNames.some((name) => origin === `http://${name}`))
    return refuse(403, 'The Origin is not allowed.');
  const access = accessOf(authorization, tokens);
  if (!access) return refuse(401, 'A bearer token is needed.');
  if (request.url !== '/mcp') return refuse(404, 'The endpoint is /mcp.');
  if (request.method !== 'POST') return void response.writeHead(405, { allow: 'POST' }).end();
  const text = await bodyOf(request);
  if (text === undefined) return refuse(413, 'The body is larger than 1 MiB.');
  const body = jsonIn(text);
  if (body === undefined) return refuse(400, 'The body is not JSON.');
  const server = createServer(service, access);
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
  response.on('close', () => void server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response, body);
}

function accessOf(header: string, tokens: Tokens): Access | undefined {
  const given = Buffer.from(digest(/^Bearer (.+)$/i.exec(header)?.[1] ?? ''));
  return (['full', 'read'] as const).find(
    (access) => tokens[access] && timingSafeEqual(given, Buffer.from(digest(tokens[access]))),
  );
}

/** What is beyond the limit is read and dropped, so that the client gets its answer. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size > MAX_BODY_BYTES ? undefined : Buffer.concat(chunks).toString();
}
