import type { Agent, Conversation, Stage } from '../domain/agent.js';
import type { AgentFault } from '../domain/agent-errors.js';
import { type JudgingSettings, missingModels } from '../domain/judging.js';
import { BlockedError } from '../domain/problem.js';
import type { CheckResult, ConversationResult, TurnResult } from '../domain/result.js';
import type { Check, CheckOf, PlacedCheck, Scenario, ScenarioTurn } from '../domain/scenario.js';
import { keyedWording } from '../scenarios/check-keys.js';
import type { CheckOutcome } from '../scenarios/checks/check-kind.js';
import { type ConversationPlan, wordingOf } from '../scenarios/conversations.js';
import { fillCheck, fillText } from '../scenarios/placeholders.js';
import type { Workspace } from '../system/workspace.js';
import { Dialogue } from './dialogue.js';
import type { Examiner } from './examiner.js';
import { scoreChecks, unresolvedPlaceholders } from './scoring.js';
import { addChecks, adviseSaving, overSeveralTurns, redacted, unanswered } from './turn-results.js';

/** One conversation to run. */
export interface ConversationTask {
  scenario: Scenario;
  plan: ConversationPlan;
  repeat: number;
}

export interface ConversationContext {
  agent: Agent;
  stage: Stage;
  /** Left out, each conversation has a user of its own. */
  userId?: string;
  judging: JudgingSettings;
  workspace: Workspace;
  /** Aborted with the first error that a conversation throws, which ends the stage and so the questions of the others. */
  failure: AbortController;
}

export function conversationContext(
  agent: Agent,
  { stage, userId, judging = {} }: { stage: Stage; userId?: string; judging?: JudgingSettings },
  workspace: Workspace,
): ConversationContext {
  return { agent, stage, userId, judging, workspace, failure: new AbortController() };
}

export interface ConversationOutcome {
  result: ConversationResult;
  /** The fault that ended it, where another conversation may be to blame. */
  sharedFault?: AgentFault;
}

/** Runs a conversation from its start, under fresh ids. */
export async function runConversation(
  task: ConversationTask,
  context: ConversationContext,
): Promise<ConversationOutcome> {
  const { agent, judging, failure } = context;
  let run: ConversationRun | undefined;
  try {
    const missing = missingModels(task.scenario, judging);
    if (missing.length > 0) throw new BlockedError(missing);
    run = new ConversationRun(task, context, agent.open());
    const outcome = await run.run();
    failure.signal.throwIfAborted();
    return outcome;
  } catch (thrown) {
    failure.abort(thrown);
    throw failure.signal.reason;
  } finally {
    await run?.end();
  }
}

/** What one conversation has gathered so far. */
class ConversationRun {
  readonly #dialogue: Dialogue;
  /** By a turn's id, how many answers came before it. */
  readonly #starts = new Map<string, number>();
  readonly #wordings: string[] = [];
  readonly #scope: Map<string, unknown>;
  #sharedFault: AgentFault | undefined;
  #examiner: Examiner | undefined;

  constructor(
    readonly task: ConversationTask,
    readonly context: ConversationContext,
    readonly conversation: Conversation,
  ) {
    this.#dialogue = new Dialogue(conversation, context.stage, context.userId);
    this.#scope = new Map(task.scenario.turns.map((turn) => [turn.id, undefined]));
    this.#scope.set('bindings', task.scenario.bindings);
  }

  async run(): Promise<ConversationOutcome> {
    const { scenario, plan, repeat } = this.task;
    const { stage, workspace } = this.context;
    const turns: TurnResult[] = [];
    const path: string[] = [];
    for (const turn of plan.turns) {
      const fault = turns.at(-1)?.fault;
      const results = fault === undefined || fault === 'exception' ? await this.#runTurn(turn) : [];
      turns.push(...results);
      path.push(turn.id, ...results.slice(1).map(({ turn_id }) => turn_id));
    }
    // Checks on the whole are listed with the last turn, where Tinkerloop's report readers find them.
    if (scenario.checks.length > 0 && turns.every(({ fault }) => !fault))
      addChecks(turns, (await this.#score(scenario.checks, 0)).map(overSeveralTurns));
    if (plan.turns.some(({ simulate }) => simulate)) adviseSaving(turns, scenario.scenario_id, stage, workspace);
    const result: ConversationResult = {
      conversation_id: this.#dialogue.id,
      user_id: this.#dialogue.userId,
      family: plan.family,
      path,
      repeat,
      passed: turns.every((turn) => turn.passed),
      turns: turns.map((turn) => redacted(turn, workspace.secrets)),
    };
    return { result, sharedFault: this.#sharedFault };
  }

  async end(): Promise<void> {
    await this.conversation.end();
    if (this.#examiner) await this.#examiner.close();
  }

  /** One result for each message. The turn's checks are listed with the last. */
  async #runTurn(turn: ScenarioTurn): Promise<TurnResult[]> {
    const { family } = this.task.plan;
    this.#wordings.push(keyedWording(turn, family));
    this.#starts.set(turn.id, this.#dialogue.answers.length);
    const text = fillText(wordingOf(turn, family), this.#scope);
    const persona = fillText(turn.simulate?.persona ?? '', this.#scope);
    const unresolved = text.unresolved.concat(persona.unresolved);
    if (unresolved.length > 0)
      return [unanswered(turn, text.value, 'blocked', unresolvedPlaceholders(unresolved, turn.line), 0)];

    const send = (message: string): Promise<TurnResult> => this.#send(turn, message);
    const role = turn.simulate && { ...turn.simulate, goal: text.value, persona: persona.value };
    const results = role
      ? await (await this.#loadExaminer()).playUser(role, { answers: this.#dialogue.answers, send }, turn.line)
      : [await send(text.value)];
    if (results.at(-1)?.fault) return results;
    const checks = await this.#score(turn.checks, this.#starts.get(turn.since ?? turn.id) ?? 0);
    addChecks(results, turn.simulate || turn.since ? checks.map(overSeveralTurns) : checks, 'first');
    return results;
  }

  async #send(turn: ScenarioTurn, text: string): Promise<TurnResult> {
    const { observer } = this.context.workspace;
    const conversation_id = this.#dialogue.id;
    observer?.see({ type: 'turn-started', scenario_id: this.task.scenario.scenario_id, conversation_id, text });
    const { result, answer, fault } = await this.#dialogue.send(turn, text);
    if (answer) this.#scope.set(turn.id, answer.reply.data);
    if (fault?.shared) this.#sharedFault = fault;
    observer?.see({ type: 'turn-finished', conversation_id, turn: result });
    return result;
  }

  /** Scores checks on the answers from the one at `start` on. */
  async #score(checks: readonly PlacedCheck[], start: number): Promise<CheckResult[]> {
    const own = this.#dialogue.answers.slice(start);
    const asked = new Map<PlacedCheck, CheckOutcome>();
    for (const placed of checks) {
      if (!isAsked(placed.check)) continue;
      const { value: check, unresolved } = fillCheck(placed.check, this.#scope);
      if (unresolved.length > 0) continue;
      const stretch = { earlier: this.#dialogue.answers.slice(0, start), own };
      asked.set(placed, await (await this.#loadExaminer()).evaluate(check, stretch, placed.line));
    }
    const [{ secrets }, { advice }] = [this.context.workspace, this.context.agent];
    return scoreChecks(checks, own, { scope: this.#scope, wordings: this.#wordings, secrets, advice, asked });
  }

  /** Most suites need no model and no function, so their code is not loaded before a conversation does. */
  async #loadExaminer(): Promise<Examiner> {
    const { judging, workspace, failure } = this.context;
    this.#examiner ??= new (await import('./examiner.js')).Examiner(
      judging,
      this.task.scenario.file,
      workspace,
      failure.signal,
    );
    return this.#examiner;
  }
}

function isAsked(check: Check): check is CheckOf<'custom' | 'judge'> {
  return check.type === 'custom' || check.type === 'judge';
}
