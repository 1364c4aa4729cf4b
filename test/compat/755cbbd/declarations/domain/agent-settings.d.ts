import type { Runtime } from './agent.js';
import type { CodexSettings } from './codex.js';
import type { JsonObject } from './json.js';
export declare const AGENT_KINDS: readonly ['module', 'python', 'command', 'exec', 'http', 'websocket', 'openai', 'codex'];
export declare const TURN_FIELDS: readonly ['text', 'conversation_id', 'user_id', 'correlation_id', 'history', 'messages', 'stage'];
export interface EndpointSettings {
    url: string;
    method?: string;
    headers?: Record<string, string>;
    body?: unknown;
    reply?: string;
    tool_calls?: string;
    tool_calls_optional?: boolean;
    data?: string;
    usage?: string;
    conversation_id?: string;
    done?: string | JsonObject;
}
export interface ScriptedTool {
    name: string;
    description?: string;
    parameters?: JsonObject;
    result: unknown;
}
export interface ChatSettings {
    base_url?: string;
    model: string;
    api_key_env?: string;
    headers?: Record<string, string>;
    params?: JsonObject;
    stream?: boolean;
}
export interface OpenAiSettings extends ChatSettings {
    system?: string;
    system_file?: string;
    tools?: ScriptedTool[];
    max_steps?: number;
}
export interface CodexAgentSettings extends CodexSettings {
    tools?: ScriptedTool[];
}
export interface StartSettings {
    run: string;
    ready?: string;
    timeout?: number;
}
export interface AgentSettings {
    module?: string;
    python?: string;
    command?: string[];
    exec?: string[];
    http?: EndpointSettings;
    websocket?: EndpointSettings;
    openai?: OpenAiSettings;
    codex?: CodexAgentSettings;
    start?: StartSettings;
    interpreter?: string;
    processes?: number;
    runtime?: Runtime;
    env_files?: string[];
}
export declare function splitTarget(setting: string): {
    target: string;
    factory?: string;
};
export declare function isPythonModule(target: string): boolean;
export declare function envFilePath(entry: string): string;
