import type { Usage } from './agent.js';
import type { JsonObject } from './json.js';
export type CodexSandbox = 'read-only' | 'workspace-write' | 'danger-full-access';
export interface CodexServerSettings {
    bin?: string;
    url?: string;
    token_env?: string;
    base_url?: string;
    api_key_env?: string;
    login?: boolean;
    home?: string;
    retries?: number;
}
export interface CodexThreadSettings {
    model?: string;
    effort?: string;
    sandbox?: CodexSandbox;
    network?: boolean;
    approval_policy?: 'never' | 'on-request' | 'untrusted';
    approve?: ('commands' | 'patches' | 'mcp')[];
    instructions?: string;
    mcp_servers?: Record<string, JsonObject>;
    inactivity?: number;
}
export interface CodexSettings extends CodexServerSettings, CodexThreadSettings {
}
export interface CodexTool {
    name: string;
    description?: string;
    parameters?: JsonObject;
    run(values: unknown): unknown;
}
export interface CodexThreadOptions extends CodexThreadSettings {
    cwd?: string;
    stored?: boolean;
    tools?: CodexTool[];
}
export interface CodexItem extends JsonObject {
    type: string;
    id: string;
}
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
    outputSchema?: JsonObject;
    parse?: (value: unknown) => unknown;
    signal?: AbortSignal;
}
export interface CodexTurnResult {
    status: 'completed' | 'interrupted';
    text: string;
    output?: unknown;
    items: CodexItem[];
    usage?: Usage;
}
export interface CodexThread {
    readonly id: string;
    readonly model: string;
    stream(text: string, options?: CodexTurnOptions): AsyncIterable<CodexStep>;
    run(text: string, options?: CodexTurnOptions): Promise<CodexTurnResult>;
    steer(text: string): Promise<void>;
    interrupt(): Promise<void>;
    fork(lastTurnId?: string): Promise<CodexThread>;
    close(): Promise<void>;
}
export interface CodexClient {
    startThread(options?: CodexThreadOptions): Promise<CodexThread>;
    resumeThread(id?: string, options?: CodexThreadOptions): Promise<CodexThread>;
    readThread(id: string): Promise<{
        id: string;
        turns: {
            id: string;
            status: string;
            items: CodexItem[];
        }[];
    }>;
    listThreads(): Promise<{
        id: string;
        preview?: string;
    }[]>;
    listModels(): Promise<{
        id: string;
        isDefault?: boolean;
    }[]>;
    request(method: string, params?: JsonObject, timeout?: number): Promise<unknown>;
    close(): Promise<void>;
}
