import type { Agent } from 'node:http';
import { connect } from 'node:net';
import { getProxyForUrl } from 'proxy-from-env';
import { codeOf, messageOf } from '../../domain/problem.js';

const TIME_TO_CONNECT = 10_000;
/** By origin, since reading the variables for each turn would cost as much as scoring it. */
const proxies = new Map<string, string>();

/** Where a request goes. */
export interface Destination {
  url: URL;
  /** It is a server that this run started, which no proxy can reach. */
  isOwn?: boolean;
}

/** The way through the proxy that the usual variables name, if they name one for this URL. */
export async function proxyAgentFor(destination: Destination): Promise<Agent | undefined> {
  const proxy = proxyFor(destination);
  if (!proxy) return undefined;
  if (destination.url.protocol === 'http:') return new (await import('http-proxy-agent')).HttpProxyAgent(proxy);
  return new (await import('https-proxy-agent')).HttpsProxyAgent(proxy);
}

/** Why no connection can be made, if none can. Nothing is sent, so it has no effect on the server. */
export function whyUnreachable(destination: Destination, signal: AbortSignal): Promise<string | undefined> {
  const proxy = proxyFor(destination);
  const { hostname, port, protocol, host } = proxy ?? destination.url;
  const name = `${proxy ? 'The proxy ' : ''}${host}`;
  return new Promise((resolve) => {
    const socket = connect({
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port) || (/^(?:https|wss):/.test(protocol) ? 443 : 80),
      timeout: TIME_TO_CONNECT,
    });
    const stop = (): void => settle('stopped');
    function settle(reason?: string): void {
      signal.removeEventListener('abort', stop);
      socket.destroy();
      resolve(reason && `${name} cannot be reached (${reason}).`);
    }
    signal.addEventListener('abort', stop);
    socket.on('connect', () => settle()).on('timeout', () => settle('no answer'));
    socket.on('error', (error) => settle(codeOf(error) ?? messageOf(error)));
  });
}

function proxyFor({ url, isOwn }: Destination): URL | undefined {
  if (isOwn) return undefined;
  const origin = `${url.protocol.replace('ws', 'http')}//${url.host}`;
  const proxy = proxies.get(origin) ?? getProxyForUrl(origin);
  proxies.set(origin, proxy);
  return proxy === '' ? undefined : new URL(proxy);
}
