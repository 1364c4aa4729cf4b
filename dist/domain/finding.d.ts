import type { Reproduction } from './reproduction.js';
import type { Severity } from './review.js';
export declare const PRIORITIES: readonly ['P0', 'P1', 'P2'];
/** P0 blocks, P1 should be fixed, P2 is a note. */
export type Priority = (typeof PRIORITIES)[number];
/** What the scan finds. Its rules are named `residual/<kind>`. */
export declare const RESIDUAL_KINDS: readonly ['skipped-test', 'focused-test', 'secret', 'local-url', 'conflict-marker', 'todo', 'mock-data', 'placeholder'];
/** How a failure compares with the base. */
export type Origin = 'regression' | 'new' | 'already_failing';
/** A turn at which a scenario failed. */
export interface FailedTurn {
    /** From 1, within its conversation. */
    turn_index: number;
    family: string;
    user: string;
    /** Missing where the agent gave no reply. */
    assistant?: string;
    /** The calls of this turn; of the whole conversation where a check on the whole failed. */
    calls: {
        tool: string;
        arguments: string;
        error?: string;
    }[];
    checks: {
        check_type: string;
        expected?: string;
        detail: string;
        hint?: string;
        line?: number;
    }[];
}
/** What a person needs to repair a failed scenario. */
export interface Diagnosis {
    scenario_id: string;
    description: string;
    turns: FailedTurn[];
    /** How many repeats passed, where there were several. */
    repeats?: {
        passed: number;
        total: number;
    };
    /** The issue in which the scenario is written, with the text of its block. */
    issue?: {
        id: string;
        url?: string;
        text: string;
    };
}
/** Who set a finding aside, and why. */
export interface Waiver {
    /** A finding's id, or `coverage@<head sha>`. */
    id: string;
    by: string;
    reason: string;
    url?: string;
}
/** Something wrong with the change. */
export interface Finding {
    /** Comes from the rule, the path and the content, so it survives moved lines. */
    id: string;
    priority: Priority;
    rule: string;
    /** Relative to the repository's root. */
    path?: string;
    line?: number;
    /** The change deleted that file. */
    deleted?: boolean;
    message: string;
    /** What to do about it. */
    fix?: string;
    /** The command that shows it again. */
    rerun?: string;
    /** The gate whose run found it. Findings of the exam belong to none. */
    gate?: 'repair' | 'confirm' | 'verify' | 'review';
    origin?: Origin;
    diagnosis?: Diagnosis;
    /** The end of a command's or a test's output. */
    output?: string;
    /** The code or the words that a reviewer cites. */
    quote?: string;
    /** As its reviewer put it. */
    severity?: Severity;
    /** Those who made or accepted it. */
    reviewers?: string[];
    /** What its reviewer attached to show it, and what came of that. */
    reproduction?: Reproduction;
    waived?: Omit<Waiver, 'id'>;
}
/** A finding that does not count, and why. */
export type FilteredFinding = Finding & {
    reason: string;
};
export declare function isFromModel({ rule }: Finding): boolean;
/** Whether `priority` is as grave as `threshold`, or graver. */
export declare function isAtLeast(priority: Priority, threshold: Priority): boolean;
/** Orders the gravest first. */
export declare function byPriority(a: {
    priority: Priority;
}, b: {
    priority: Priority;
}): number;
/** `src/a.ts:12`, or as much of it as is known. */
export declare function locationOf({ path, line }: {
    path?: string;
    line?: number;
}): string | undefined;
export declare function blocks(finding: Finding, threshold: Priority): boolean;
/** The id under which the coverage gate is waived at one commit. */
export declare function coverageWaiverId(head: string): string;
/** Whether `typed` names this commit: in full, or by its first seven characters or more. */
export declare function namesCommit(typed: string, sha: string): boolean;
