import type { CodexSettings } from './codex.js';
import type { Priority } from './finding.js';
export interface CoderSettings {
    codex?: CodexSettings;
    command?: string[];
    timeout: number;
}
export interface LoopSettings {
    mode: 'handoff' | 'auto';
    coder?: CoderSettings;
    max_iterations: number;
    timeout: number;
    max_tokens?: number;
    protect?: string[];
    push: boolean;
}
export interface Target {
    kind: 'scenarios' | 'finding' | 'requirement';
    priority: Priority;
    title: string;
    ids: string[];
    sample: string[];
    candidate_files: string[];
    validate: string[];
    needs_person: boolean;
}
export interface Handoff {
    schema_version: 'greenproof.handoff.v1';
    targets: Target[];
    must_stay_green: {
        scenarios: string[];
        commands: string[];
    };
    validate: string[];
}
export type RepairStatus = 'accepted' | 'blocked' | 'requires_user_decision' | 'no_progress' | 'max_iterations' | 'handoff' | 'dry_run' | 'running';
export interface Iteration {
    iteration: number;
    outcome: 'accepted' | 'kept' | 'rejected' | 'idle' | 'question';
    reason: string;
    files: string[];
    tree: string;
    tokens: number;
}
export interface RepairReport {
    schema_version: 'greenproof.repair.v1';
    status: RepairStatus;
    summary: string;
    iterations: Iteration[];
    base: string;
    start_tree: string;
    best_tree: string;
    claims: string[];
    remaining: string[];
    patch?: string;
    applied: boolean;
    command: string;
}
export interface Coder {
    command: string;
    work(prompt: string, folder: string, signal: AbortSignal): Promise<{
        message: string;
        log: string;
        tokens: number;
    }>;
    close(): Promise<void>;
}
