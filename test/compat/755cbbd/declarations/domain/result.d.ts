import type { AgentInfo, Stage, Usage } from './agent.js';
import type { FaultKind } from './agent-errors.js';
import type { Priority } from './finding.js';
import type { Problem } from './problem.js';
export interface TextMatch {
    text: string;
    at: number;
}
export interface CheckResult {
    check_type: string;
    passed: boolean;
    detail: string;
    matches?: TextMatch[];
    expected?: string;
    hint?: string;
    cause?: string;
    key?: string;
    line?: number;
    scope?: 'conversation';
}
export interface ToolTrace {
    tool_name: string;
    arguments: unknown;
    correlation_id: string;
    duration_ms: number;
    status: string | null;
    user_safe_summary: string | null;
    raw_result: unknown;
    error?: string;
    arguments_error?: string;
}
export interface TurnResult {
    turn_id: string;
    user: string;
    assistant: string;
    tool_traces: ToolTrace[];
    checks: CheckResult[];
    passed: boolean;
    duration_ms: number;
    fault?: FaultKind | 'blocked';
    data?: unknown;
    usage?: Usage;
}
export interface ConversationResult {
    conversation_id: string;
    user_id: string;
    family: string;
    path: string[];
    repeat: number;
    passed: boolean;
    turns: TurnResult[];
    replayed_after?: string;
}
export type ScenarioStatus = 'accepted' | 'partial' | 'failed' | 'blocked' | 'needs_exact_capability';
export type MatrixCell = 'passed' | 'failed' | 'blocked';
export interface AcceptanceMatrix {
    families: string[];
    turns: {
        turn: string;
        cells: Record<string, MatrixCell>;
    }[];
    edges: {
        from: string;
        to: string;
        cells: Record<string, MatrixCell>;
    }[];
}
export interface Repeats {
    passed: number;
    total: number;
    required: number;
    flaky: boolean;
    pass_k: number[];
}
export interface ScenarioResult {
    scenario_id: string;
    description: string;
    destructive: boolean;
    priority: Priority;
    file: string;
    line: number;
    started_at: number;
    duration_ms: number;
    passed: boolean;
    status: ScenarioStatus;
    missing_tools?: string[];
    repeats: Repeats;
    matrix: AcceptanceMatrix;
    conversations: ConversationResult[];
}
export interface RepairTarget {
    cause: string;
    priority: Priority;
    scenario_ids: string[];
    sample: {
        scenario_id: string;
        file: string;
        line: number;
        detail: string;
        hint?: string;
    };
}
export declare const ERROR_STEPS: readonly ['config', 'scenario', 'adapter', 'preflight', 'runtime', 'interrupted'];
export interface StageError {
    step: (typeof ERROR_STEPS)[number];
    problems: Problem[];
}
export interface StageResult {
    stage: Stage;
    results: ScenarioResult[];
    loaded: number;
    selected: number;
    skipped: string[];
    agent?: AgentInfo;
    error?: StageError;
}
export declare function shownConversation(result: ScenarioResult): ConversationResult | undefined;
export declare function failedChecksOf(conversations: readonly ConversationResult[]): CheckResult[];
export declare function failsOnlyLike(result: ScenarioResult, other: ScenarioResult): boolean;
