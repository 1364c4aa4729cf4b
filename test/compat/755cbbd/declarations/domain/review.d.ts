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
export interface ReviewerSettings {
    codex?: CodexSettings;
    openai?: ChatSettings & {
        max_input?: number;
        max_parts?: number;
    };
    command?: string[];
    name?: string;
    optional: boolean;
    timeout: number;
}
export declare function isSameBackEnd(a: ReviewerSettings, b: ReviewerSettings): boolean;
export interface ReviewSettings {
    reviewers: ReviewerSettings[];
    profiles: Profile[];
    ignore: string[];
    priorities: Record<string, Priority | 'off'>;
    calibration?: string;
}
export interface Question {
    task: ReviewTask;
    prompt: string;
    schema: JsonObject;
}
export interface Reviewer {
    name: string;
    optional: boolean;
    isNew?: boolean;
    capacity: {
        characters: number;
        parts: number;
    };
    readsRepository: boolean;
    ask(question: Question): Promise<{
        value: unknown;
        tokens?: number;
    }>;
    close(): Promise<void>;
}
export interface ReviewPass {
    task: ReviewTask;
    verdict: 'PASS' | 'FAIL' | 'BLOCKED';
    score?: number;
    summaries: {
        reviewer: string;
        text: string;
    }[];
}
export interface ReviewRecord {
    passes: ReviewPass[];
    tokens: number;
}
export interface Reading {
    id: string;
    status: 'covered' | 'partial' | 'missing' | 'manual';
    evidence?: Evidence;
    reason?: string;
}
