import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { digest } from '../system/hash.js';

export interface Refusal {
  status: 401 | 403;
  reason: string;
}

/** Why a request is refused. The page and its socket are both at the secret link, and nothing else is served. */
export function refusalOf({ headers, method, socket, url = '' }: IncomingMessage, token: string): Refusal | undefined {
  const { host = '', origin } = headers;
  // A web page can reach loopback under its own name, or from its own origin.
  const ownNames = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!ownNames.includes(host)) return { status: 403, reason: 'The Host is not this console.' };
  if (origin !== undefined && origin !== `http://${host}`) return { status: 403, reason: 'The Origin is not allowed.' };
  const [path, query] = url.split('?');
  const given = new URLSearchParams(query).get('token') ?? '';
  if (!timingSafeEqual(Buffer.from(digest(given)), Buffer.from(digest(token))))
    return { status: 401, reason: 'Open the link that "greenproof console" printed. Each start has a new one.' };
  return path === '/' && method === 'GET' ? undefined : { status: 403, reason: 'Only the page is served here.' };
}
