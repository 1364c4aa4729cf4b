import type { CodexClient, CodexServerSettings } from './domain/codex.js';
import type { AdapterReply, GateOptions, LoadOptions, ReplayOptions, Surroundings } from './domain/library.js';
import type { CheckResult, ScenarioResult } from './domain/result.js';
import type { Check, Scenario } from './domain/scenario.js';
import type { Verdict } from './domain/verdict.js';
export type { Reply, Runtime, ToolCall, Turn, Usage } from './domain/agent.js';
export type { AgentSettings } from './domain/agent-settings.js';
export type * from './domain/codex.js';
export type { Finding } from './domain/finding.js';
export type * from './domain/library.js';
export { BlockedError, type Problem } from './domain/problem.js';
export type { Check, CheckResult, Scenario, ScenarioResult, Verdict };
/** Reads a suite. Rejects with a `BlockedError` that lists all that is wrong with it. */
export declare function loadScenarios(options?: LoadOptions): Promise<Scenario[]>;
/** Runs scenarios against the agent, and writes no report. Rejects with a `BlockedError` where they cannot be run. */
export declare function replay(scenarios: readonly Scenario[], options?: ReplayOptions): Promise<ScenarioResult[]>;
/** Scores a reply that you got yourself. `duration_at_most` fails unless you say how long it took. */
export declare function evaluateChecks(reply: AdapterReply, checks: readonly Check[], options?: {
    duration_ms?: number;
}): Promise<CheckResult[]>;
/** Judges the working tree and writes the reports, as `greenproof gate` does. What keeps it from judging is a BLOCKED verdict. */
export declare function gate(options?: GateOptions): Promise<Verdict>;
/** A client of Codex's app-server. It starts or connects on first use; close it when you are done. */
export declare function createCodexClient(options?: CodexServerSettings & Surroundings & {
    logFolder?: string;
}): Promise<CodexClient>;
/** Runs the command line with these arguments, and sets the process's exit code. `dist/cli.js` calls it. */
export declare function runCli(args?: readonly string[]): Promise<void>;
/** Runs the GitHub Action from the runner's environment, and sets the exit code. `dist/action.js` calls it. */
export declare function runAction(): Promise<void>;
