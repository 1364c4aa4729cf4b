import { setMaxListeners } from 'node:events';
import type { Agent } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { type Problem, problemsOf } from '../domain/problem.js';
import type { StageError } from '../domain/result.js';
import type { Workspace } from '../system/workspace.js';
import type { RecordingSession } from './recordings/session.js';
import type { RunOptions, RunResult, Watch } from './run-scenarios.js';

type Run = (agent: AgentSettings, workspace: Workspace, watch: Watch) => Promise<RunResult>;

/** Runs an agent behind the meter and the recorders. Either may stop it, and only finished scenarios then count. */
export async function runWatched(options: RunOptions, workspace: Workspace, run: Run): Promise<RunResult> {
  const { meter, recordings } = options;
  if (meter?.refusal) return { results: [], error: { step: 'budget', problems: [meter.refusal] } };
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  let error: StageError | undefined;
  const stopAt = (step: StageError['step']) => (problem: Problem) => {
    error ??= workspace.secrets.redactAll({ step, problems: [problem] });
    stopping.abort();
  };
  const interrupt = (): void => stopping.abort();
  workspace.signal.addEventListener('abort', interrupt);
  try {
    const session = await sessionOf(options, workspace, stopAt('recording'));
    const metered = {
      stop: stopAt('budget'),
      isOffline: recordings?.mode === 'offline',
      watchRecorder: session?.watch,
    };
    const wrap = (agent: Agent): Agent => {
      const recorded = session?.wrap(agent) ?? agent;
      return meter?.wrap(recorded, metered) ?? recorded;
    };
    const env = session?.env ?? (recordings ? { ...workspace.env, ...recordings.upstreams } : workspace.env);
    const result = await run(session?.agent ?? options.agent, { ...workspace, env }, { wrap, signal: stopping.signal });
    const use = await session?.close(() => !error && isComplete(result));
    return { ...result, recordings: use, error: (workspace.signal.aborted ? undefined : error) ?? result.error };
  } catch (thrown) {
    return { results: [], error: workspace.secrets.redactAll({ step: 'recording', problems: problemsOf(thrown) }) };
  } finally {
    workspace.signal.removeEventListener('abort', interrupt);
  }
}

async function sessionOf(
  { recordings, agent }: RunOptions,
  workspace: Workspace,
  stop: (problem: Problem) => void,
): Promise<RecordingSession | undefined> {
  if (!recordings || recordings.mode === 'live') return undefined;
  return (await import('./recordings/session.js')).startRecorders(recordings, agent, workspace, stop);
}

/** Every turn was sent and answered. */
function isComplete({ results, error }: RunResult): boolean {
  return (
    !error &&
    results.every(({ conversations }) => conversations.every(({ turns }) => turns.every(({ fault }) => !fault)))
  );
}
