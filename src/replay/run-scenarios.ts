import { randomUUID } from 'node:crypto';
import type { AgentContext } from '../agents/context.js';
import { createAgent } from '../agents/create-agent.js';
import type { Agent, AgentInfo, Stage } from '../domain/agent.js';
import { AgentStartError } from '../domain/agent-errors.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { problemsOf } from '../domain/problem.js';
import type { StageError, StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { repeatsOf, type Settings } from '../domain/settings.js';
import { INTERRUPTED, stopIfInterrupted, type Workspace } from '../system/workspace.js';
import type { Meter } from './meter.js';
import type { RecordingPlan } from './recordings/plan.js';
import { type ReplayPlan, replay } from './replay.js';

const DEFAULT_CONCURRENCY = 8;

export interface RunOptions
  extends Omit<ReplayPlan, 'tools' | 'concurrency'>,
    Partial<Pick<AgentContext, 'runtime' | 'chooseRuntime'>> {
  /** What the progress display calls it. */
  title: string;
  agent: AgentSettings;
  timeout: number;
  concurrency?: number;
  /** Counts the calls, and holds them to a budget. */
  meter?: Meter;
  recordings?: RecordingPlan;
}

/** What stands between the scenarios and the agent. */
export interface Watch {
  wrap(agent: Agent): Agent;
  /** Aborted once no further conversation may count. */
  signal: AbortSignal;
}

export type RunResult = Pick<StageResult, 'results' | 'agent' | 'error' | 'recordings'>;

/** Starts an agent, runs scenarios against it and ends it. What goes wrong is part of the result. */
export async function runScenarios(
  scenarios: readonly Scenario[],
  options: RunOptions,
  workspace: Workspace,
): Promise<RunResult> {
  if (!options.meter && !options.recordings) return runAgent(scenarios, options, workspace);
  const { runWatched } = await import('./watched-run.js');
  return runWatched(options, workspace, (agent, inner, watch) =>
    runAgent(scenarios, { ...options, agent }, inner, watch),
  );
}

async function runAgent(
  scenarios: readonly Scenario[],
  options: RunOptions,
  workspace: Workspace,
  watch?: Watch,
): Promise<RunResult> {
  const { timeout, userId, runtime = {}, chooseRuntime } = options;
  const agent = createAgent(options.agent, {
    workspace,
    timeout,
    userId: userId ?? randomUUID(),
    runtime,
    chooseRuntime,
  });
  const close = (): Promise<void> => agent.close();
  workspace.signal.addEventListener('abort', close);
  const run: RunResult = { results: [] };
  try {
    stopIfInterrupted(workspace);
    run.agent = workspace.secrets.redactAll(await agent.start());
    requireReady(run.agent);
    const plan = { ...options, tools: run.agent.runtime?.tools };
    const signal = watch?.signal ?? workspace.signal;
    run.results = await replayAll(scenarios, watch?.wrap(agent) ?? agent, plan, { ...workspace, signal });
    stopIfInterrupted(workspace);
  } catch (thrown) {
    run.error = workspace.secrets.redactAll(errorOf(thrown, workspace));
  } finally {
    workspace.signal.removeEventListener('abort', close);
    await close();
  }
  return run;
}

async function replayAll(
  scenarios: readonly Scenario[],
  agent: Agent,
  options: RunOptions & Pick<ReplayPlan, 'tools'>,
  workspace: Workspace,
): Promise<RunResult['results']> {
  // Conversations of one user may share that user's state.
  const concurrency = options.concurrency ?? (options.userId === undefined ? DEFAULT_CONCURRENCY : 1);
  workspace.progress({ type: 'replay-started', title: options.title, total: scenarios.length });
  try {
    return await replay(scenarios, agent, { ...options, concurrency }, workspace);
  } finally {
    workspace.progress({ type: 'replay-finished' });
  }
}

export function requireReady({ preflight }: AgentInfo): void {
  if (preflight.status === 'ready') return;
  const message = `The agent is not ready (${preflight.status}): ${preflight.summary}`;
  throw new AgentStartError('preflight', { message, fix: 'Give it what its preflight asks for, and run again.' });
}

function errorOf(thrown: unknown, { signal }: Workspace): StageError {
  if (signal.aborted) return { step: 'interrupted', problems: [INTERRUPTED] };
  return { step: thrown instanceof AgentStartError ? thrown.step : 'adapter', problems: problemsOf(thrown) };
}

/** How the config has a stage run. */
export function stageOptions(settings: Settings, stage: Stage): Omit<RunOptions, 'agent'> {
  const { timeout, concurrency } = settings;
  return { title: stage, stage, timeout, concurrency, judging: settings, ...repeatsOf(stage, settings) };
}
