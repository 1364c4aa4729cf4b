import { randomUUID } from 'node:crypto';
import type { Agent, Conversation, Stage, ToolCall, Turn } from '../domain/agent.js';
import { AgentFault } from '../domain/agent-errors.js';
import { isDeeperThan } from '../domain/json.js';
import type { JudgingSettings } from '../domain/judging.js';
import { MAX_REPLY_DEPTH, REPLY_TOO_DEEP } from '../domain/reply-limit.js';
import type { CheckResult, ConversationResult, ToolTrace, TurnResult } from '../domain/result.js';
import type { Scenario, ScenarioTurn } from '../domain/scenario.js';
import { type ConversationPlan, wordingOf } from '../scenarios/conversations.js';
import { fillText } from '../scenarios/placeholders.js';
import type { Secrets } from '../system/secrets.js';
import type { Workspace } from '../system/workspace.js';
import { scoreChecks, type TimedReply, unresolvedPlaceholders, unscored } from './scoring.js';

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
  secrets: Secrets;
}

export function conversationContext(
  agent: Agent,
  { stage, userId }: { stage: Stage; userId?: string; judging?: JudgingSettings },
  { secrets }: Workspace,
): ConversationContext {
  return { agent, stage, userId, secrets };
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
  const conversation = context.agent.open();
  try {
    return await new ConversationRun(task, context, conversation).run();
  } finally {
    await conversation.end();
  }
}

/** What one conversation has gathered so far. */
class ConversationRun {
  // No id follows from another, since an agent could tell the gate from a real user by that.
  readonly #id = randomUUID();
  readonly #ownUserId = randomUUID();
  readonly #history: Turn['history'] = [];
  readonly #answers: TimedReply[] = [];
  readonly #wordings: string[] = [];
  readonly #scope: Map<string, unknown>;
  #sharedFault: AgentFault | undefined;

  constructor(
    readonly task: ConversationTask,
    readonly context: ConversationContext,
    readonly conversation: Conversation,
  ) {
    this.#scope = new Map(task.scenario.turns.map((turn) => [turn.id, undefined]));
    this.#scope.set('bindings', task.scenario.bindings);
  }

  async run(): Promise<ConversationOutcome> {
    const { plan, repeat } = this.task;
    const turns: TurnResult[] = [];
    for (const turn of plan.turns) {
      const result = await this.#runTurn(turn);
      turns.push(result);
      if (result.fault !== undefined && result.fault !== 'exception') break;
    }
    this.#scoreWhole(turns);
    const result: ConversationResult = {
      conversation_id: this.#id,
      user_id: this.#userId(),
      family: plan.family,
      path: plan.turns.map((turn) => turn.id),
      repeat,
      passed: turns.every((turn) => turn.passed),
      turns: turns.map((turn) => redacted(turn, this.context.secrets)),
    };
    return { result, sharedFault: this.#sharedFault };
  }

  async #runTurn(turn: ScenarioTurn): Promise<TurnResult> {
    const wording = wordingOf(turn, this.task.plan.family);
    this.#wordings.push(wording);
    const { value: text, unresolved } = fillText(wording, this.#scope);
    const unanswered = (fault: TurnResult['fault'], check: CheckResult, duration_ms: number): TurnResult => ({
      turn_id: turn.id,
      user: text,
      assistant: '',
      tool_traces: [],
      checks: [check],
      passed: false,
      duration_ms,
      fault,
    });
    if (unresolved.length > 0) return unanswered('blocked', unresolvedPlaceholders(unresolved, turn.line), 0);

    const sent = this.#nextTurn(text);
    const started = performance.now();
    const elapsed = (): number => Math.round(performance.now() - started);
    try {
      const reply = await this.conversation.send(sent);
      if (isDeeperThan(MAX_REPLY_DEPTH, reply)) throw new AgentFault('protocol', REPLY_TOO_DEEP);
      return this.#scoreTurn(turn, sent, {
        reply,
        duration_ms: Math.max(0, elapsed() - Math.round(reply.waited_ms ?? 0)),
      });
    } catch (fault) {
      if (!(fault instanceof AgentFault)) throw fault;
      if (fault.shared) this.#sharedFault = fault;
      return unanswered(fault.kind, unscored('adapter_runtime', fault.message, turn.line), elapsed());
    }
  }

  #nextTurn(text: string): Turn {
    const history = [...this.#history];
    this.#history.push({ role: 'user', content: text });
    return {
      text,
      conversation_id: this.#id,
      user_id: this.#userId(),
      correlation_id: randomUUID(),
      history,
      stage: this.context.stage,
    };
  }

  #scoreTurn(turn: ScenarioTurn, sent: Turn, answer: TimedReply): TurnResult {
    const { reply, tool_calls = [], trace_error, data, usage } = answer.reply;
    this.#answers.push(answer);
    this.#history.push({ role: 'assistant', content: reply });
    this.#scope.set(turn.id, data);
    const checks = this.#score(turn.checks, [answer]);
    if (trace_error !== undefined) checks.push(unscored('trace_capture', trace_error, turn.line));
    return {
      turn_id: turn.id,
      user: sent.text,
      assistant: reply,
      tool_traces: tool_calls.map((call) => traceOf(call, sent.correlation_id)),
      checks,
      passed: checks.every((check) => check.passed),
      duration_ms: answer.duration_ms,
      data,
      usage,
    };
  }

  /** Checks on the whole are listed with the last turn, where Tinkerloop's report readers find them. */
  #scoreWhole(turns: TurnResult[]): void {
    const last = turns.at(-1);
    if (!last || this.#answers.length < this.task.plan.turns.length) return;
    const checks = this.#score(this.task.scenario.checks, this.#answers);
    last.checks.push(...checks.map((check): CheckResult => ({ ...check, scope: 'conversation' })));
    last.passed &&= checks.every((check) => check.passed);
  }

  #score(checks: Scenario['checks'], answers: readonly TimedReply[]): CheckResult[] {
    return scoreChecks(checks, answers, {
      scope: this.#scope,
      wordings: this.#wordings,
      secrets: this.context.secrets,
    });
  }

  #userId(): string {
    return this.context.userId ?? this.#ownUserId;
  }
}

/** The types of the checks stay, since the verdict goes by them, and a dummy key may be a word such as "placeholder". */
function redacted(turn: TurnResult, secrets: Secrets): TurnResult {
  const safe = secrets.redactAll(turn);
  if (safe === turn) return turn;
  return {
    ...safe,
    checks: turn.checks.map(({ check_type, ...rest }) => ({ check_type, ...secrets.redactAll(rest) })),
  };
}

function traceOf(call: ToolCall, correlation_id: string): ToolTrace {
  return {
    tool_name: call.name,
    arguments: call.arguments,
    correlation_id,
    duration_ms: call.trace?.duration_ms ?? 0,
    status: call.trace?.status ?? (call.error === undefined ? 'ok' : 'error'),
    user_safe_summary: call.trace?.user_safe_summary ?? null,
    raw_result: call.result ?? null,
    error: call.error,
    arguments_error: call.arguments_error,
  };
}
