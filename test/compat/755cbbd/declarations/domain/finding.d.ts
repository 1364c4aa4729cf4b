import type { Severity } from './review.js';
export declare const PRIORITIES: readonly ['P0', 'P1', 'P2'];
export type Priority = (typeof PRIORITIES)[number];
export declare const RESIDUAL_KINDS: readonly ['skipped-test', 'focused-test', 'secret', 'local-url', 'conflict-marker', 'todo', 'mock-data', 'placeholder'];
export type Origin = 'regression' | 'new' | 'already_failing';
export interface FailedTurn {
    turn_index: number;
    family: string;
    user: string;
    assistant?: string;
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
export interface Diagnosis {
    scenario_id: string;
    description: string;
    turns: FailedTurn[];
    repeats?: {
        passed: number;
        total: number;
    };
}
export interface Waiver {
    id: string;
    by: string;
    reason: string;
    url?: string;
}
export interface Finding {
    id: string;
    priority: Priority;
    rule: string;
    path?: string;
    line?: number;
    deleted?: boolean;
    message: string;
    fix?: string;
    rerun?: string;
    gate?: 'repair' | 'confirm' | 'verify' | 'review';
    origin?: Origin;
    diagnosis?: Diagnosis;
    output?: string;
    quote?: string;
    severity?: Severity;
    reviewers?: string[];
    waived?: Omit<Waiver, 'id'>;
}
export type FilteredFinding = Finding & {
    reason: string;
};
export declare function isFromModel({ rule }: Finding): boolean;
export declare function isAtLeast(priority: Priority, threshold: Priority): boolean;
export declare function byPriority(a: {
    priority: Priority;
}, b: {
    priority: Priority;
}): number;
export declare function locationOf({ path, line }: {
    path?: string;
    line?: number;
}): string | undefined;
export declare function blocks(finding: Finding, threshold: Priority): boolean;
export declare function coverageWaiverId(head: string): string;
export declare function namesCommit(typed: string, sha: string): boolean;
