import type { Reply, Runtime, Stage, ToolCall, Turn } from './agent.js';
import type { AgentSettings } from './agent-settings.js';
declare global {
    /** Merges with Node's or the DOM's, so that these declarations need neither. */
    interface AbortSignal {
    }
}
/** Where a function of the library works. */
export interface Surroundings {
    /** Default: the process's working directory. */
    cwd?: string;
    /** Default: the process's environment. */
    env?: Record<string, string | undefined>;
    /** Stops the work, and ends what it started. */
    signal?: AbortSignal;
}
export interface LoadOptions extends Surroundings {
    /** Default: `greenproof.yml`, in the working directory or in `.github/`. */
    config?: string;
    /** Files, folders or globs, instead of the config's. */
    scenarios?: string[];
}
export interface ReplayOptions extends Surroundings {
    config?: string;
    /** As the config's section of that name, and instead of it. */
    agent?: AgentSettings;
    /** Default: `confirm`. */
    stage?: Stage;
    repeat?: number;
    concurrency?: number;
    /** The time limit of one turn, in milliseconds. */
    timeout?: number;
    /** Without it, a destructive scenario is an error. */
    allowDestructive?: boolean;
}
/** The flags of `greenproof gate`. */
export interface GateOptions extends Surroundings {
    config?: string;
    reportDir?: string;
    base?: string;
    issue?: string[];
    waive?: string[];
    attest?: string[];
    /** Accepts all decisions of this run. */
    accept?: boolean;
    shards?: string;
}
/** Text, a reply, a list of messages, or the raw result of a framework. */
export type AdapterReply = string | Pick<Reply, 'reply' | 'tool_calls' | 'data' | 'usage'> | object;
/** What the factory of a `module` agent returns. */
export interface Adapter {
    send(turn: Turn): AdapterReply | Promise<AdapterReply>;
    /** A throw, or a `{ status, summary }` that is not `ready`, makes the run BLOCKED. */
    preflight?(about: {
        user_id: string;
    }): unknown;
    runtime?(): Runtime | Promise<Runtime>;
    close?(): unknown;
}
/** What the function of a `custom` check is given. */
export interface CheckInput {
    /** The last reply, without its think blocks. */
    reply: string;
    /** The calls of all turns that the check is about. Where they are unknown, a function that reads this fails. */
    tool_calls: ToolCall[];
    /** The last reply's data. */
    data?: unknown;
    /** The whole conversation so far. It ends with `reply`. */
    history: Turn['history'];
}
type CheckVerdict = boolean | {
    pass: boolean;
    reason?: string;
};
/** The function of a `custom` check. A throw fails the check. */
export type CustomCheck = (input: CheckInput) => CheckVerdict | Promise<CheckVerdict>;
/** The default export of a `module` agent. It is given `--inner-provider` and `--inner-model`. */
export type AdapterFactory = (runtime: {
    provider?: string;
    model?: string;
}) => Adapter | Promise<Adapter>;
export {};
