import { setTimeout as sleep } from 'node:timers/promises';
import type { Span } from '../../system/traces/otlp.js';
import { stepOf } from '../../system/traces/steps.js';
import type { SpanSink } from './receiver.js';
import { TurnTrace } from './turn-trace.js';

/** Longer than the five seconds for which an SDK holds spans back by default. */
export const MAX_WAIT = 7000;
/** Exports that were sent together may arrive in any order. */
const QUIET_AFTER_ROOT = 200;
/** Without a span around the whole turn, only silence says that no more will come. */
const QUIET_WITHOUT_ROOT = 1500;
const POLL_EVERY = 25;
const OVERLAP =
  "A span without the turn's traceparent arrived while several turns ran. Pass it on to all of the agent's work, or set concurrency to 1";

/** Hands each span to its turn: by its trace, or else by the time at which it started. */
export class Collector implements SpanSink {
  readonly #turns = new Map<string, TurnTrace>();
  #hasSpans = false;
  #hasWaitedInVain = false;
  #isStopped = false;
  #hasContinued = false;
  #hasStrayed = false;

  /** The agent continues our traces, so turns that overlap can be told apart. */
  get isTraceFollowed(): boolean {
    return this.#hasContinued && !this.#hasStrayed;
  }

  begin(): TurnTrace {
    const trace = new TurnTrace();
    this.#turns.set(trace.traceId, trace);
    return trace;
  }

  /** Forgets the turns of a conversation that has ended. */
  forget(traces: readonly TurnTrace[]): void {
    for (const { traceId } of traces) this.#turns.delete(traceId);
  }

  add(spans: readonly Span[]): void {
    const turns = [...this.#turns.values()];
    for (const step of spans.map(stepOf)) {
      this.#hasSpans = true;
      const own = this.#turns.get(step.traceId);
      const owners = own ? [own] : turns.filter((turn) => turn.wasRunningAt(step.start));
      if (!own && step.kind && owners.length > 0) this.#hasStrayed = true;
      if (owners.length === 1) owners[0]?.add(step);
      else if (step.call || step.asksForTools) for (const turn of owners) turn.error ??= OVERLAP;
    }
  }

  lose(reason: string): void {
    for (const turn of this.#turns.values()) if (!turn.isClosed) turn.error ??= reason;
  }

  /** Waits for the spans that are still on their way. `hasExited`: the process that made them can send no more. */
  async settle(trace: TurnTrace, hasExited: boolean): Promise<void> {
    trace.replied();
    // An agent that exports nothing should not cost the whole wait at each turn.
    const isSilent = (): boolean => hasExited || (this.#hasWaitedInVain && !this.#hasSpans);
    const since = performance.now();
    while (!this.#isStopped && trace.error === undefined && !isSettled(trace)) {
      if (performance.now() - since > (isSilent() ? QUIET_AFTER_ROOT : MAX_WAIT)) break;
      await sleep(POLL_EVERY);
    }
    this.#hasWaitedInVain = !this.#hasSpans;
    this.#hasContinued ||= trace.isContinued;
  }

  stop(): void {
    this.#isStopped = true;
  }
}

function isSettled(trace: TurnTrace): boolean {
  const quiet = performance.now() - trace.lastNews;
  if (quiet < QUIET_AFTER_ROOT || !trace.isWhole || !trace.seemsFinished) return false;
  return trace.isEnclosed || quiet >= QUIET_WITHOUT_ROOT;
}
