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
export declare function loadScenarios(options?: LoadOptions): Promise<Scenario[]>;
export declare function replay(scenarios: readonly Scenario[], options?: ReplayOptions): Promise<ScenarioResult[]>;
export declare function evaluateChecks(reply: AdapterReply, checks: readonly Check[], options?: {
    duration_ms?: number;
}): Promise<CheckResult[]>;
export declare function gate(options?: GateOptions): Promise<Verdict>;
export declare function createCodexClient(options?: CodexServerSettings & Surroundings & {
    logFolder?: string;
}): Promise<CodexClient>;
export declare function runCli(args?: readonly string[]): Promise<void>;
export declare function runAction(): Promise<void>;
