import type { Agent, Stage } from '../domain/agent.js';
import type { ConversationResult, ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { excerpt } from '../domain/text.js';
import { conversationsOf } from '../scenarios/conversations.js';
import type { Workspace } from '../system/workspace.js';
import { type Job, type Player, playConversation } from './conversation.js';
import { judgeScenario } from './scenario-result.js';

export interface ReplayOptions {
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
  startedAt?: number;
  result?: ScenarioResult;
}

/**
 * Plays scenarios against an agent that has started. Results come in the order given.
 * Once the workspace's signal is aborted, only the scenarios that had finished have one.
 */
export async function replay(
  scenarios: readonly Scenario[],
  agent: Agent,
  options: ReplayOptions,
  { secrets, signal, progress }: Workspace,
): Promise<ScenarioResult[]> {
  const player: Player = { agent, stage: options.stage, userId: options.userId, secrets };
  const earlier = new Map(options.earlier?.map((result) => [result.scenario_id, result]));
  const tallies = scenarios.map((scenario) => tallyOf(scenario, options.repeat, earlier.get(scenario.scenario_id)));
  const suspects: { tally: Tally; job: Job; fault: string }[] = [];

  function finishIfComplete(tally: Tally): void {
    if (tally.played.size < tally.jobs.length) return;
    const conversations = [...tally.earlier, ...tally.jobs.flatMap((job) => tally.played.get(job) ?? [])];
    tally.result = judgeScenario(tally.scenario, conversations, {
      ...options,
      startedAt: tally.startedAt ?? Date.now(),
    });
    progress({ type: 'scenario-finished', result: tally.result });
  }

  async function play(tally: Tally, job: Job, replayedAfter?: string): Promise<void> {
    if (signal.aborted) return;
    tally.startedAt ??= Date.now();
    const { result, sharedFault } = await playConversation(job, player);
    if (signal.aborted) return;
    if (sharedFault !== undefined && replayedAfter === undefined && !tally.scenario.destructive) {
      suspects.push({ tally, job, fault: excerpt(secrets.redact(sharedFault), 200) });
      return;
    }
    tally.played.set(job, replayedAfter === undefined ? result : { ...result, replayed_after: replayedAfter });
    finishIfComplete(tally);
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
  // Alone, a conversation that lost its process to another's fault gets its own true result.
  for (const { tally, job, fault } of suspects) await play(tally, job, fault);
  await playAll(ordered.filter(mustWait), 1);
  return tallies.flatMap(({ result }) => result ?? []);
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
  };
}

function* jobsOf(tallies: readonly Tally[]): Generator<[Tally, Job]> {
  for (const tally of tallies) for (const job of tally.jobs) yield [tally, job];
}
