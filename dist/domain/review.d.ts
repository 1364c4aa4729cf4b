import type { Priority } from './finding.js';
import type { HostedModelSettings, ModelAnswer, ModelSettings, Question } from './model.js';
import type { Evidence } from './verdict.js';
export { isSameBackEnd } from './model.js';
export declare const PROFILES: readonly ['security', 'analyst'];
export type Profile = (typeof PROFILES)[number];
export type ReviewTask = 'spec' | 'quality' | Profile | 'plan' | 'second_opinion';
export declare const SEVERITIES: readonly ['critical', 'major', 'minor', 'recommendation'];
export type Severity = (typeof SEVERITIES)[number];
/** One entry of `review.reviewers`. */
export interface ReviewerSettings extends ModelSettings {
    openai?: HostedModelSettings & {
        max_parts?: number;
    };
    anthropic?: HostedModelSettings & {
        max_parts?: number;
    };
    /** Its failure is a note, and does not block. */
    optional: boolean;
}
export declare const DEFAULT_MAX_REPRODUCTIONS = 10;
export interface ReviewSettings {
    reviewers: ReviewerSettings[];
    profiles: Profile[];
    /** Globs of files that are neither scanned nor shown to reviewers. */
    ignore: string[];
    /** By rule. */
    priorities: Record<string, Priority | 'off'>;
    /** A file of known false positives. */
    calibration?: string;
    /** A reviewer's finding blocks only where it is reproduced. */
    require_reproduction?: boolean;
    /** Left out, it is `DEFAULT_MAX_REPRODUCTIONS`. */
    max_reproductions?: number;
}
/** A review, the search for requirements in an issue's unread text, or that for the causes of repair targets. */
export type ReviewQuestion = Question<ReviewTask | 'requirements' | 'root_cause'>;
/** A model, or a program that stands for one. */
export interface Reviewer {
    name: string;
    optional: boolean;
    /** The change itself brings it along, so it may add findings, and can give no evidence and clear nothing. */
    isNew?: boolean;
    /** The most characters of material in one question, and the most questions for one task. */
    capacity: {
        characters: number;
        parts: number;
    };
    /** It can run git, so it is told which diff to read. */
    readsRepository: boolean;
    /** Gives its answer unchecked, or rejects. It never asks twice. */
    ask(question: ReviewQuestion): Promise<ModelAnswer>;
    close(): Promise<void>;
}
/** How one model review came out. */
export interface ReviewPass {
    task: ReviewTask;
    verdict: 'PASS' | 'FAIL' | 'BLOCKED';
    /** The lowest that a reviewer gave. */
    score?: number;
    summaries: {
        reviewer: string;
        text: string;
    }[];
}
export interface ReviewRecord {
    passes: ReviewPass[];
    /** As far as the reviewers report them. */
    tokens: number;
}
/** What the spec reviewers say of a requirement. */
export interface Assessment {
    id: string;
    status: 'covered' | 'partial' | 'missing' | 'manual';
    /** Only for `covered`. */
    evidence?: Evidence;
    /** Why it is not covered. */
    reason?: string;
}
