import type { Finding, Waiver } from './finding.js';
/** What a check asked on the base, beside what it asks on the head. */
export interface Expectation {
    /** A test's name, a scenario's id, or the path of a file that tests use. */
    check: string;
    /** The lines that differ. */
    before: string;
    /** Missing where the check is gone. */
    after?: string;
    /** The requirement that seems to ask for this. Missing where none does. */
    requirement?: {
        id: string;
        text: string;
    };
}
/** A finding that is for a person to decide says which expectations changed. */
export interface DecidableFinding extends Finding {
    expectations?: Expectation[];
}
export declare const DECISION_KINDS: readonly ['expectation', 'removed_test', 'manual', 'edit', 'process'];
/** Something that no run can settle. */
export interface Decision {
    /** Comes from all that the person decides on, so an acceptance lapses when any of that changes. */
    id: string;
    kind: (typeof DECISION_KINDS)[number];
    summary: string;
    /** Relative to the repository's root. */
    path?: string;
    /** The ids of the findings, or of the requirement, that it settles. */
    settles: string[];
    expectations: Expectation[];
    accepted?: Omit<Waiver, 'id'>;
}
/** A maintainer's word on decisions. */
export interface Acceptance extends Omit<Waiver, 'id'> {
    /** The code that a report gave. Without one, it is for all decisions of this run. */
    code?: string;
}
export declare const DECISION_ID_LENGTH = 12;
export declare const ACCEPT_CODE: RegExp;
/** The ids one after the other, so that the code goes on standing for each decision that stays as it is. */
export declare function acceptCode(decisions: readonly Decision[]): string;
export declare function idsInCode(code: string): string[];
export declare function openDecisions({ decisions }: {
    decisions: readonly Decision[];
}): Decision[];
/** Whether this finding or requirement waits for a person, and is not broken. */
export declare function awaitsDecision(verdict: {
    decisions: readonly Decision[];
}, id: string): boolean;
