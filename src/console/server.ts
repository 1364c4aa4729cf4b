import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { BlockedError, messageOf } from '../domain/problem.js';
import { pageFrame } from '../reports/html/html.js';
import type { Secrets } from '../system/secrets.js';
import { refusalOf } from './access.js';
import { MAX_MESSAGE_BYTES } from './protocol.js';

const HEADERS = {
  'cache-control': 'no-store',
  // The link is the secret.
  'referrer-policy': 'no-referrer',
  // A page's own markup cannot say this.
  'content-security-policy': "frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

export interface Listening {
  /** The secret link. */
  url: string;
  close(): void;
}

/** Serves the page on loopback, and hands each of its sockets to `connect`. */
export async function listen(port: number, secrets: Secrets, connect: (socket: WebSocket) => void): Promise<Listening> {
  // It is in the link and not in a cookie, which a browser would send to every other port of this machine too.
  const token = randomBytes(24).toString('base64url');
  secrets.add(token);
  const page = pageMarkup();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const server = createServer((request, response) => answer(request, response, token, page));
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const status = refusalOf(request, token)?.status;
    if (!status) sockets.handleUpgrade(request, stream, head, connect);
    else stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n\r\n`, () => stream.destroy());
  });
  await bind(server, port);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}

function pageMarkup(): string {
  const { head, tail } = pageFrame('console', "connect-src 'self'; img-src data:; form-action 'none'");
  // Without an icon of its own, a browser asks the server for one.
  return `${head}<link rel="icon" href="data:,">\n<main><noscript>This page needs JavaScript.</noscript></main>\n${tail}`;
}

function answer(request: IncomingMessage, response: ServerResponse, token: string, page: string): void {
  const refusal = refusalOf(request, token);
  const type = `text/${refusal ? 'plain' : 'html'}; charset=utf-8`;
  response.writeHead(refusal?.status ?? 200, { ...HEADERS, 'content-type': type, connection: 'close' });
  response.end(refusal ? `${refusal.reason}\n` : page);
}

async function bind(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (cause) {
    const message = `The console cannot listen on port ${port} (${messageOf(cause)})`;
    throw new BlockedError({ message, fix: 'Name another with --port, or leave the flag out.' }, { cause });
  }
}
