import { setMaxListeners } from 'node:events';
import { callCheck } from '../agents/custom-check.js';
import { type JudgingSettings, type ModelRole, SIMULATED } from '../domain/judging.js';
import type { Exchange } from '../domain/messages.js';
import { BlockedError, type Problem, problemsOf } from '../domain/problem.js';
import type { TurnResult } from '../domain/result.js';
import type { CheckOf } from '../domain/scenario.js';
import { count, excerpt } from '../domain/text.js';
import { askJudge } from '../models/judge.js';
import { createModel, type Model } from '../models/model.js';
import { askSimulator, type Simulation } from '../models/simulator.js';
import type { CheckOutcome } from '../scenarios/checks/check-kind.js';
import { hasUnknownCalls } from '../scenarios/checks/visible-calls.js';
import { answerIn } from '../scenarios/matching/thinking.js';
import type { Workspace } from '../system/workspace.js';
import { type Answered, unknownCalls } from './scoring.js';
import { addChecks, overSeveralTurns } from './turn-results.js';

const MAX_REASON = 1000;
const MAX_QUOTE = 300;

/** What a check is about, and what came before it. */
export interface Stretch {
  earlier: readonly Answered[];
  own: readonly Answered[];
}

type Role = Pick<Simulation, 'goal' | 'persona' | 'max_turns'>;

/** A conversation that goes on. `send` adds to `answers`. */
interface Talk {
  answers: readonly Answered[];
  send(message: string): Promise<TurnResult>;
}

/**
 * Puts one conversation's questions to the judge, the simulator and the functions of `custom` checks.
 * One that gives no answer is a `BlockedError`, since that says nothing about the agent.
 */
export class Examiner {
  readonly #models = new Map<ModelRole, Model>();
  readonly #controller = new AbortController();
  readonly #stop = (): void => this.#controller.abort();
  readonly #stoppers: AbortSignal[];
  readonly workspace: Workspace;

  constructor(
    readonly settings: JudgingSettings,
    /** The scenario's file. */
    readonly file: string,
    workspace: Workspace,
    /** Ends the questions, as an interruption does. */
    failure: AbortSignal,
  ) {
    this.workspace = { ...workspace, signal: this.#controller.signal };
    this.#stoppers = [workspace.signal, failure];
    for (const signal of this.#stoppers) {
      // Each open conversation listens, and Node would take more than ten for a leak.
      setMaxListeners(0, signal);
      signal.addEventListener('abort', this.#stop);
      if (signal.aborted) this.#stop();
    }
  }

  evaluate(check: CheckOf<'custom' | 'judge'>, stretch: Stretch, line: number): Promise<CheckOutcome> {
    return check.type === 'judge' ? this.#judge(check, stretch, line) : this.#call(check, stretch, line);
  }

  /** Has the simulator talk to the agent until it is done, runs out of turns or gets no reply. */
  async playUser(role: Role, { answers, send }: Talk, line: number): Promise<TurnResult[]> {
    const model = this.#model('simulator');
    const results: TurnResult[] = [];
    let ending: string | undefined;
    while (ending === undefined) {
      const simulation = { ...role, sent: results.length, conversation: answers.map(exchangeOf) };
      const { message, done } = await askSimulator(model, this.workspace.secrets.redactAll(simulation)).catch(
        this.#blocked(`The simulator ${model.name} could not play the user`, line),
      );
      if (message !== '') results.push(await send(message));
      if (results.at(-1)?.fault) ending = 'the agent gave no reply';
      else if (done) ending = 'it was done';
      else if (results.length === role.max_turns) ending = 'it reached max_turns';
    }
    const detail = `the model ${model.name} played the user for ${count(results.length, 'message')}, until ${ending}`;
    addChecks(results, [overSeveralTurns({ check_type: SIMULATED, passed: true, detail })]);
    return results;
  }

  async close(): Promise<void> {
    for (const signal of this.#stoppers) signal.removeEventListener('abort', this.#stop);
    await Promise.all([...this.#models.values()].map((model) => model.close()));
  }

  async #judge({ criterion }: CheckOf<'judge'>, { earlier, own }: Stretch, line: number): Promise<CheckOutcome> {
    const model = this.#model('judge');
    const hidesCalls = own.some(({ reply }) => hasUnknownCalls(reply));
    const shown = { criterion, earlier: earlier.map(exchangeOf), judged: own.map(exchangeOf), hidesCalls };
    const { pass, reason, quote } = await askJudge(model, this.workspace.secrets.redactAll(shown)).catch(
      this.#blocked(`The judge ${model.name} gave no verdict`, line),
    );
    const who = `the model ${model.name}`;
    if (pass && quote === undefined) {
      const detail = `${who} passed it, but its quote is not in the conversation, so the pass is void`;
      return { passed: false, unscored: true, detail, cause: "the judge's quote is not in the conversation" };
    }
    const evidence = quote === undefined ? '' : ` (quote: "${this.#shown(quote, MAX_QUOTE)}")`;
    const detail = `${who} ${pass ? 'passed' : 'failed'} it: ${this.#shown(reason, MAX_REASON) || 'it gave no reason'}${evidence}`;
    if (pass) return { passed: true, detail };
    return { passed: false, detail, cause: `a model judges that this does not hold: ${this.#shown(criterion, 200)}` };
  }

  async #call({ module }: CheckOf<'custom'>, { earlier, own }: Stretch, line: number): Promise<CheckOutcome> {
    const hiding = own.find(({ reply }) => hasUnknownCalls(reply));
    const history = [...earlier, ...own].map(exchangeOf).flatMap(({ user, reply }) => [
      { role: 'user' as const, content: user },
      { role: 'assistant' as const, content: reply },
    ]);
    const tool_calls = hiding ? undefined : own.flatMap(({ reply }) => reply.tool_calls ?? []);
    const input = { reply: history.at(-1)?.content ?? '', tool_calls, data: own.at(-1)?.reply.data, history };
    const answer = await callCheck(module, input, this.workspace).catch(
      this.#blocked(`The custom check ${module} gave no verdict`, line),
    );
    if ('readsUnknownCalls' in answer) return unknownCalls(hiding?.reply);
    const verdict = `${module} ${answer.pass ? 'accepts' : 'rejects'} the answer`;
    const detail = answer.reason ? `${verdict}: ${this.#shown(answer.reason, MAX_REASON)}` : verdict;
    return answer.pass ? { passed: true, detail } : { passed: false, detail, cause: verdict };
  }

  #model(role: ModelRole): Model {
    const settings = this.settings[role];
    if (!settings) throw new Error(`A conversation was started without its ${role}.`);
    const model = this.#models.get(role) ?? createModel(settings, this.workspace.cwd, this.workspace);
    this.#models.set(role, model);
    return model;
  }

  /** Masked first, since an excerpt could cut a secret in half. */
  #shown(text: string, limit: number): string {
    return excerpt(this.workspace.secrets.redact(text), limit);
  }

  /** For `catch`. The problem stands at the scenario's line, unless it has a place of its own. */
  #blocked(what: string, line: number): (cause: unknown) => never {
    return (cause) => {
      const problems = problemsOf(cause).map(
        (problem): Problem => ({
          ...problem,
          ...(problem.file === undefined && { file: this.file, line }),
          message: `${what}: ${problem.message}`,
          fix: problem.fix ?? 'Mend it, and run again.',
        }),
      );
      throw new BlockedError(problems, { cause });
    };
  }
}

function exchangeOf({ user, reply: { reply, tool_calls } }: Answered): Exchange {
  return { user, reply: answerIn(reply), tool_calls };
}
