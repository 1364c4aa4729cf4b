import type { Agent, Conversation, Reply, Turn } from '../domain/agent.js';
import { AgentFault } from '../domain/agent-errors.js';
import { BlockedError, type Problem } from '../domain/problem.js';
import type { BudgetSettings } from '../domain/settings.js';
import { count } from '../domain/text.js';
import type { Spending } from '../domain/verdict.js';

/** What the meter needs from one run of an agent. */
export interface MeteredRun {
  /** Ends the run, since the budget allows no further call. */
  stop(problem: Problem): void;
  /** No call of this run can reach a model. */
  isOffline?: boolean;
  /** Called before a turn. The function that it gives says afterwards whether recordings answered all of it. */
  watchRecorder?(): () => boolean;
}

/** Counts the calls and tokens of all agents that one command starts, and holds them to the budget. */
export class Meter {
  /** Why a call was refused. After that, every call is. */
  refusal: Problem | undefined;
  readonly #underWay = new Set<Promise<unknown>>();
  #calls = 0;
  #recordedCalls = 0;
  #tokens: number | undefined;
  #unreported = 0;
  #largestCall = 0;

  constructor(readonly budget: BudgetSettings = {}) {}

  get spending(): Spending | undefined {
    if (this.#calls + this.#recordedCalls === 0) return undefined;
    return { calls: this.#calls, tokens: this.#tokens, recorded_calls: this.#recordedCalls || undefined };
  }

  get notes(): string[] {
    if (this.budget.tokens === undefined || this.#unreported === 0) return [];
    return [`budget.tokens does not cover ${count(this.#unreported, 'call')}, for which the agent reported no usage.`];
  }

  /** What ran after a refusal was cut short, so nothing may be concluded from it. */
  stopIfSpent(): void {
    if (this.refusal) throw new BlockedError(this.refusal);
  }

  wrap(agent: Agent, run: MeteredRun): Agent {
    return withSend(agent, (conversation, turn) => this.#send(conversation, turn, run));
  }

  async #send(conversation: Conversation, turn: Turn, run: MeteredRun): Promise<Reply> {
    const since = performance.now();
    // What the calls under way will cost is not known yet, so a call that may not fit waits for them.
    while (!run.isOffline && this.#underWay.size > 0 && !this.#hasRoom()) await Promise.race(this.#underWay);
    if (!run.isOffline) this.refusal ??= this.#overrun();
    if (this.refusal) {
      run.stop(this.refusal);
      throw new AgentFault('network', this.refusal.message);
    }
    const waited = performance.now() - since;
    const wasRecorded = run.watchRecorder?.();
    const sent = conversation.send(turn);
    const counted: Promise<unknown> = sent
      .catch(() => undefined)
      .then((reply) => {
        this.#count(reply, run.isOffline || wasRecorded?.());
        this.#underWay.delete(counted);
      });
    this.#underWay.add(counted);
    await counted;
    const reply = await sent;
    return { ...reply, waited_ms: (reply.waited_ms ?? 0) + waited };
  }

  #count(reply: Reply | undefined, isFree = false): void {
    const tokens = reply?.usage?.total_tokens;
    this.#largestCall = Math.max(this.#largestCall, tokens ?? 0);
    if (isFree) {
      this.#recordedCalls++;
      return;
    }
    this.#calls++;
    if (tokens !== undefined) this.#tokens = (this.#tokens ?? 0) + tokens;
    else if (reply) this.#unreported++;
  }

  /** Until one call has ended, nothing says how many tokens a call takes. */
  #hasRoom(): boolean {
    const isBlind = this.budget.tokens !== undefined && this.#calls + this.#recordedCalls === 0;
    return !isBlind && this.#overrun() === undefined;
  }

  /** The limit that one more call would break, taking each open call to be as large as the largest so far. */
  #overrun(): Problem | undefined {
    const { calls = Number.POSITIVE_INFINITY, tokens = Number.POSITIVE_INFINITY } = this.budget;
    const [open, used] = [this.#underWay.size + 1, this.#tokens ?? 0];
    if (this.#calls + open > calls)
      return spent('calls', `The budget of ${count(calls, 'call')} is spent, and the run is not finished`);
    if (used + open * this.#largestCall > tokens)
      return spent('tokens', `The budget of ${count(tokens, 'token')} has no room for another call: ${used} are spent`);
    return undefined;
  }
}

function spent(key: keyof BudgetSettings, message: string): Problem {
  return { message, fix: `Raise budget.${key}, or run fewer scenarios.` };
}

/** The same agent, with every turn going through `send`. */
export function withSend(agent: Agent, send: (conversation: Conversation, turn: Turn) => Promise<Reply>): Agent {
  return {
    start: () => agent.start(),
    close: () => agent.close(),
    open() {
      const conversation = agent.open();
      return { send: (turn) => send(conversation, turn), end: () => conversation.end() };
    },
  };
}
