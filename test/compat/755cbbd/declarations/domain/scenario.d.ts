import type { Priority } from './finding.js';
import type { JsonObject } from './json.js';
export interface TextOptions {
    ignore_case?: boolean;
    whole_word?: boolean;
}
export interface ExpectedCall {
    tool: string;
    arguments?: JsonObject;
}
export type Check = ({
    type: 'assistant_contains_all';
    values: string[];
} & TextOptions) | ({
    type: 'assistant_contains_any';
    values: string[];
} & TextOptions) | ({
    type: 'assistant_not_contains';
    values: string[];
} & TextOptions) | ({
    type: 'assistant_first_line_contains';
    values: string[];
} & TextOptions) | ({
    type: 'assistant_matches';
    pattern: string;
} & TextOptions) | {
    type: 'assistant_json_schema';
    schema: JsonObject;
} | {
    type: 'tool_used';
    values: string[];
} | {
    type: 'tool_not_used';
    values: string[];
} | {
    type: 'tool_call_count_at_most';
    tool?: string;
    max: number;
} | ({
    type: 'tool_call_matches';
} & ExpectedCall) | {
    type: 'tool_calls';
    calls: ExpectedCall[];
    among?: string[];
    ordered?: boolean;
    extra_calls?: 'allow' | 'forbid';
    ignore_failed?: boolean;
} | {
    type: 'data_matches';
    path?: string;
    data: unknown;
} | {
    type: 'duration_at_most';
    max: number;
} | {
    type: 'tokens_at_most';
    max: number;
};
export type CheckOf<Type extends Check['type']> = Extract<Check, {
    type: Type;
}>;
export interface PlacedCheck {
    check: Check;
    line: number;
}
export interface ScenarioTurn {
    id: string;
    after?: string;
    user: string;
    variants: Record<string, string>;
    checks: PlacedCheck[];
    line: number;
}
export interface Scenario {
    scenario_id: string;
    description: string;
    pack_id?: string;
    tags: string[];
    destructive: boolean;
    priority: Priority;
    covers: string[];
    bindings: JsonObject;
    turns: ScenarioTurn[];
    checks: PlacedCheck[];
    file: string;
    line: number;
}
export declare const CANONICAL = "canonical";
export declare function checksOf(scenario: Scenario): PlacedCheck[];
