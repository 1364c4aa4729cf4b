import http, { type IncomingMessage } from 'node:http';
import { codeOf, messageOf } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import { type RetryPolicy, type Transient, transientStatus, withRetries } from '../retry.js';
import type { Secrets } from '../secrets.js';
import { readText } from './body.js';
import { HttpError } from './errors.js';
import { type Destination, proxyAgentFor } from './proxy.js';

const MAX_REDIRECTS = 3;
// A connection that the server closes under a request cannot be retried, and servers keep an idle one for longer than this.
const BRIEF_REUSE = { keepAlive: true, timeout: 500 };
const pools = new Map<string, http.Agent>();

export interface HttpRequest extends Destination {
  method: string;
  headers: Record<string, string>;
  body?: string;
  /** Sending it twice does no harm. A turn of an agent is not: it may have made a refund. */
  isRepeatable?: boolean;
}

/** What bounds a request and all its retries. */
export interface Budget {
  /** Aborted at the deadline, or when the run stops. */
  signal: AbortSignal;
  /** On the clock of `performance.now()`. */
  deadline: number;
  secrets: Secrets;
  /** Default: as many as the deadline allows. */
  maxRetries?: number;
}

/** An answer with a status of 300 or more. */
export class HttpRefusal extends HttpError {
  readonly transient: Transient | undefined;

  constructor({ statusCode = 0, statusMessage, headers }: IncomingMessage, detail = '') {
    super('network', `HTTP ${statusCode} ${statusMessage}${detail && `: ${detail}`}`);
    this.transient = transientStatus(statusCode, headers);
  }
}

/** Gives a successful response. */
export function send(request: HttpRequest, budget: Budget): Promise<IncomingMessage> {
  async function attempt(): Promise<IncomingMessage> {
    const response = await followRedirects(request, budget.signal);
    if ((response.statusCode ?? 0) < 300) return response;
    const detail = response.headers.location ?? (await readText(response).catch(() => ''));
    throw new HttpRefusal(response, excerpt(budget.secrets.redact(detail), 500));
  }
  return withRetries(attempt, httpRetries(budget, request.isRepeatable ?? false));
}

export function httpRetries({ signal, deadline, maxRetries }: Budget, isRepeatable: boolean): RetryPolicy {
  return {
    signal,
    deadline,
    maxRetries,
    isRepeatable,
    classify: (error) => (error instanceof HttpRefusal ? error.transient : undefined),
    whenLate: ({ message }) => new HttpError('network', `${message} (no time is left to retry within the timeout)`),
  };
}

export function connectionFailure(cause: unknown, url: URL): HttpError {
  const reason = [codeOf(cause), messageOf(cause)].filter(Boolean).join(': ');
  return new HttpError('network', `The connection to ${url.host} failed (${reason}).`, { cause });
}

/** Only those that keep the method and the origin, so that no key goes to another host. */
async function followRedirects(request: HttpRequest, signal: AbortSignal, followed = 0): Promise<IncomingMessage> {
  const response = await sendOnce(request, signal);
  const { location } = response.headers;
  if (!location || ![307, 308].includes(response.statusCode ?? 0) || followed === MAX_REDIRECTS) return response;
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
