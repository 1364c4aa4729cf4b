import http, { type IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import type { Secrets } from '../secrets.js';
import { readText } from './body.js';
import { HttpError } from './errors.js';
import { type Destination, proxyAgentFor } from './proxy.js';

const MOST_REDIRECTS = 3;
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 8000;
// A connection that the server closes under a request cannot be retried, and servers keep an idle one for longer than this.
const BRIEF_REUSE = { keepAlive: true, timeout: 500 };
const pools = new Map<string, http.Agent>();

export interface HttpRequest extends Destination {
  method: string;
  headers: Record<string, string>;
  body?: string;
}

/** What bounds a request and all its retries. */
export interface Budget {
  /** Aborted at the deadline, or when the run stops. */
  signal: AbortSignal;
  /** On the clock of `performance.now()`. */
  deadline: number;
  secrets: Secrets;
  /** Default: as many as the deadline allows. */
  mostRetries?: number;
}

/**
 * Gives a successful response. Only 429 and 503 are retried: they say that the server did nothing,
 * while after any other failure the request may have had its effect.
 */
export async function send(request: HttpRequest, budget: Budget): Promise<IncomingMessage> {
  for (let attempt = 0; ; attempt++) {
    const response = await followRedirects(request, budget.signal);
    const { statusCode = 0 } = response;
    if (statusCode < 300) return response;
    const detail = response.headers.location ?? (await readText(response).catch(() => ''));
    await pauseOrFail(response, excerpt(budget.secrets.redact(detail), 500), attempt, budget);
  }
}

/** Waits as long as a busy server asks, if the deadline allows. Throws for any other refusal. */
export async function pauseOrFail(
  { statusCode, statusMessage, headers }: IncomingMessage,
  detail: string,
  attempt: number,
  { signal, deadline, mostRetries }: Budget,
): Promise<void> {
  const refusal = `HTTP ${statusCode} ${statusMessage}${detail && `: ${detail}`}`;
  if ((statusCode !== 429 && statusCode !== 503) || attempt === mostRetries) throw new HttpError('network', refusal);
  const pause = Math.max(askedPause(headers['retry-after']), Math.min(FIRST_PAUSE * 2 ** attempt, LONGEST_PAUSE));
  if (performance.now() + pause >= deadline)
    throw new HttpError('network', `${refusal} (no time is left to retry within the timeout)`);
  await sleep(pause, undefined, { signal });
}

export function connectionFailure(cause: unknown, url: URL): HttpError {
  const reason = [codeOf(cause), messageOf(cause)].filter(Boolean).join(': ');
  return new HttpError('network', `The connection to ${url.host} failed (${reason}).`, { cause });
}

function askedPause(header = ''): number {
  return (/^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}

/** Only those that keep the method and the origin, so that no key goes to another host. */
async function followRedirects(request: HttpRequest, signal: AbortSignal, followed = 0): Promise<IncomingMessage> {
  const response = await sendOnce(request, signal);
  const { location } = response.headers;
  if (!location || ![307, 308].includes(response.statusCode ?? 0) || followed === MOST_REDIRECTS) return response;
  const url = new URL(location, request.url);
  if (url.origin !== request.url.origin) return response;
  response.resume();
  return followRedirects({ ...request, url }, signal, followed + 1);
}

export async function sendOnce(request: HttpRequest, signal: AbortSignal): Promise<IncomingMessage> {
  const { url, method, headers, body } = request;
  const { request: open, Agent } = url.protocol === 'https:' ? await import('node:https') : http;
  const agent = (await proxyAgentFor(request)) ?? pools.get(url.protocol) ?? new Agent(BRIEF_REUSE);
  if (agent.constructor === Agent) pools.set(url.protocol, agent);
  return new Promise((resolve, reject) => {
    const sent = open(url, { method, headers: { 'user-agent': 'greenproof', ...headers }, agent }, resolve);
    sent.on('error', (cause) => reject(connectionFailure(cause, url)));
    // Node's own `signal` option is slow, and can raise its error on a socket that nobody listens to any more.
    const stop = (): void => {
      reject(connectionFailure(signal.reason, url));
      sent.destroy();
    };
    if (signal.aborted) return stop();
    signal.addEventListener('abort', stop);
    sent.on('close', () => signal.removeEventListener('abort', stop)).end(body);
  });
}
