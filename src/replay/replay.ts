import type { Agent, Stage } from '../domain/agent.js';
import type { AgentFault } from '../domain/agent-errors.js';
import type { JudgingSettings } from '../domain/judging.js';
import { groupBy } from '../domain/lists.js';
import type { ConversationResult, MoreRuns, ScenarioResult, TurnResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { excerpt } from '../domain/text.js';
import { conversationsOf } from '../scenarios/conversations.js';
import type { Workspace } from '../system/workspace.js';
import { type ConversationTask, conversationContext, runConversation } from './conversation.js';
import { type Judging, judgeScenario } from './scenario-result.js';

const LOSES_PROCESS = new Set<TurnResult['fault']>(['crash', 'timeout', 'protocol']);

export interface ReplayPlan extends Judging {
  stage: Stage;
  judging?: JudgingSettings;
  concurrency: number;
  repeat: number;
  /** Asked after those repeats, and again after each round that it has asked for. */
  more?: MoreRuns;
  userId?: string;
  /** Ids of scenarios to run before the others, so that likely failures show early. */
  first?: ReadonlySet<string>;
  /** Results of the same agent that stand for the first repeats. */
  earlier?: readonly ScenarioResult[];
}

/** The conversations of one scenario, as they come in. */
interface ScenarioState {
  scenario: Scenario;
  tasks: ConversationTask[];
  earlier: ConversationResult[];
  finished: Map<ConversationTask, ConversationResult>;
  startedAt: number | undefined;
  result: ScenarioResult | undefined;
}

/** A conversation that lost its process, perhaps to another's fault. */
interface LostConversation {
  state: ScenarioState;
  task: ConversationTask;
  result: ConversationResult;
  fault: AgentFault;
}

/**
 * Runs scenarios against an agent that has started. Results come in the order given.
 * Once the workspace's signal is aborted, only the scenarios that had finished have one.
 */
export async function replay(
  scenarios: readonly Scenario[],
  agent: Agent,
  options: ReplayPlan,
  workspace: Workspace,
): Promise<ScenarioResult[]> {
  const { secrets, signal, progress } = workspace;
  const context = conversationContext(agent, options, workspace);
  const earlier = new Map(options.earlier?.map((result) => [result.scenario_id, result]));
  const states = scenarios.map((scenario) => stateOf(scenario, options.repeat, earlier.get(scenario.scenario_id)));
  const losses: LostConversation[] = [];

  function finishIfComplete(state: ScenarioState): void {
    const { tasks, finished } = state;
    if (finished.size < tasks.length) return;
    const conversations = state.earlier.concat(
      tasks.map((task) => finished.get(task)).filter((one) => one !== undefined),
    );
    const result = judgeScenario(state.scenario, conversations, options, state.startedAt ?? Date.now());
    const more = options.more?.(state.scenario, result) ?? 0;
    if (more > 0) {
      // A new list, since the round that is under way still reads the old one.
      state.tasks = tasks.concat(tasksFor(state.scenario, result.repeats.total, result.repeats.total + more));
      return;
    }
    state.result = result;
    progress({ type: 'scenario-finished', result });
  }

  function record(state: ScenarioState, task: ConversationTask, result: ConversationResult): void {
    state.finished.set(task, result);
    finishIfComplete(state);
  }

  async function run(state: ScenarioState, task: ConversationTask): Promise<void> {
    if (signal.aborted) return;
    state.startedAt ??= Date.now();
    const { result, sharedFault } = await runConversation(task, context);
    if (signal.aborted) return;
    if (sharedFault && !state.scenario.destructive) losses.push({ state, task, result, fault: sharedFault });
    else record(state, task, result);
  }

  /** Alone, each gets its own true result. A crash that none of them repeats stands for all, since it did happen. */
  async function rerunAlone(group: readonly LostConversation[]): Promise<void> {
    const again: [LostConversation, ConversationResult][] = [];
    for (const lost of group) {
      if (!signal.aborted) again.push([lost, (await runConversation(lost.task, context)).result]);
    }
    if (signal.aborted) return;
    const hasCulprit = again.some(([, { turns }]) => turns.some(({ fault }) => LOSES_PROCESS.has(fault)));
    for (const [{ state, task, result, fault }, alone] of again) {
      // A time-out may come from nothing but the wait behind the others.
      const stands = fault.kind === 'crash' && !hasCulprit;
      const replayed_after = excerpt(secrets.redact(fault.message), 200);
      record(state, task, stands ? withCrashHint(result) : { ...alone, replayed_after });
    }
  }

  async function runAll(batch: readonly ScenarioState[], concurrency: number): Promise<void> {
    const queue = tasksOf(batch);
    const work = async (): Promise<void> => {
      for (const [state, task] of queue) await run(state, task);
    };
    await Promise.all(Array.from({ length: concurrency }, work));
  }

  async function runRounds(batch: readonly ScenarioState[], concurrency: number): Promise<void> {
    const isOpen = ({ result }: ScenarioState): boolean => result === undefined && !signal.aborted;
    for (let open = batch.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
      await runAll(open, concurrency);
      // Two losses may read alike, and the culprit of one does not explain the other.
      const groups = groupBy(losses.splice(0), ({ fault }) => fault.cause ?? fault);
      for (const group of groups.values()) await rerunAlone(group);
    }
  }

  const isFirst = ({ scenario }: ScenarioState): number => Number(options.first?.has(scenario.scenario_id) ?? false);
  const ordered = states.toSorted((a, b) => isFirst(b) - isFirst(a));
  const mustWait = ({ scenario }: ScenarioState): boolean => scenario.destructive && options.concurrency > 1;
  for (const state of states) if (state.tasks.length === 0) finishIfComplete(state);
  await runRounds(
    ordered.filter((state) => !mustWait(state)),
    options.concurrency,
  );
  await runRounds(ordered.filter(mustWait), 1);
  return states.map(({ result }) => result).filter((result) => result !== undefined);
}

function withCrashHint(result: ConversationResult): ConversationResult {
  const hint = 'no conversation crashes the agent alone, so it crashes at random or when several run at once';
  const turns = result.turns.map((turn) =>
    turn.fault === 'crash' ? { ...turn, checks: turn.checks.map((check) => ({ ...check, hint })) } : turn,
  );
  return { ...result, turns };
}

function stateOf(scenario: Scenario, repeats: number, earlier: ScenarioResult | undefined): ScenarioState {
  return {
    scenario,
    tasks: tasksFor(scenario, earlier?.repeats.total ?? 0, repeats),
    earlier: earlier?.conversations ?? [],
    finished: new Map(),
    startedAt: earlier && earlier.started_at * 1000,
    result: undefined,
  };
}

function tasksFor(scenario: Scenario, done: number, repeats: number): ConversationTask[] {
  const plans = conversationsOf(scenario);
  const tasks: ConversationTask[] = [];
  for (let repeat = done + 1; repeat <= repeats; repeat++) {
    for (const plan of plans) tasks.push({ scenario, plan, repeat });
  }
  return tasks;
}

function* tasksOf(states: readonly ScenarioState[]): Generator<[ScenarioState, ConversationTask]> {
  for (const state of states) for (const task of state.tasks) if (!state.finished.has(task)) yield [state, task];
}
