import type { Usage } from './agent.js';
import type { JsonObject } from './json.js';
export type CodexSandbox = 'read-only' | 'workspace-write' | 'danger-full-access';
/** Which Codex to talk to, and which model provider it uses. */
export interface CodexServerSettings {
    /** The program. Default: `codex` on PATH, else the project's own. */
    bin?: string;
    /** An app-server that runs already, at `ws://` or `wss://`. */
    url?: string;
    /** The variable that holds its bearer token. */
    token_env?: string;
    /** Any Responses endpoint. Default: OpenAI's. */
    base_url?: string;
    /** Default: `OPENAI_API_KEY`. */
    api_key_env?: string;
    /** Use the login of the user's own Codex, instead of a key. */
    login?: boolean;
    /** A folder that keeps stored threads between runs. Default: a temporary one. */
    home?: string;
    /** How often a failed model request is tried again. Default: 2. */
    retries?: number;
}
/** How a thread is set up. */
export interface CodexThreadSettings {
    model?: string;
    /** The reasoning effort, such as `high`. */
    effort?: string;
    /** Default: `read-only`. */
    sandbox?: CodexSandbox;
    /** Lets a `workspace-write` sandbox use the network. */
    network?: boolean;
    /** When Codex asks before it acts. Default: `never`. */
    approval_policy?: 'never' | 'on-request' | 'untrusted';
    /** What is granted when it asks. Default: nothing. */
    approve?: ('commands' | 'patches' | 'mcp')[];
    /** Developer instructions. */
    instructions?: string;
    /** Codex's own `mcp_servers` table. */
    mcp_servers?: Record<string, JsonObject>;
    /** How long a turn may show no sign of life, in milliseconds. Default: 5 minutes. */
    inactivity?: number;
}
/** A `codex` section of the config. */
export interface CodexSettings extends CodexServerSettings, CodexThreadSettings {
}
/** A tool that the client runs. */
export interface CodexTool {
    name: string;
    description?: string;
    /** A JSON Schema. */
    parameters?: JsonObject;
    run(values: unknown): unknown;
}
export interface CodexThreadOptions extends CodexThreadSettings {
    /** Default: the client's folder. */
    cwd?: string;
    /** Only a stored thread can be resumed, forked or read. Default: false. */
    stored?: boolean;
    tools?: CodexTool[];
}
/** A message, command, patch or tool call, with the fields that Codex gives it. */
export interface CodexItem extends JsonObject {
    type: string;
    id: string;
}
/** What happens in a turn, as it happens. Each item comes once, when it has ended or the turn has. */
export type CodexStep = {
    type: 'started';
    turnId: string;
} | {
    type: 'delta';
    text: string;
} | {
    type: 'item';
    item: CodexItem;
} | {
    type: 'approval';
    method: string;
    subject: string;
    granted: boolean;
} | {
    type: 'retry';
    message: string;
} | {
    type: 'completed';
    result: CodexTurnResult;
};
export interface CodexTurnOptions {
    /** A JSON Schema that the answer must fit. */
    outputSchema?: JsonObject;
    /** Checks the answer's JSON in place of that schema, and throws where it is wrong. */
    parse?: (value: unknown) => unknown;
    /** Interrupts the turn and its commands; the turn then rejects with the signal's reason. */
    signal?: AbortSignal;
}
export interface CodexTurnResult {
    status: 'completed' | 'interrupted';
    /** The final answer; empty where there was none. */
    text: string;
    /** The checked value, where a schema was given. */
    output?: unknown;
    items: CodexItem[];
    usage?: Usage;
}
/** One conversation with Codex. Its turns run in the order in which they were asked for. */
export interface CodexThread {
    readonly id: string;
    readonly model: string;
    /** Ends with a `completed` step, or throws. Leaving the loop early interrupts the turn. */
    stream(text: string, options?: CodexTurnOptions): AsyncIterable<CodexStep>;
    run(text: string, options?: CodexTurnOptions): Promise<CodexTurnResult>;
    /** Adds to the turn that is running. */
    steer(text: string): Promise<void>;
    /** Ends the turn that is running, and its commands. */
    interrupt(): Promise<void>;
    /** A new thread with this one's history, up to and with `lastTurnId`. */
    fork(lastTurnId?: string): Promise<CodexThread>;
    /** Ends its commands, and lets go of it. */
    close(): Promise<void>;
}
/** A client of Codex's app-server. It starts or connects on first use, and again after a loss. */
export interface CodexClient {
    startThread(options?: CodexThreadOptions): Promise<CodexThread>;
    /** Without an id, the latest stored thread. */
    resumeThread(id?: string, options?: CodexThreadOptions): Promise<CodexThread>;
    readThread(id: string): Promise<{
        id: string;
        turns: {
            id: string;
            status: string;
            items: CodexItem[];
        }[];
    }>;
    /** The stored threads, the latest first. */
    listThreads(): Promise<{
        id: string;
        preview?: string;
    }[]>;
    listModels(): Promise<{
        id: string;
        isDefault?: boolean;
    }[]>;
    /** Any method of the app-server, with a deadline in milliseconds. */
    request(method: string, params?: JsonObject, timeout?: number): Promise<unknown>;
    close(): Promise<void>;
}
