import { setTimeout as sleep } from 'node:timers/promises';
import type { CodexItem, CodexStep, CodexThreadOptions, CodexTurnOptions } from '../domain/codex.js';
import type { JsonObject } from '../domain/json.js';
import type { ApprovalRequest, Observer } from '../domain/observer.js';
import { formatLimit, within } from '../system/time.js';
import type { Connection, Follower } from './connection.js';
import { ConnectionLost, SilentTurn } from './errors.js';
import { type Notification, readNotification, type TurnRecord } from './protocol.js';
import { TurnCollector } from './turn-collector.js';

const INACTIVITY_LIMIT = 5 * 60_000;
const TIME_TO_INTERRUPT = 5000;
const PAUSES_BEFORE_RECONNECTING = [0, 250, 1000];

/** What a turn needs of its thread. */
export interface TurnHost {
  readonly id: string;
  readonly options: CodexThreadOptions;
  readonly observer?: Observer;
  /** Loads the thread on a new connection, and gives its turns so far. Missing where a turn dies with its connection. */
  rejoin?(follower: Follower): Promise<{ connection: Connection; turns: TurnRecord[] }>;
}

/** One turn, from its start to its result. */
export class Turn implements Follower {
  readonly #events: (Notification | CodexStep | ConnectionLost)[] = [];
  readonly #collector = new TurnCollector();
  readonly #begun = deferred<string | undefined>();
  readonly #ended = deferred<void>();
  readonly #startedItems = new Map<unknown, CodexItem>();
  /** The requests that wait for a person. */
  readonly #questions = new Set<AbortController>();
  #connection: Connection;
  #id: string | undefined;
  #record: TurnRecord | undefined;
  #wake = (): void => {};

  constructor(
    readonly thread: TurnHost,
    connection: Connection,
  ) {
    this.#connection = connection;
  }

  get options(): CodexThreadOptions {
    return this.thread.options;
  }

  async *run(text: string, options: CodexTurnOptions): AsyncGenerator<CodexStep> {
    const { outputSchema, signal } = options;
    const wake = (): void => this.#wake();
    signal?.addEventListener('abort', wake);
    this.#connection.followers.set(this.thread.id, this);
    try {
      signal?.throwIfAborted();
      this.#id = (
        await this.#connection.call('turn/start', { threadId: this.thread.id, input: inputOf(text), outputSchema })
      ).turn.id;
      yield { type: 'started', turnId: this.#id };
      while (!this.#record) yield* await this.#nextSteps(signal);
      yield* this.#collector.rest();
      yield { type: 'completed', result: this.#collector.resultOf(this.#record, options) };
    } finally {
      signal?.removeEventListener('abort', wake);
      this.#withdrawQuestions();
      // The error that ended the turn says more than a failure to interrupt it.
      if (this.#id && !this.#record) await this.interrupt().catch(() => {});
      this.#begun.resolve(undefined);
      this.#connection.followers.delete(this.thread.id);
    }
  }

  async steer(text: string): Promise<void> {
    const expectedTurnId = await within(TIME_TO_INTERRUPT, this.#begun.promise);
    await this.#connection.call('turn/steer', { threadId: this.thread.id, expectedTurnId, input: inputOf(text) });
  }

  async interrupt(): Promise<void> {
    if (this.#connection.failure) return;
    const threadId = this.thread.id;
    // Before `turn/started`, Codex may say that there is no turn, and then run it.
    const turnId = (await within(TIME_TO_INTERRUPT, this.#begun.promise)) ?? this.#id;
    // It is refused where the turn has just ended by itself.
    await this.#connection.call('turn/interrupt', { threadId, turnId }, TIME_TO_INTERRUPT).catch(() => {});
    await within(TIME_TO_INTERRUPT, this.#ended.promise);
    // Commands survive an interrupt.
    await this.#connection.call('thread/backgroundTerminals/clean', { threadId }, TIME_TO_INTERRUPT);
  }

  notified(method: string, params: JsonObject): void {
    const event = readNotification(method, params);
    if (event?.method === 'turn/started') this.#begun.resolve(event.turn.id);
    if (event?.method === 'turn/completed') this.#ended.resolve();
    // A request follows its item at once, before the queue of events has reached that.
    if (event?.method === 'item/started') this.#startedItems.set(event.item.id, event.item);
    if (event) this.#events.push(event);
    // Also one that is not understood is a sign of life.
    this.#wake();
  }

  decided(step: CodexStep): void {
    this.#events.push(step);
    this.#wake();
  }

  itemOf(id: unknown): CodexItem | undefined {
    return this.#startedItems.get(id);
  }

  async ask(request: ApprovalRequest): Promise<boolean> {
    const question = new AbortController();
    this.#questions.add(question);
    const granted = await this.thread.observer?.approve(request, question.signal);
    this.#questions.delete(question);
    return granted ?? false;
  }

  lost(error: ConnectionLost): void {
    this.#withdrawQuestions();
    this.#events.push(error);
    this.#ended.resolve();
    this.#wake();
  }

  #withdrawQuestions(): void {
    for (const question of this.#questions) question.abort();
  }

  async #nextSteps(signal: AbortSignal | undefined): Promise<CodexStep[]> {
    signal?.throwIfAborted();
    const event = this.#events.shift();
    if (!event) return this.#waitForLife();
    if (event instanceof ConnectionLost) return this.#reconnect(event);
    if (!('method' in event) || 'type' in event) return [event];
    // A slow command of the turn before may report only now.
    if (('turn' in event ? event.turn.id : event.turnId) !== this.#id) return [];
    if (event.method === 'turn/completed') this.#record = event.turn;
    return this.#collector.take(event);
  }

  async #waitForLife(): Promise<never[]> {
    const limit = this.options.inactivity ?? INACTIVITY_LIMIT;
    const life = new Promise<never[]>((resolve) => {
      this.#wake = () => resolve([]);
    });
    // Codex is silent for as long as a person takes to answer it.
    if ((await within(limit, life)) || this.#questions.size > 0) return [];
    throw new SilentTurn(formatLimit(limit));
  }

  /** A turn outlives a dropped socket. What happened meanwhile is read from the thread. */
  async #reconnect(loss: ConnectionLost): Promise<CodexStep[]> {
    for (const pause of this.thread.rejoin ? PAUSES_BEFORE_RECONNECTING : []) {
      await sleep(pause);
      const rejoined = await this.thread.rejoin?.(this).catch(() => undefined);
      if (!rejoined) continue;
      this.#connection = rejoined.connection;
      const record = rejoined.turns.find(({ id }) => id === this.#id);
      // A server that was restarted calls the turn that it lost interrupted.
      if (!record || record.status === 'interrupted') break;
      if (record.status !== 'inProgress') this.#record = record;
      return this.#collector.tell(record.items.filter(({ status }) => this.#record || status !== 'inProgress'));
    }
    throw loss;
  }
}

function inputOf(text: string): JsonObject[] {
  return [{ type: 'text', text }];
}

export function deferred<T>(): { promise: Promise<T>; resolve(value: T): void } {
  let resolve = (_value: T): void => {};
  const promise = new Promise<T>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
