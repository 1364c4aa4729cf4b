import type { AgentInfo, Stage, Usage } from './agent.js';
import type { FaultKind } from './agent-errors.js';
import type { Priority } from './finding.js';
import type { Problem } from './problem.js';
import type { Scenario } from './scenario.js';
/** A piece of a reply that a text check found, and its position there from 0. */
export interface TextMatch {
    text: string;
    at: number;
}
/** The outcome of one check. Only a failed one has the fields after `matches`. */
export interface CheckResult {
    /** The check's type; or `adapter_runtime`, `trace_capture` or `placeholder` where it could not be scored. */
    check_type: string;
    passed: boolean;
    /** What was found. */
    detail: string;
    matches?: TextMatch[];
    /** What the check asks for, in words. */
    expected?: string;
    /** The nearest thing that the agent did, and how it differs. */
    hint?: string;
    /** Failures with the same cause are repaired together. */
    cause?: string;
    /** A hash of the check as written, and of the turns that lead to it. Missing where nothing was scored. */
    key?: string;
    /** The line of the scenario's file. */
    line?: number;
    /** Set on a check over the whole conversation, which is listed with the last turn. */
    scope?: 'conversation';
}
/** A tool call in Tinkerloop's report format, with two additions. */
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
    /** Why there is no reply. `blocked`: the turn was not sent, since a placeholder had no value. */
    fault?: FaultKind | 'blocked';
    data?: unknown;
    usage?: Usage;
}
/** One path through a scenario, in one wording, run once. */
export interface ConversationResult {
    conversation_id: string;
    user_id: string;
    family: string;
    /** The ids of its turns. `turns` is shorter where the conversation was cut off. */
    path: string[];
    /** Which repeat it belongs to, from 1. */
    repeat: number;
    passed: boolean;
    turns: TurnResult[];
    /** The fault of a shared process after which it was run again, alone. */
    replayed_after?: string;
}
export type ScenarioStatus = 'accepted' | 'partial' | 'failed' | 'blocked' | 'needs_exact_capability';
export type MatrixCell = 'passed' | 'failed' | 'blocked';
/** Each turn and each edge between turns, against each family that reaches it. */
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
    /** Some repeats passed and some did not. */
    flaky: boolean;
    /** For k from 1, the estimated chance that k repeats in a row pass. */
    pass_k: number[];
}
export interface ScenarioResult {
    scenario_id: string;
    description: string;
    destructive: boolean;
    priority: Priority;
    file: string;
    line: number;
    /** Unix seconds. */
    started_at: number;
    duration_ms: number;
    passed: boolean;
    status: ScenarioStatus;
    /** Tools that it expects and the agent does not list. */
    missing_tools?: string[];
    repeats: Repeats;
    matrix: AcceptanceMatrix;
    conversations: ConversationResult[];
}
/** How many further runs a scenario needs, given those so far. */
export type MoreRuns = (scenario: Scenario, result: ScenarioResult) => number;
/** What the recorder did in one run. */
export interface RecordingUse {
    /** The model calls that a recording answered, and those that went to the model. */
    replayed: number;
    live: number;
    /** Why the first few calls had no recording. */
    misses: string[];
    /** The files that `--record` wrote and removed. */
    written?: number;
    pruned?: number;
}
/** Failures that share a cause. */
export interface RepairTarget {
    cause: string;
    /** The highest priority among its scenarios. */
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
export declare const ERROR_STEPS: readonly ['config', 'scenario', 'adapter', 'preflight', 'runtime', 'interrupted', 'budget', 'recording'];
/** Why a stage stopped short. Reports name it as Tinkerloop does: `scenario_error` and so on. */
export interface StageError {
    step: (typeof ERROR_STEPS)[number];
    problems: Problem[];
}
/** One pass over the scenarios. */
export interface StageResult {
    stage: Stage;
    /** In the suite's order. After an interruption, only those that finished. */
    results: ScenarioResult[];
    /** How many scenarios the suite has, and how many were to run. */
    loaded: number;
    selected: number;
    /** Destructive scenarios that were left out. */
    skipped: string[];
    agent?: AgentInfo;
    error?: StageError;
    recordings?: RecordingUse;
    /** What a reader should know beside the results. */
    notes?: string[];
}
/** The conversation that best shows how a scenario went: the first with the same outcome as the whole. */
export declare function shownConversation(result: ScenarioResult): ConversationResult | undefined;
export declare function failedChecksOf(conversations: readonly ConversationResult[]): CheckResult[];
/** Whether every failure of `result` is a check, or a placeholder, that fails in `other` too. A crash never is. */
export declare function failsOnlyLike(result: ScenarioResult, other: ScenarioResult): boolean;
/** In how many of its runs `result` fails in a way that `other` never does. */
export declare function runsUnlike(result: ScenarioResult, other: ScenarioResult): number;
export declare function byScenarioId(results: readonly ScenarioResult[]): Map<string, ScenarioResult>;
