import type { Runtime } from './agent.js';
import type { CodexSettings } from './codex.js';
import type { JsonObject } from './json.js';
export declare const AGENT_KINDS: readonly ['module', 'python', 'command', 'exec', 'http', 'websocket', 'openai', 'codex'];
/** The formats in which an `http` agent needs no paths and no template. */
export declare const PROTOCOLS: readonly ['ai-sdk', 'ag-ui', 'a2a', 'openai-chat', 'openai-responses', 'anthropic', 'ollama'];
/** What a template can name, as `{{text}}`. `messages` is the history followed by this turn's text. */
export declare const TURN_FIELDS: readonly ['text', 'conversation_id', 'user_id', 'correlation_id', 'history', 'messages', 'stage', 'traceparent'];
/** Where a turn goes, and the paths at which the parts of its reply are found. */
export interface EndpointSettings {
    url: string;
    protocol?: (typeof PROTOCOLS)[number];
    /** With a protocol: ask for a streamed answer. */
    stream?: boolean;
    method?: string;
    headers?: Record<string, string>;
    /** A template. Default: the turn itself. With a protocol, further fields of its request. */
    body?: unknown;
    reply?: string;
    tool_calls?: string;
    /** The server leaves the calls out where it made none. */
    tool_calls_optional?: boolean;
    data?: string;
    usage?: string;
    /** Where the server gives the id that it issued. */
    conversation_id?: string;
    /** The last message of a streamed reply: its text, or values by their paths. */
    done?: string | JsonObject;
}
/** A tool whose every call gets the same result. */
export interface ScriptedTool {
    name: string;
    description?: string;
    parameters?: JsonObject;
    result: unknown;
}
/** A model behind a chat-completions endpoint. */
export interface ChatSettings {
    base_url?: string;
    model: string;
    api_key_env?: string;
    headers?: Record<string, string>;
    /** Further fields of each request, such as `temperature`. */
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
/** How the agent's server is started from the checkout. */
export interface StartSettings {
    run: string;
    /** A URL or path that must answer, or text that the server prints. Default: its port accepts a connection. */
    ready?: string;
    timeout?: number;
}
/** An `agent` section of the config: exactly one kind, and what goes with it. */
export interface AgentSettings {
    /** `FILE[:export]`: a JavaScript or TypeScript adapter. */
    module?: string;
    /** `FILE-OR-MODULE:factory`. */
    python?: string;
    command?: string[];
    exec?: string[];
    http?: EndpointSettings;
    websocket?: EndpointSettings;
    openai?: OpenAiSettings;
    codex?: CodexAgentSettings;
    start?: StartSettings;
    /** Tool calls are read from the agent's OpenTelemetry spans. */
    traces?: 'otel';
    /** The Python to use, instead of the project's virtual environment. */
    interpreter?: string;
    /** How many processes may serve conversations at once. */
    processes?: number;
    /** What an agent runs on that cannot say so itself. */
    runtime?: Runtime;
    /** Files of `NAME=value` lines for the agent's environment. */
    env_files?: string[];
}
/** Takes `FILE-OR-MODULE:factory` apart. The colon of a Windows drive is not followed by a bare name. */
export declare function splitTarget(setting: string): {
    target: string;
    factory?: string;
};
/** Whether a Python adapter is named as `app.adapter`, and not by its file. */
export declare function isPythonModule(target: string): boolean;
/** The path in an entry of `env_files`, without the `?` that lets it be absent. */
export declare function envFilePath(entry: string): string;
