import type { CodexClient, CodexServerSettings } from './domain/codex.js';
import type { AdapterReply, GateOptions, LoadOptions, ReplayOptions, Surroundings } from './domain/library.js';
import type { CheckResult, ScenarioResult } from './domain/result.js';
import type { Check, Scenario } from './domain/scenario.js';
import type { Verdict } from './domain/verdict.js';
import { createWorkspace, type Workspace } from './system/workspace.js';

export type { Reply, Runtime, ToolCall, Turn, Usage } from './domain/agent.js';
export type { AgentSettings } from './domain/agent-settings.js';
export type * from './domain/codex.js';
export type { Finding } from './domain/finding.js';
export type * from './domain/library.js';
export { BlockedError, type Problem } from './domain/problem.js';
export type { Check, CheckResult, Scenario, ScenarioResult, Verdict };

/** Reads a suite. Rejects with a `BlockedError` that lists all that is wrong with it. */
export async function loadScenarios(options: LoadOptions = {}): Promise<Scenario[]> {
  return (await import('./standalone/library.js')).load(options, workspaceOf(options));
}

/** Runs scenarios against the agent, and writes no report. Rejects with a `BlockedError` where they cannot be run. */
export async function replay(scenarios: readonly Scenario[], options: ReplayOptions = {}): Promise<ScenarioResult[]> {
  return (await import('./standalone/library.js')).replayGiven(scenarios, options, workspaceOf(options));
}

/** Scores a reply that you got yourself. `duration_at_most` fails unless you say how long it took. */
export async function evaluateChecks(
  reply: AdapterReply,
  checks: readonly Check[],
  options: { duration_ms?: number } = {},
): Promise<CheckResult[]> {
  return (await import('./standalone/library.js')).checkReply(reply, checks, options.duration_ms);
}

/** Judges the working tree and writes the reports, as `greenproof gate` does. What keeps it from judging is a BLOCKED verdict. */
export async function gate(options: GateOptions = {}): Promise<Verdict> {
  return (await import('./gate/local.js')).gateLocally(options, workspaceOf(options));
}

/** A client of Codex's app-server. It starts or connects on first use; close it when you are done. */
export async function createCodexClient(
  options: CodexServerSettings & Surroundings & { logFolder?: string } = {},
): Promise<CodexClient> {
  const [{ Client }, { Supervisor }] = await Promise.all([
    import('./codex/client.js'),
    import('./codex/supervisor.js'),
  ]);
  const client = new Client(new Supervisor(options, { ...workspaceOf(options), logFolder: options.logFolder }));
  options.signal?.addEventListener('abort', () => void client.close());
  return client;
}

/** Runs the command line with these arguments, and sets the process's exit code. `dist/cli.js` calls it. */
export async function runCli(args: readonly string[] = process.argv.slice(2)): Promise<void> {
  await (await import('./cli/main.js')).main(args);
}

/** Runs the GitHub Action from the runner's environment, and sets the exit code. `dist/action.js` calls it. */
export async function runAction(): Promise<void> {
  await (await import('./action/main.js')).main();
}

function workspaceOf({
  cwd = process.cwd(),
  env = process.env,
  signal = new AbortController().signal,
}: Surroundings): Workspace {
  return createWorkspace(cwd, env, signal, () => {});
}
