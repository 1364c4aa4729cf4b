import { isObject } from '../../domain/json.js';
import { BlockedError, messageOf } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import { retryAfter, type Transient, transientStatus } from '../../system/retry.js';
import type { Connection } from '../host.js';

const DEFAULT_LIMIT_WAIT_MS = 60_000;

const PERMISSIONS: Record<Connection['kind'], string> = {
  github: 'Give the job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".',
  forgejo:
    'Give the job "contents: write", "issues: read" and "pull-requests: write", and allow those in the repository\'s Actions settings. On this host a status takes write access to the code.',
};

/** A request that the host refused, or did not answer. */
export class HostError extends BlockedError {
  /** Missing where no answer came. */
  readonly status: number | undefined;
  /** How long a rate limit asks to wait. Missing where this is no rate limit. */
  readonly waitMs: number | undefined;
  readonly reason: string;
  /** Missing where another try would end the same way. */
  readonly transient: Transient | undefined;

  /** `action` completes "Could not ...". */
  constructor(action: string, cause: unknown, host: Connection['kind']) {
    const response = isObject(cause) && isObject(cause.response) ? cause.response : {};
    const status = typeof response.status === 'number' ? response.status : undefined;
    const reason = excerpt(messageOf(cause), 300);
    const headers = isObject(response.headers) ? response.headers : {};
    const waitMs = limitWait(status, headers, reason);
    super(
      {
        message: `Could not ${action}: ${status ?? 'no answer'}, ${reason}`,
        fix: remedyFor(status, waitMs, host),
        boundary: 'host',
      },
      { cause },
    );
    this.status = status;
    this.waitMs = waitMs;
    this.reason = reason;
    const isTransient = status === undefined || waitMs !== undefined || transientStatus(status, headers);
    // Even a 503 may come from a proxy in front of the host, after the write was done.
    const mayHaveTakenEffect = status === undefined || status >= 500;
    this.transient = isTransient ? { mayHaveTakenEffect, waitMs: waitMs ?? retryAfter(headers) } : undefined;
  }

  /** The token may not do this. */
  get isForbidden(): boolean {
    return this.status === 403 && this.waitMs === undefined;
  }
}

/** Whether `thrown` is the host's answer with one of these statuses, and not a rate limit in disguise. */
export function isRefusal(thrown: unknown, ...statuses: number[]): thrown is HostError {
  return thrown instanceof HostError && thrown.waitMs === undefined && statuses.includes(thrown.status ?? 0);
}

function limitWait(status: number | undefined, headers: Record<string, unknown>, reason: string): number | undefined {
  if (status !== 403 && status !== 422 && status !== 429) return undefined;
  const after = retryAfter(headers);
  if (after !== undefined) return after;
  const reset = Number(headers['x-ratelimit-reset']);
  if (status !== 422 && headers['x-ratelimit-remaining'] === '0' && reset > 0)
    return Math.max(0, reset * 1000 - Date.now()) + 1000;
  return status === 429 || /rate limit|"abuse"/i.test(reason) ? DEFAULT_LIMIT_WAIT_MS : undefined;
}

function remedyFor(
  status: number | undefined,
  waitMs: number | undefined,
  host: Connection['kind'],
): string | undefined {
  if (waitMs !== undefined) return 'Run again once the rate limit has passed.';
  if (status === 401) return "Check the token. An App's token expires after an hour.";
  if (status === 403) return PERMISSIONS[host];
  return status === undefined || status >= 500 ? 'Run again once the host answers.' : undefined;
}
