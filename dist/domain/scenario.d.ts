import type { Priority } from './finding.js';
import type { JsonObject } from './json.js';
import type { Problem } from './problem.js';
/** How a text check compares. */
export interface TextOptions {
    ignore_case?: boolean;
    /** `10` is then not found in `100`. */
    whole_word?: boolean;
    /** Curly quotes, no-break spaces and decomposed accents then differ from plain ones. */
    exact?: boolean;
}
/** A tool call that a check looks for. Without `arguments`, any call of the tool matches. */
export interface ExpectedCall {
    tool: string;
    arguments?: JsonObject;
}
/** An expectation of a turn or of a whole conversation, as it is written in a scenario. */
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
} | {
    type: 'custom';
    module: string;
} | {
    type: 'judge';
    criterion: string;
};
export type CheckOf<Type extends Check['type']> = Extract<Check, {
    type: Type;
}>;
/** A check and the line of its file where it stands. */
export interface PlacedCheck {
    check: Check;
    line: number;
}
export interface ScenarioTurn {
    /** As written, else `turn_1`, `turn_2` and so on. */
    id: string;
    /** The id of the turn that it follows. The first turn follows none. */
    after?: string;
    /** The user's message, or the goal of a simulated user. */
    user: string;
    /** A model plays the user, for up to `max_turns` messages. The turn's checks read the replies to all of them. */
    simulate?: {
        persona?: string;
        max_turns: number;
    };
    /** The id of an earlier turn. The checks then read all replies from that turn to this one. */
    since?: string;
    /** Other wordings of `user`, by paraphrase family. */
    variants: Record<string, string>;
    checks: PlacedCheck[];
    line: number;
}
/** A scenario after validation. Its turns form a tree, and each path through it is a conversation. */
export interface Scenario {
    scenario_id: string;
    description: string;
    pack_id?: string;
    tags: string[];
    destructive: boolean;
    /** One failure blocks, however often it passes otherwise. */
    always?: true;
    priority: Priority;
    covers: string[];
    bindings: JsonObject;
    turns: ScenarioTurn[];
    /** Checks over each whole conversation. */
    checks: PlacedCheck[];
    /** Relative to the working directory, with forward slashes. For a block that is in no file, its issue, as `#45`. */
    file: string;
    line: number;
    /** Only a scenario that is written in an issue has one. */
    block?: ScenarioBlock;
}
/** A fenced block of the language `greenproof` in an issue. */
export interface ScenarioBlock {
    /** The issue's id. */
    issue: string;
    text: string;
    /** The line of the issue on which that text starts. */
    line: number;
    /** The issue's file, where the block is in it now. */
    path?: string;
    url?: string;
    /** The change's author took it out of the issue. It still counts. */
    isRemoved?: boolean;
    /** The change's author put it into the issue, so it is worth no more than a scenario file. */
    isByAuthor?: boolean;
}
/** The family of a scenario's own wording. */
export declare const CANONICAL = "canonical";
export declare function checksOf(scenario: Scenario): PlacedCheck[];
/** What became of one scenario of the base. */
export interface ScenarioEdit {
    old: Scenario;
    /** Missing where it was deleted. */
    now?: Scenario;
    /** How it asks less than before. Each completes "The scenario ...". */
    losses: string[];
    /** It says other things to the agent, so only running its old form shows whether that still passes. */
    isReworded: boolean;
}
/** The scenarios that could be read, and what is wrong with the others. */
export interface Suite {
    scenarios: Scenario[];
    problems: Problem[];
}
