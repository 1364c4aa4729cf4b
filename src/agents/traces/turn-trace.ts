import { randomBytes } from 'node:crypto';
import { MAX_REPLY_BYTES } from '../../domain/reply-limit.js';
import type { Step } from '../../system/traces/steps.js';

const MAX_SPANS = 10_000;
/** Clocks of two processes round differently. */
export const CLOCK_SLACK = 20;
/** How long a reply may take to arrive after the agent's last span has ended. */
const REPLY_LAG = 100;

/** The spans of one turn, as they arrive. */
export class TurnTrace {
  readonly traceId: string = randomBytes(16).toString('hex');
  readonly #spanId = randomBytes(8).toString('hex');
  readonly #sentAt = Date.now();
  /** By id, since an exporter sends a batch again when it is unsure that it arrived. */
  readonly #steps = new Map<string, Step>();
  #repliedAt = Number.POSITIVE_INFINITY;
  #size = 0;
  /** When the reply or a span last came, on the clock of `performance.now()`. */
  lastNews = 0;
  #hasSpanAfterReply = false;
  /** Why its spans cannot be trusted to be all. */
  error: string | undefined;
  /** Its calls have been handed on, so that no further span can count. */
  isClosed = false;

  get traceparent(): string {
    return `00-${this.traceId}-${this.#spanId}-01`;
  }

  get steps(): Step[] {
    return [...this.#steps.values()];
  }

  /** The agent has put its work under our `traceparent`, and none anywhere else. */
  get isContinued(): boolean {
    const known = this.steps.filter(({ kind }) => kind);
    return known.length > 0 && known.every(({ traceId }) => traceId === this.traceId);
  }

  wasRunningAt(time: number): boolean {
    return time >= this.#sentAt - CLOCK_SLACK && time <= this.#repliedAt + CLOCK_SLACK;
  }

  replied(): void {
    this.#repliedAt = Date.now();
    this.lastNews = performance.now();
  }

  add(step: Step): void {
    if (this.#steps.has(step.spanId)) return;
    if (this.isClosed) {
      if (step.call || step.asksForTools)
        this.error ??= 'A tool call of an earlier turn arrived after that turn was scored. Flush spans before replying';
      return;
    }
    this.#size += JSON.stringify(step).length;
    if (this.#steps.size === MAX_SPANS) this.error ??= `The turn has more than ${MAX_SPANS} spans`;
    if (this.#size > MAX_REPLY_BYTES) this.error ??= "The turn's tool calls are larger than 16 MiB";
    if (this.error) return;
    this.#steps.set(step.spanId, step);
    this.lastNews = performance.now();
    this.#hasSpanAfterReply = this.#repliedAt !== Number.POSITIVE_INFINITY;
  }

  /** Keeps only the ids, by which a repeated export is known. */
  close(): void {
    this.isClosed = true;
    for (const [id, { call: _call, asked: _asked, ...rest }] of this.#steps) this.#steps.set(id, rest);
  }

  /** The spans that tell of this turn: those under our `traceparent`, and the other traces that hold an agent's work. */
  get #relevant(): Step[] {
    const traces = new Set([this.traceId, ...this.steps.flatMap(({ kind, traceId }) => (kind ? [traceId] : []))]);
    const steps = this.steps.filter(({ traceId }) => traces.has(traceId));
    return steps.length > 0 ? steps : this.steps;
  }

  get #roots(): Step[] {
    return this.#relevant.filter(({ parentId }) => !this.#steps.has(parentId));
  }

  /** A parent ends after its children and is sent after them, so while one is missing, others may be. */
  get isWhole(): boolean {
    const roots = this.#roots;
    return roots.length > 0 && roots.every(({ parentId }) => parentId === '' || parentId === this.#spanId);
  }

  /** One span stands for the whole turn. */
  get isEnclosed(): boolean {
    const [root, second] = this.#roots;
    return (
      root !== undefined &&
      second === undefined &&
      root.kind !== 'tool' &&
      root.kind !== 'model' &&
      this.#relevant.some(({ kind }) => kind)
    );
  }

  /** The spans reach up to the reply, and the last of them is not a model that asks for a tool. */
  get seemsFinished(): boolean {
    const [last] = this.#relevant.sort((a, b) => b.end - a.end);
    if (!last || (last.asksForTools && !this.isEnclosed)) return false;
    return this.#hasSpanAfterReply || last.end >= this.#repliedAt - REPLY_LAG;
  }
}
