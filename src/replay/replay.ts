import type { Agent, Stage } from '../domain/agent.js';
import type { AgentFault } from '../domain/agent-errors.js';
import { groupBy } from '../domain/lists.js';
import type { ConversationResult, ScenarioResult, TurnResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { excerpt } from '../domain/text.js';
import { conversationsOf } from '../scenarios/conversations.js';
import type { Workspace } from '../system/workspace.js';
import { type Job, type Player, playConversation } from './conversation.js';
import { judgeScenario } from './scenario-result.js';

const LOSES_PROCESS = new Set<TurnResult['fault']>(['crash', 'timeout', 'protocol']);

export interface ReplayPlan {
  stage: Stage;
  concurrency: number;
  repeat: number;
  /** How many repeats must pass. Default: all. */
  minPass?: number;
  userId?: string;
  /** The tools that the agent says it has. */
  tools?: readonly string[];
  /** Ids of scenarios to play before the others, so that likely failures show early. */
  first?: ReadonlySet<string>;
  /** Results of the same agent that stand for the first repeats. */
  earlier?: readonly ScenarioResult[];
}

/** The conversations of one scenario, as they come in. */
interface Tally {
  scenario: Scenario;
  jobs: Job[];
  earlier: ConversationResult[];
  played: Map<Job, ConversationResult>;
  startedAt: number | undefined;
  result: ScenarioResult | undefined;
}

/** A conversation that lost its process, perhaps to another's fault. */
interface Suspect {
  tally: Tally;
  job: Job;
  result: ConversationResult;
  fault: AgentFault;
}

/**
 * Plays scenarios against an agent that has started. Results come in the order given.
 * Once the workspace's signal is aborted, only the scenarios that had finished have one.
 */
export async function replay(
  scenarios: readonly Scenario[],
  agent: Agent,
  options: ReplayPlan,
  { secrets, signal, progress }: Workspace,
): Promise<ScenarioResult[]> {
  const player: Player = { agent, stage: options.stage, userId: options.userId, secrets };
  const earlier = new Map(options.earlier?.map((result) => [result.scenario_id, result]));
  const tallies = scenarios.map((scenario) => tallyOf(scenario, options.repeat, earlier.get(scenario.scenario_id)));
  const suspects: Suspect[] = [];

  function finishIfComplete(tally: Tally): void {
    const { jobs, played } = tally;
    if (played.size < jobs.length) return;
    const conversations = tally.earlier.concat(jobs.map((job) => played.get(job)).filter((one) => one !== undefined));
    tally.result = judgeScenario(tally.scenario, conversations, options, tally.startedAt ?? Date.now());
    progress({ type: 'scenario-finished', result: tally.result });
  }

  function record(tally: Tally, job: Job, result: ConversationResult): void {
    tally.played.set(job, result);
    finishIfComplete(tally);
  }

  async function play(tally: Tally, job: Job): Promise<void> {
    if (signal.aborted) return;
    tally.startedAt ??= Date.now();
    const { result, sharedFault } = await playConversation(job, player);
    if (signal.aborted) return;
    if (sharedFault && !tally.scenario.destructive) suspects.push({ tally, job, result, fault: sharedFault });
    else record(tally, job, result);
  }

  /** Alone, each gets its own true result. A crash that none of them repeats stands for all, since it did happen. */
  async function playAlone(group: readonly Suspect[]): Promise<void> {
    const again: [Suspect, ConversationResult][] = [];
    for (const suspect of group) {
      if (!signal.aborted) again.push([suspect, (await playConversation(suspect.job, player)).result]);
    }
    if (signal.aborted) return;
    const hasCulprit = again.some(([, { turns }]) => turns.some(({ fault }) => LOSES_PROCESS.has(fault)));
    for (const [{ tally, job, result, fault }, alone] of again) {
      // A time-out may come from nothing but the wait behind the others.
      const stands = fault.kind === 'crash' && !hasCulprit;
      const replayed_after = excerpt(secrets.redact(fault.message), 200);
      record(tally, job, stands ? withCrashHint(result) : { ...alone, replayed_after });
    }
  }

  async function playAll(batch: readonly Tally[], concurrency: number): Promise<void> {
    const queue = jobsOf(batch);
    const work = async (): Promise<void> => {
      for (const [tally, job] of queue) await play(tally, job);
    };
    await Promise.all(Array.from({ length: concurrency }, work));
  }

  const isFirst = ({ scenario }: Tally): number => Number(options.first?.has(scenario.scenario_id) ?? false);
  const ordered = tallies.toSorted((a, b) => isFirst(b) - isFirst(a));
  const mustWait = ({ scenario }: Tally): boolean => scenario.destructive && options.concurrency > 1;
  for (const tally of tallies) if (tally.jobs.length === 0) finishIfComplete(tally);
  await playAll(
    ordered.filter((tally) => !mustWait(tally)),
    options.concurrency,
  );
  // Two losses may read alike, and the culprit of one does not account for the other.
  for (const group of groupBy(suspects, ({ fault }) => fault.cause ?? fault).values()) await playAlone(group);
  await playAll(ordered.filter(mustWait), 1);
  return tallies.map(({ result }) => result).filter((result) => result !== undefined);
}

function withCrashHint(result: ConversationResult): ConversationResult {
  const hint = 'no conversation crashes the agent alone, so it crashes at random or when several run at once';
  const turns = result.turns.map((turn) =>
    turn.fault === 'crash' ? { ...turn, checks: turn.checks.map((check) => ({ ...check, hint })) } : turn,
  );
  return { ...result, turns };
}

function tallyOf(scenario: Scenario, repeats: number, earlier: ScenarioResult | undefined): Tally {
  const plans = conversationsOf(scenario);
  const jobs: Job[] = [];
  for (let repeat = (earlier?.repeats.total ?? 0) + 1; repeat <= repeats; repeat++) {
    for (const plan of plans) jobs.push({ scenario, plan, repeat });
  }
  return {
    scenario,
    jobs,
    earlier: earlier?.conversations ?? [],
    played: new Map(),
    startedAt: earlier && earlier.started_at * 1000,
    result: undefined,
  };
}

function* jobsOf(tallies: readonly Tally[]): Generator<[Tally, Job]> {
  for (const tally of tallies) for (const job of tally.jobs) yield [tally, job];
}
