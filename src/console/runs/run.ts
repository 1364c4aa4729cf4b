import type { Observer } from '../../domain/observer.js';
import { problemsOf } from '../../domain/problem.js';
import type { ConsoleContext } from '../context.js';
import type { Views } from '../protocol.js';
import { commandOf, perform, type RunRequest } from './kinds.js';
import { Timeline } from './timeline.js';

/** A run, a gate or a repair. It starts at once, takes the place of the one before, and needs no page to go on. */
export class Run {
  readonly ended: Promise<void>;
  readonly #cancelling = new AbortController();
  readonly #view: Views['run'];

  constructor(
    readonly request: RunRequest,
    readonly context: ConsoleContext,
  ) {
    this.#view = { command: commandOf(request, context.options), status: 'running', granted: 0 };
    context.board.clear('report', 'steps');
    this.#show({});
    this.ended = this.#work();
  }

  get isActive(): boolean {
    return this.#view.status === 'running' || this.#view.status === 'cancelling';
  }

  cancel(): void {
    if (!this.isActive) return;
    this.#show({ status: 'cancelling' });
    this.#cancelling.abort();
  }

  async #work(): Promise<void> {
    const { board, options, workspace } = this.context;
    const { signal } = this.#cancelling;
    const timeline = new Timeline(board);
    const observer: Observer = { see: (event) => timeline.follow(event), approve: (...args) => this.#approve(...args) };
    try {
      const files = await perform(this.request, options, { ...workspace, signal, observer, progress: timeline.follow });
      board.put('report', 'report', 'report', { files });
    } catch (thrown) {
      board.put('report', 'report', 'problems', { problems: problemsOf(thrown) });
    }
    this.#show({ status: signal.aborted ? 'cancelled' : 'ended' });
  }

  async #approve(...args: Parameters<Observer['approve']>): Promise<boolean> {
    const granted = await this.context.approvals.ask(this.request.kind, ...args);
    if (granted) this.#show({ granted: this.#view.granted + 1 });
    return granted;
  }

  #show(change: Partial<Views['run']>): void {
    this.context.board.put('run', 'run', 'run', Object.assign(this.#view, change));
  }
}
