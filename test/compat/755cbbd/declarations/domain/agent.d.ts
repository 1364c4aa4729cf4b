import type { JsonObject } from './json.js';
export type Stage = 'repair' | 'confirm';
export interface Turn {
    text: string;
    conversation_id: string;
    user_id: string;
    correlation_id: string;
    history: {
        role: 'user' | 'assistant';
        content: string;
    }[];
    stage: Stage;
}
export interface ToolCall {
    name: string;
    arguments: unknown;
    arguments_error?: string;
    result?: unknown;
    error?: string;
    trace?: {
        duration_ms?: number;
        status?: string | null;
        user_safe_summary?: string | null;
    };
}
export interface Usage {
    input_tokens?: number;
    output_tokens?: number;
    total_tokens: number;
}
export interface Reply {
    reply: string;
    tool_calls?: ToolCall[];
    trace_error?: string;
    data?: unknown;
    usage?: Usage;
    waited_ms?: number;
}
export interface Runtime extends JsonObject {
    provider?: string;
    model?: string;
    tools?: string[];
}
export interface AgentInfo {
    preflight: {
        status: string;
        summary: string;
        details: JsonObject;
    };
    runtime?: Runtime;
    adapter: JsonObject;
    metadata?: JsonObject;
}
export interface Conversation {
    send(turn: Turn): Promise<Reply>;
    end(): Promise<void>;
}
export interface Agent {
    start(): Promise<AgentInfo>;
    open(): Conversation;
    close(): Promise<void>;
}
