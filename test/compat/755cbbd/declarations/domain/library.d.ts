import type { Reply, Runtime, Stage, Turn } from './agent.js';
import type { AgentSettings } from './agent-settings.js';
declare global {
    interface AbortSignal {
    }
}
export interface Surroundings {
    cwd?: string;
    env?: Record<string, string | undefined>;
    signal?: AbortSignal;
}
export interface LoadOptions extends Surroundings {
    config?: string;
    scenarios?: string[];
}
export interface ReplayOptions extends Surroundings {
    config?: string;
    agent?: AgentSettings;
    stage?: Stage;
    repeat?: number;
    concurrency?: number;
    timeout?: number;
    allowDestructive?: boolean;
}
export interface GateOptions extends Surroundings {
    config?: string;
    reportDir?: string;
    base?: string;
    issue?: string[];
    waive?: string[];
    attest?: string[];
    shards?: string;
}
export type AdapterReply = string | Pick<Reply, 'reply' | 'tool_calls' | 'data' | 'usage'> | object;
export interface Adapter {
    send(turn: Turn): AdapterReply | Promise<AdapterReply>;
    preflight?(about: {
        user_id: string;
    }): unknown;
    runtime?(): Runtime | Promise<Runtime>;
    close?(): unknown;
}
export type AdapterFactory = (runtime: {
    provider?: string;
    model?: string;
}) => Adapter | Promise<Adapter>;
