import type { ChatSettings } from './agent-settings.js';
import type { CodexSettings } from './codex.js';
import type { Priority } from './finding.js';
import { type JsonObject } from './json.js';
import type { Evidence } from './verdict.js';
export declare const PROFILES: readonly ['security', 'analyst'];
export type Profile = (typeof PROFILES)[number];
export type ReviewTask = 'spec' | 'quality' | Profile | 'plan' | 'second_opinion';
export declare const SEVERITIES: readonly ['critical', 'major', 'minor', 'recommendation'];
export type Severity = (typeof SEVERITIES)[number];
/** One entry of `review.reviewers`: exactly one back end, and what goes with it. */
export interface ReviewerSettings {
    codex?: CodexSettings;
    openai?: ChatSettings & {
        max_input?: number;
        max_parts?: number;
    };
    command?: string[];
    name?: string;
    /** Its failure is a note, and does not block. */
    optional: boolean;
    /** The time limit of one question, in milliseconds. */
    timeout: number;
}
export declare function isSameBackEnd(a: ReviewerSettings, b: ReviewerSettings): boolean;
export interface ReviewSettings {
    reviewers: ReviewerSettings[];
    profiles: Profile[];
    /** Globs of files that are neither scanned nor shown to reviewers. */
    ignore: string[];
    /** By rule. */
    priorities: Record<string, Priority | 'off'>;
    /** A file of known false positives. */
    calibration?: string;
}
/** What a reviewer is asked. */
export interface Question {
    /** A review, or the search for requirements in an issue's unread text. */
    task: ReviewTask | 'requirements';
    prompt: string;
    schema: JsonObject;
}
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
    ask(question: Question): Promise<{
        value: unknown;
        tokens?: number;
    }>;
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
