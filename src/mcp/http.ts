import { once } from 'node:events';
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler } from '@modelcontextprotocol/server';
import { jsonIn } from '../domain/json.js';
import { audit } from './audit.js';
import type { Caller } from './callers.js';
import { createServer } from './server.js';
import type { Service } from './tool.js';

const MAX_BODY_BYTES = 1024 * 1024;

/** Gives the caller that a bearer token stands for. */
export type Identify = (token: string) => Caller | undefined;

/** Listens on loopback until the run is stopped, and gives the address. Jobs outlive the request that starts them. */
export async function listen(service: Service, port: number, identify: Identify): Promise<string> {
  const server = createHttpServer((request, response) => {
    answer(request, response, service, identify).catch(() => response.destroy());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  service.workspace.signal.addEventListener('abort', () => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/mcp`;
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  service: Service,
  identify: Identify,
): Promise<void> {
  const { host = '', origin, authorization = '' } = request.headers;
  const token = /^Bearer (.+)$/i.exec(authorization)?.[1];
  const caller = token === undefined ? undefined : identify(token);
  function refuse(status: number, reason: string): void {
    audit(service, { caller: caller?.name, status, refused: reason });
    response
      .writeHead(status, { connection: 'close', ...(status === 401 && { 'www-authenticate': 'Bearer' }) })
      .end(`${reason}\n`);
  }
  // A web page can reach loopback under its own name, or from its own origin.
  const ownNames = ['127.0.0.1', 'localhost'].map((name) => `${name}:${request.socket.localPort}`);
  if (!ownNames.includes(host)) return refuse(403, 'The Host is not this server.');
  if (origin !== undefined && !ownNames.some((name) => origin === `http://${name}`))
    return refuse(403, 'The Origin is not allowed.');
  if (!caller)
    return refuse(401, token === undefined ? 'A bearer token is needed.' : 'The bearer token is unknown or revoked.');
  if (request.url !== '/mcp') return refuse(404, 'The endpoint is /mcp.');
  if (request.method !== 'POST') return void response.writeHead(405, { allow: 'POST' }).end();
  const text = await bodyOf(request);
  if (text === undefined) return refuse(413, 'The body is larger than 1 MiB.');
  const body = jsonIn(text);
  if (body === undefined) return refuse(400, 'The body is not JSON.');
  // The handler tells the protocol's revision from the request, and keeps nothing between two of them.
  const handler = createMcpHandler(() => createServer(service, caller));
  response.on('close', () => void handler.close());
  await toNodeHandler(handler)(request, response, body);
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
