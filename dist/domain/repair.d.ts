import type { CodexSettings } from './codex.js';
import type { Finding, Priority } from './finding.js';
import type { ReproductionFile } from './reproduction.js';
export interface CoderSettings {
    codex?: CodexSettings;
    command?: string[];
    /** The time limit of one attempt, in milliseconds. */
    timeout: number;
}
/** The `repair` section, but for its stand-in agent. */
export interface LoopSettings {
    mode: 'handoff' | 'auto';
    coder?: CoderSettings;
    max_iterations: number;
    /** No attempt starts after this time, in milliseconds, and one that runs is ended. */
    timeout: number;
    max_tokens?: number;
    /** Globs that a patch may not touch. Default: the adapter. */
    protect?: string[];
    /** On a pull request, the confirmed patch is pushed to its branch. */
    push: boolean;
}
export declare const ROOT_CAUSES: readonly ['prompt', 'tool', 'data', 'model', 'scenario', 'harness'];
/** Where a failure comes from. It is advice, and changes no verdict. */
export interface RootCause {
    kind: (typeof ROOT_CAUSES)[number];
    reason: string;
    /** The reviewer that named it. Missing where it was read off the runs. */
    by?: string;
}
/** One thing to repair: scenarios that fail for one cause, a finding, or a requirement. */
export interface Target {
    kind: 'scenarios' | 'finding' | 'requirement';
    priority: Priority;
    title: string;
    /** Of its scenarios, its finding or its requirement. */
    ids: string[];
    /** One failure, in lines of plain text. */
    sample: string[];
    /** Where the fix probably belongs, relative to the repository's root. */
    candidate_files: string[];
    /** The commands that show whether it is fixed. */
    validate: string[];
    /** No patch can help: it takes a waiver, an attestation, or an edit of the exam. */
    needs_person: boolean;
    root_cause?: RootCause;
    /** A new file that fails until this is fixed, to commit with the fix. */
    reproduction?: ReproductionFile;
}
/** All that a coder needs to turn a FAIL into a PASS. The content of `handoff.json`. */
export interface Handoff {
    schema_version: 'greenproof.handoff.v1';
    /** The gravest first. */
    targets: Target[];
    must_stay_green: {
        scenarios: string[];
        commands: string[];
    };
    /** The commands that confirm the whole. */
    validate: string[];
}
export type RepairStatus = 'accepted' | 'blocked' | 'requires_user_decision' | 'no_progress' | 'max_iterations' | 'handoff' | 'dry_run' | 'running';
/** What a patch did to the scenarios, findings and requirements that were open before it, or are after it. */
export interface PatchComparison {
    fixed: string[];
    unchanged: string[];
    newly_broken: string[];
}
/** What became of one attempt. */
export interface Iteration {
    iteration: number;
    /** `idle`: the coder gave nothing new to judge. */
    outcome: 'accepted' | 'kept' | 'rejected' | 'idle' | 'question';
    reason: string;
    files: string[];
    /** The git tree that the coder left. */
    tree: string;
    tokens: number;
    /** Missing where the patch was not judged. */
    comparison?: PatchComparison;
}
/** The content of `repair.json`, which `repair --json` prints. */
export interface RepairReport {
    schema_version: 'greenproof.repair.v1';
    status: RepairStatus;
    /** How it ended, and what is left for a person. */
    summary: string;
    iterations: Iteration[];
    /** The base commit, the git tree that it started from, and the best one so far. */
    base: string;
    start_tree: string;
    best_tree: string;
    /** `Covers:` lines for the coder's new tests, which belong in the commit message. */
    claims: string[];
    /** The findings that were reproduced so far. Each later patch has to pass their reproductions. */
    reproduced?: Finding[];
    /** The titles of the targets that are still open. */
    remaining: string[];
    /** The file that holds the best patch, where there is one. */
    patch?: string;
    /** The patch is in the working tree. */
    applied: boolean;
    /** Runs it again, from where it stopped. */
    command: string;
}
/** Something that edits the files in a folder. */
export interface Coder {
    /** What it runs, as one could type it. */
    command: string;
    /** Gives its last words. A `BlockedError` means that it cannot work at all; any other error, that this attempt failed. */
    work(prompt: string, folder: string, signal: AbortSignal): Promise<{
        message: string;
        log: string;
        tokens: number;
    }>;
    close(): Promise<void>;
}
