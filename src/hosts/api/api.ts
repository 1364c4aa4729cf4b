import { setTimeout as sleep } from 'node:timers/promises';
import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import type * as z from 'zod';
import type { JsonObject } from '../../domain/json.js';
import { BlockedError } from '../../domain/problem.js';
import { productVersion } from '../../system/version.js';
import type { Connection, Landed } from '../host.js';
import { HostError } from './host-error.js';

const BACKOFF_MS = [250, 1000, 4000];
const LONGEST_WAIT_MS = 120_000;
const REQUEST_TIMEOUT_MS = 30_000;
/** A runner kills a cancelled step after ten seconds, and the final status has to be out by then. */
const TIMEOUT_WHEN_CANCELLED_MS = 3000;
const MOST_PAGES = 200;

export interface Call<T> {
  /** Completes "Could not ...". */
  action: string;
  /** `METHOD /path`, with its values filled in. */
  route: string;
  parameters?: JsonObject;
  answer: z.ZodType<T>;
  /** For a write that must not happen twice. It is asked before each retry. */
  landed?: Landed<T>;
}

/** A host's HTTP API, with bounded retries and checked answers. */
export class Api {
  readonly #octokit: Octokit;

  constructor(
    readonly connection: Connection,
    readonly cancelled: AbortSignal,
  ) {
    const silent = (): void => {};
    this.#octokit = new Octokit({
      auth: connection.token,
      baseUrl: connection.apiUrl,
      userAgent: `greenproof/${productVersion()}`,
      // Node's own fetch ignores the proxy variables; the toolkit's honours them for GITHUB_API_URL.
      request: { fetch: defaults.request?.fetch },
      log: { debug: silent, info: silent, warn: silent, error: silent },
    });
  }

  async call<T>(call: Call<T>): Promise<T> {
    return (await this.#withRetries(call)).value;
  }

  /** Every item of a list. */
  async list<T>(call: Call<T[]>): Promise<T[]> {
    const size = this.connection.kind === 'github' ? { per_page: 100 } : { limit: 50 };
    const items: T[] = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
      const { value, headers } = await this.#withRetries({
        ...call,
        parameters: { ...call.parameters, ...size, page },
      });
      items.push(...value);
      // Forgejo gives some lists no Link header, and a server may cap a page below the size asked for.
      const hasMore = /rel="next"/.test(String(headers.link)) || items.length < Number(headers['x-total-count']);
      if (!hasMore || value.length === 0) return items;
    }
    throw new BlockedError({ message: `Could not ${call.action}: the list has more than ${MOST_PAGES} pages` });
  }

  async #withRetries<T>(call: Call<T>): Promise<{ value: T; headers: JsonObject }> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#send(call);
      } catch (thrown) {
        if (!(thrown instanceof HostError) || !(thrown.isInDoubt || thrown.waitMs !== undefined)) throw thrown;
        const wait = attempt < BACKOFF_MS.length ? (thrown.waitMs ?? BACKOFF_MS[attempt]) : undefined;
        const mayRetry =
          wait !== undefined &&
          wait <= LONGEST_WAIT_MS &&
          (await sleep(wait, true, { signal: this.cancelled }).catch(() => false));
        const value = thrown.isInDoubt ? await call.landed?.() : undefined;
        if (value !== undefined) return { value, headers: {} };
        if (!mayRetry) throw thrown;
      }
    }
  }

  async #send<T>({ action, route, parameters, answer }: Call<T>): Promise<{ value: T; headers: JsonObject }> {
    const signal = AbortSignal.timeout(this.cancelled.aborted ? TIMEOUT_WHEN_CANCELLED_MS : REQUEST_TIMEOUT_MS);
    const { data, headers } = await this.#octokit
      .request(route, { ...parameters, request: { signal } })
      .catch((cause: unknown) => {
        throw new HostError(action, cause);
      });
    const parsed = answer.safeParse(data);
    // An answer that was cut off on its way looks like this too, so it counts as none.
    if (!parsed.success)
      throw new HostError(
        action,
        new Error(`the answer is not what the API describes (${parsed.error.issues[0]?.path.join('.') || 'its body'})`),
      );
    return { value: parsed.data, headers };
  }
}
