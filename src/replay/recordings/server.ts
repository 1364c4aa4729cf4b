import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { SentRequest } from './matching.js';
import { readBody } from './upstream.js';

export const LOOPBACK = '127.0.0.1';

/** A request, where it would go, and the way to answer it. */
export interface ModelCall {
  request: SentRequest;
  url: URL;
  response: ServerResponse;
}

export interface CallHandler {
  answer(call: ModelCall): Promise<void>;
  /** The request or its answer broke off, or broke a limit. */
  fail(thrown: unknown, response: ServerResponse): void;
}

export interface LoopbackServer {
  /** What stands for the upstream. It keeps that one's path, since SDKs add to it in different ways. */
  url: string;
  close(): void;
}

/** Stands in for one upstream. Only a path below that one's own is taken, so no request can name another host. */
export async function serveUpstream(variable: string, upstream: URL, handler: CallHandler): Promise<LoopbackServer> {
  const prefix = upstream.pathname.replace(/\/+$/, '');
  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = 'GET', url: target = '', headers } = incoming;
    const url = target.startsWith('/') ? new URL(upstream.origin + target) : undefined;
    if (!url || !`${url.pathname}/`.startsWith(`${prefix}/`))
      return refuse(response, 403, `The recorder serves only addresses below ${variable}.`);
    const [path, query] = [url.pathname.slice(prefix.length), url.searchParams];
    const request = { upstream: variable, method, path, query, headers, body: await readBody(incoming) };
    await handler.answer({ request, url, response });
  }
  const server = createServer((incoming, response) => {
    handle(incoming, response).catch((thrown: unknown) => handler.fail(thrown, response));
  });
  // An SDK may send on an idle connection just as the server closes it.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${prefix}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** An error in the shape that the SDKs show. An answer that has begun is cut, so that it does not pass for a whole one. */
export function refuse(response: ServerResponse, status: number, message: string): void {
  if (response.headersSent) return void response.destroy();
  response.writeHead(status, { 'content-type': 'application/json', connection: 'close' });
  response.end(JSON.stringify({ error: { type: 'greenproof_recorder', message } }));
}
