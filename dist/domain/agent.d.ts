import type { JsonObject } from './json.js';
/** The two passes over the scenarios. */
export type Stage = 'repair' | 'confirm';
/** What an agent is given for each user message. */
export interface Turn {
    /** The user's message. */
    text: string;
    /** Fresh for each conversation, the same for all of its turns. */
    conversation_id: string;
    /** Fresh for each conversation, unless `--user-id` fixes it. */
    user_id: string;
    /** Fresh for each turn. */
    correlation_id: string;
    /** The conversation so far, without `text`. */
    history: {
        role: 'user' | 'assistant';
        content: string;
    }[];
    stage: Stage;
    /** With `traces`: the W3C trace context under which the turn's spans belong. */
    traceparent?: string;
}
/** One call that the agent made to one of its tools. */
export interface ToolCall {
    name: string;
    /** The parsed arguments; the raw text where `arguments_error` is set. */
    arguments: unknown;
    /** Why the arguments could not be read. */
    arguments_error?: string;
    result?: unknown;
    /** Set when the call failed. */
    error?: string;
    /** What a Tinkerloop trace says beyond that; it is passed on to the report. */
    trace?: {
        duration_ms?: number;
        status?: string | null;
        user_safe_summary?: string | null;
    };
}
/** Tokens that a turn used. */
export interface Usage {
    input_tokens?: number;
    output_tokens?: number;
    total_tokens: number;
}
/** An agent's answer to one turn, after validation. */
export interface Reply {
    reply: string;
    /** Empty means that no call was made; missing means unknown. */
    tool_calls?: ToolCall[];
    /** Where it is set, only calls of these tools would show in `tool_calls`. */
    visible_tools?: string[];
    /** Names in the lists of an answer that no path leads to. A tool among them may have been called. */
    unread_names?: string[];
    /** What would make unknown calls known, for this kind of agent. */
    calls_hint?: string;
    /** Why the recording of tool calls failed. The turn then fails as `trace_capture`. */
    trace_error?: string;
    /** Structured output, for placeholders and `data_matches`. */
    data?: unknown;
    usage?: Usage;
    /** How long the turn waited for a process to start or to come free, or for its spans, which is not the agent's time. */
    waited_ms?: number;
}
/** What the agent runs on. A Tinkerloop runtime has further fields, which are kept. */
export interface Runtime extends JsonObject {
    provider?: string;
    model?: string;
    /** The names of all its tools. */
    tools?: string[];
}
/** What an agent says of itself before the first turn. */
export interface AgentInfo {
    preflight: {
        status: string;
        summary: string;
        details: JsonObject;
    };
    runtime?: Runtime;
    /** Goes into the report as `metadata.adapter`. */
    adapter: JsonObject;
    /** Further fields for the report's `metadata`, such as `runtime_selection_mode`. */
    metadata?: JsonObject;
}
/** One conversation with an agent. Its turns are sent one after the other. */
export interface Conversation {
    /** Settles within the agent's time limit, and rejects only with an `AgentFault`. */
    send(turn: Turn): Promise<Reply>;
    /** Called once, when no further turn will come. Never rejects. */
    end(): Promise<void>;
}
/** What to do where a check finds no data or no usage in a reply. */
export interface ReportingAdvice {
    data: string;
    usage: string;
}
/** Anything that answers turns. */
export interface Agent {
    advice?: ReportingAdvice;
    /**
     * Starts the agent and runs its preflight. A preflight that is not `ready` is a result.
     * Rejects with an `AgentStartError` when there is nothing to ask.
     */
    start(): Promise<AgentInfo>;
    open(): Conversation;
    /** Ends every process and connection; turns in flight are rejected. Safe to call at any time, and twice. */
    close(): Promise<void>;
}
