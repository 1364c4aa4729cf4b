import { isObject, type JsonObject, jsonIn, valueAt } from '../domain/json.js';
import { errorTextOf } from '../domain/messages.js';
import { messageOf } from '../domain/problem.js';
import { type Transient, withRetries } from '../system/retry.js';
import { formatLimit, within } from '../system/time.js';
import { CodexError, ConnectionLost, WRONG_VERSION } from './errors.js';
import type { Log } from './log.js';
import { type Method, RESPONSES, type Response } from './protocol.js';
import { answerRequest, type RequestPolicy } from './server-requests.js';
import type { Transport, TransportListener } from './transports/transport.js';

const REQUEST_LIMIT = 60_000;
const OVERLOADED = -32001;
const MAX_RETRIES_WHEN_OVERLOADED = 3;

/** Whoever follows a thread's turn. */
export interface Follower extends RequestPolicy {
  notified(method: string, params: JsonObject): void;
  lost(error: ConnectionLost): void;
}

/** Requests, notifications and the server's own requests over one transport. */
export class Connection implements TransportListener {
  readonly followers = new Map<unknown, Follower>();
  failure: ConnectionLost | undefined;
  transport: Transport | undefined;
  readonly #waiting = new Map<unknown, (answer: JsonObject | ConnectionLost) => void>();
  #sent = 0;

  constructor(readonly log: Log) {}

  /** A request whose answer is checked. */
  async call<M extends Method>(method: M, params: JsonObject, limit?: number): Promise<Response<M>> {
    const { data, error } = RESPONSES[method].safeParse(await this.request(method, params, limit));
    if (data) return data as Response<M>;
    const place = error?.issues[0]?.path.join('.');
    throw new CodexError('codex-handshake', `The answer to ${method} is not as expected at "${place}"`, WRONG_VERSION);
  }

  async request(method: string, params: JsonObject, limit: number = REQUEST_LIMIT): Promise<unknown> {
    const started = performance.now();
    const entry = { operation: method, params: method.startsWith('account/') ? undefined : withoutConfig(params) };
    try {
      const result = await this.#resultOf(method, params, limit);
      this.log({ ...entry, duration_ms: Math.round(performance.now() - started) });
      return result;
    } catch (error) {
      this.log({ ...entry, error: messageOf(error) });
      throw error;
    }
  }

  send(message: JsonObject): void {
    if (!this.failure) this.transport?.send(JSON.stringify(message));
  }

  message(text: string): void {
    const message = jsonIn(text);
    if (!isObject(message)) return;
    const { id, method } = message;
    // The server numbers its own requests, so only the lack of a method marks an answer.
    if (typeof method !== 'string') {
      this.#waiting.get(id)?.(message);
      return;
    }
    const params = isObject(message.params) ? message.params : {};
    const follower = this.followers.get(params.threadId);
    if (id === undefined) follower?.notified(method, params);
    else void answerRequest(method, params, follower).then((answer) => this.send({ id, ...answer }));
  }

  lost(error: ConnectionLost): void {
    if (this.failure) return;
    this.failure = error;
    for (const settle of this.#waiting.values()) settle(error);
    for (const follower of this.followers.values()) follower.lost(error);
    void this.transport?.close();
  }

  async close(): Promise<void> {
    this.lost(new ConnectionLost('The client was closed.'));
    await this.transport?.close();
  }

  async #resultOf(method: string, params: JsonObject, limit: number): Promise<unknown> {
    const deadline = performance.now() + limit;
    let isOverloaded = false;
    const attempt = async (): Promise<unknown> => {
      const answer = await this.#exchange(method, params, deadline - performance.now());
      isOverloaded = valueAt(answer, ['error', 'code']) === OVERLOADED;
      if (answer instanceof ConnectionLost) throw answer;
      if (!answer)
        throw new CodexError(
          'codex-handshake',
          `Codex did not answer ${method} within ${formatLimit(limit)}`,
          'Run it again.',
        );
      if (!answer.error) return answer.result;
      throw new CodexError(
        'codex-handshake',
        `Codex refused ${method}: ${errorTextOf(answer.error)}`,
        'Check its settings and its version.',
      );
    };
    const classify = (): Transient | undefined => (isOverloaded ? { mayHaveTakenEffect: false } : undefined);
    return withRetries(attempt, { classify, deadline, isRepeatable: false, maxRetries: MAX_RETRIES_WHEN_OVERLOADED });
  }

  async #exchange(method: string, params: JsonObject, limit: number): Promise<JsonObject | ConnectionLost | undefined> {
    if (this.failure) return this.failure;
    const id = ++this.#sent;
    const answer = new Promise<JsonObject | ConnectionLost>((resolve) => this.#waiting.set(id, resolve));
    this.send({ id, method, params });
    return within(Math.max(limit, 1), answer).finally(() => this.#waiting.delete(id));
  }
}

/** A thread's config may hold the keys of MCP servers, as they were typed. */
function withoutConfig({ config: _config, ...params }: JsonObject): JsonObject {
  return params;
}
