import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import type * as z from 'zod';
import type { JsonObject } from '../../domain/json.js';
import { BlockedError } from '../../domain/problem.js';
import { withRetries } from '../../system/retry.js';
import { productVersion } from '../../system/version.js';
import type { Connection, Landed } from '../host.js';
import { HostError } from './host-error.js';

/** Each call is a read, sets a value, or has `landed` to keep it from happening twice. */
const RETRIES = { isRepeatable: true, maxRetries: 3, factor: 4 };
/** Long enough for three waits of a minute, which is what a rate limit asks for when it names no time. */
const MAX_RETRY_MS = 200_000;
const REQUEST_TIMEOUT_MS = 30_000;
/** A runner kills a cancelled step after ten seconds, and the final status has to be out by then. */
const TIMEOUT_WHEN_CANCELLED_MS = 3000;
const MAX_PAGES = 200;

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
    for (let page = 1; page <= MAX_PAGES; page++) {
      const { value, headers } = await this.#withRetries({
        ...call,
        parameters: { ...call.parameters, ...size, page },
      });
      items.push(...value);
      // Forgejo gives some lists no Link header, and a server may cap a page below the size asked for.
      const hasMore = /rel="next"/.test(String(headers.link)) || items.length < Number(headers['x-total-count']);
      if (!hasMore || value.length === 0) return items;
    }
    throw new BlockedError({ message: `Could not ${call.action}: the list has more than ${MAX_PAGES} pages` });
  }

  async #withRetries<T>(call: Call<T>): Promise<{ value: T; headers: JsonObject }> {
    let failure: HostError | undefined;
    /** A write whose answer was lost is looked for before it is sent again, and before it is given up. */
    async function landed(): Promise<{ value: T; headers: JsonObject } | undefined> {
      const value = failure?.transient?.mayHaveTakenEffect ? await call.landed?.() : undefined;
      return value === undefined ? undefined : { value, headers: {} };
    }
    const remember = (thrown: HostError): never => {
      failure = thrown;
      throw thrown;
    };
    try {
      return await withRetries(async () => (await landed()) ?? this.#send(call).catch(remember), {
        ...RETRIES,
        signal: this.cancelled,
        deadline: performance.now() + MAX_RETRY_MS,
        classify: (error) => (error === failure ? failure.transient : undefined),
      });
    } catch (thrown) {
      const found = thrown === failure ? await landed() : undefined;
      if (found) return found;
      throw thrown;
    }
  }

  async #send<T>({ action, route, parameters, answer }: Call<T>): Promise<{ value: T; headers: JsonObject }> {
    const signal = AbortSignal.timeout(this.cancelled.aborted ? TIMEOUT_WHEN_CANCELLED_MS : REQUEST_TIMEOUT_MS);
    const { data, headers } = await this.#octokit
      .request(route, { ...parameters, request: { signal } })
      .catch((cause: unknown) => {
        throw new HostError(action, cause, this.connection.kind);
      });
    const parsed = answer.safeParse(data);
    // An answer that was cut off on its way looks like this too, so it counts as none.
    if (!parsed.success)
      throw new HostError(
        action,
        new Error(`the answer is not what the API describes (${parsed.error.issues[0]?.path.join('.') || 'its body'})`),
        this.connection.kind,
      );
    return { value: parsed.data, headers };
  }
}
