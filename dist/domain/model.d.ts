import type { ChatSettings } from './agent-settings.js';
import type { CodexSettings } from './codex.js';
import { type JsonObject } from './json.js';
export declare const BACK_ENDS: readonly ['codex', 'openai', 'anthropic', 'command'];
/** A model behind an HTTP API. */
export interface HostedModelSettings extends ChatSettings {
    /** The most characters of material in one question. */
    max_input?: number;
}
/** What answers the questions of a reviewer, a judge or a simulator: exactly one back end. */
export interface ModelSettings {
    codex?: CodexSettings;
    openai?: HostedModelSettings;
    anthropic?: HostedModelSettings;
    command?: string[];
    /** What reports call it. */
    name?: string;
    /** The time limit of one question, in milliseconds. */
    timeout: number;
}
export declare function isSameBackEnd(a: ModelSettings, b: ModelSettings): boolean;
/** What a model is asked. A command reads it on stdin as it stands. */
export interface Question<Task extends string = string> {
    task: Task;
    prompt: string;
    /** The JSON Schema of the answer. */
    schema: JsonObject;
}
/** A model's answer, whose shape has not been checked yet. */
export interface ModelAnswer {
    value: unknown;
    tokens?: number;
}
