import type { CodexStep, CodexThread, CodexThreadOptions, CodexTurnOptions, CodexTurnResult } from '../domain/codex.js';
import type { CodexEntry, Observer } from '../domain/observer.js';
import { messageOf } from '../domain/problem.js';
import type { Connection } from './connection.js';
import { CodexError } from './errors.js';
import { openThread } from './opening.js';
import type { Response } from './protocol.js';
import type { Supervisor } from './supervisor.js';
import { deferred, Turn, type TurnHost } from './turn.js';

const TIME_TO_CLOSE = 5000;

export class Thread implements CodexThread, TurnHost {
  readonly id: string;
  readonly model: string;
  readonly rejoin: TurnHost['rejoin'];
  readonly #release: (() => void) | undefined;
  #connection: Connection;
  #queue: Promise<void> = Promise.resolve();
  #turn: Promise<Turn> | undefined;

  constructor(
    opened: Response<'thread/start'>,
    readonly options: CodexThreadOptions,
    connection: Connection,
    readonly supervisor: Supervisor,
  ) {
    this.id = opened.thread.id;
    this.model = opened.model;
    this.#connection = connection;
    // A thread that is not stored lives only as long as its process.
    this.#release = options.stored ? undefined : supervisor.hold();
    if (supervisor.settings.url === undefined) return;
    this.rejoin = (follower) =>
      supervisor.use(async (next) => {
        next.followers.set(this.id, follower);
        return { connection: next, turns: (await this.#resumeOn(next)).thread.turns };
      });
  }

  get observer(): Observer | undefined {
    return this.supervisor.workspace.observer;
  }

  async *stream(text: string, options: CodexTurnOptions = {}): AsyncGenerator<CodexStep> {
    // Codex would take a second turn for a steer of the first.
    const [before, done] = [this.#queue, deferred<void>()];
    this.#queue = done.promise;
    const release = this.supervisor.hold();
    const starting = before.then(async () => new Turn(this, await this.#loaded()));
    this.#turn ??= starting;
    try {
      const turn = await starting;
      this.#turn = starting;
      for await (const step of turn.run(text, options)) {
        this.#log(step);
        yield step;
      }
    } catch (error) {
      this.#tell({ operation: 'turn', error: messageOf(error) });
      throw error;
    } finally {
      this.#turn = undefined;
      release();
      done.resolve();
    }
  }

  async run(text: string, options?: CodexTurnOptions): Promise<CodexTurnResult> {
    for await (const step of this.stream(text, options)) if (step.type === 'completed') return step.result;
    throw new Error('A turn ended without a result');
  }

  async steer(text: string): Promise<void> {
    if (!this.#turn) throw new CodexError('codex-handshake', 'No turn is running', 'Start one with run or stream.');
    await (await this.#turn).steer(text);
  }

  async interrupt(): Promise<void> {
    await (await this.#turn)?.interrupt();
  }

  async fork(lastTurnId?: string): Promise<CodexThread> {
    if (!this.options.stored)
      throw new CodexError('codex-handshake', 'Only a stored thread can be forked', 'Start it with { stored: true }.');
    const { options, supervisor } = this;
    return supervisor.use(async (connection) => {
      const opened = await openThread(
        'thread/fork',
        { threadId: this.id, lastTurnId },
        options,
        connection,
        supervisor,
      );
      return new Thread(opened, options, connection, supervisor);
    });
  }

  async close(): Promise<void> {
    const leave = this.rejoin && !this.options.stored ? 'thread/delete' : 'thread/unsubscribe';
    for (const method of ['thread/backgroundTerminals/clean', leave] as const) {
      // Where the server is gone, so are the thread and its commands.
      await this.#connection.call(method, { threadId: this.id }, TIME_TO_CLOSE).catch(() => {});
    }
    this.#release?.();
  }

  async #loaded(): Promise<Connection> {
    const { failure } = this.#connection;
    if (failure && !this.options.stored && !this.rejoin) throw failure;
    if (failure) await this.supervisor.use((connection) => this.#resumeOn(connection));
    return this.#connection;
  }

  async #resumeOn(connection: Connection): Promise<Response<'thread/resume'>> {
    const opened = await openThread('thread/resume', { threadId: this.id }, this.options, connection, this.supervisor);
    this.#connection = connection;
    return opened;
  }

  #log(step: CodexStep): void {
    if (step.type === 'delta' || step.type === 'started') return;
    const { type, ...fields } =
      step.type === 'completed' ? { type: 'turn', status: step.result.status, usage: step.result.usage } : step;
    this.#tell({ operation: type, ...fields });
  }

  #tell({ operation, ...fields }: CodexEntry): void {
    const entry = { operation, thread: this.id, ...fields };
    this.supervisor.log(entry);
    this.observer?.see({ type: 'codex', entry });
  }
}
