import WebSocket from 'ws';
import { messageOf } from '../../domain/problem.js';
import { MAX_REPLY_BYTES } from '../../domain/reply-limit.js';
import { proxyAgentFor } from '../../system/http/proxy.js';
import { CodexError, ConnectionLost } from '../errors.js';
import type { Transport, TransportListener } from './transport.js';

const TIME_TO_CONNECT = 10_000;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** Throws where a token would travel in the clear. */
export function requireSafeFor(token: string | undefined, url: URL): void {
  if (url.protocol === 'wss:' || LOOPBACK.test(url.hostname) || !(token || url.password || url.username)) return;
  throw new CodexError(
    'codex-handshake',
    `The token would go unencrypted to ${url.host}`,
    'Use wss://, or a tunnel to loopback.',
  );
}

export async function connectSocket(
  url: URL,
  token: string | undefined,
  listener: TransportListener,
): Promise<Transport> {
  requireSafeFor(token, url);
  const socket = new WebSocket(url, {
    headers: token ? { authorization: `Bearer ${token}` } : {},
    // A proxy would take the token beyond loopback.
    agent: await proxyAgentFor({ url, isOwn: LOOPBACK.test(url.hostname) }),
    maxPayload: MAX_REPLY_BYTES,
    handshakeTimeout: TIME_TO_CONNECT,
  });
  await new Promise((resolve, reject) => {
    socket.once('upgrade', (response) => socket.once('open', () => response.socket.unref()));
    socket.once('open', resolve).once('error', (error) => reject(refusal(url, messageOf(error))));
  });
  const lose = (cause: string): void =>
    listener.lost(new ConnectionLost(`The connection to Codex was lost (${cause}).`));
  socket.on('message', (data: Buffer) => listener.message(data.toString()));
  socket.on('error', (error) => lose(messageOf(error))).on('close', (code) => lose(`closed with ${code}`));
  return { send: (text) => socket.send(text), close: async () => socket.terminate() };
}

function refusal({ host }: URL, reason: string): CodexError {
  if (/\b40[13]\b/.test(reason))
    return new CodexError(
      'codex-handshake',
      `${host} refused the token (${reason})`,
      'Check the variable that token_env names.',
    );
  return new ConnectionLost(
    `Codex cannot be reached at ${host} (${reason}).`,
    'Start it with: codex app-server --listen URL',
  );
}
