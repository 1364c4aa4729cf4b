import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import type { JsonObject } from '../domain/json.js';

const FIRST_PAUSE_MS = 250;
const MAX_BACKOFF_MS = 8000;
/** A server that keeps failing is broken, while one that says it is busy is worth waiting for. */
const MAX_RETRIES_AFTER_FAILURE = 3;

/** A failure that may pass. */
export interface Transient {
  /** False where the server said that it did nothing. */
  mayHaveTakenEffect: boolean;
  /** How long the server asks to be left alone. */
  waitMs?: number;
}

export interface RetryPolicy {
  /** Nothing for an error that would only recur. */
  classify(error: Error): Transient | undefined;
  /** Doing it twice does no harm, as with a read or a question to a model. */
  isRepeatable: boolean;
  /** No pause reaches beyond it. On the clock of `performance.now()`. */
  deadline: number;
  /** Ends a pause, and with it the retries. */
  signal?: AbortSignal;
  /** Default: as many as the deadline allows. */
  maxRetries?: number;
  /** How much longer each pause is than the one before. Default: 2. */
  factor?: number;
  /** The error to throw where only the deadline is against another try. */
  whenLate?(error: Error): Error;
}

/** The one retry policy, for agents, models, Codex and the host. It throws the last attempt's error. */
export function withRetries<T>(attempt: () => Promise<T>, policy: RetryPolicy): Promise<T> {
  const { isRepeatable, deadline, signal, maxRetries = Number.POSITIVE_INFINITY, factor = 2 } = policy;
  let failures = 0;
  return pRetry(attempt, {
    retries: maxRetries,
    // The pause depends on the server's answer, so it is made below.
    minTimeout: 0,
    async shouldRetry({ error, retriesConsumed }) {
      const transient = policy.classify(error);
      if (!transient) return false;
      if (transient.mayHaveTakenEffect && (!isRepeatable || ++failures > MAX_RETRIES_AFTER_FAILURE)) return false;
      const pause = Math.max(
        transient.waitMs ?? 0,
        Math.min(FIRST_PAUSE_MS * factor ** retriesConsumed, MAX_BACKOFF_MS),
      );
      if (performance.now() + pause >= deadline) throw policy.whenLate?.(error) ?? error;
      return sleep(pause, true, { signal }).catch(() => false);
    },
  });
}

/** 408, 429 and 5xx may pass. Of those, 408, 429 and 503 say that the request was not carried out. */
export function transientStatus(status: number, headers: JsonObject): Transient | undefined {
  if (status !== 408 && status !== 429 && status < 500) return undefined;
  return { mayHaveTakenEffect: status >= 500 && status !== 503, waitMs: retryAfter(headers) };
}

/** The wait that `retry-after-ms` or `Retry-After` asks for. The latter holds seconds or a date. */
export function retryAfter({ 'retry-after-ms': exact, 'retry-after': after }: JsonObject): number | undefined {
  const isNumber = (value: unknown): boolean => /^\d+(?:\.\d+)?$/.test(String(value));
  if (isNumber(exact)) return Number(exact);
  const wait = isNumber(after) ? Number(after) * 1000 : Date.parse(String(after)) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
