import { BlockedError, type Problem } from './problem.js';
/**
 * Why a turn has no reply. After an `exception` the agent still holds the conversation, so later turns are sent;
 * every other kind ends it.
 */
export type FaultKind = 'exception' | 'crash' | 'timeout' | 'protocol' | 'network';
/** A turn got no usable reply. */
export declare class AgentFault extends Error {
    readonly name = "AgentFault";
    readonly kind: FaultKind;
    /** Other conversations were open in the process that was lost, so this one may be innocent. */
    readonly shared: boolean;
    constructor(kind: FaultKind, message: string, options?: ErrorOptions & {
        shared?: boolean;
    });
}
export type StartStep = 'adapter' | 'preflight' | 'runtime';
/** The agent could not be brought to its first turn. */
export declare class AgentStartError extends BlockedError {
    /** The step that failed. Reports name it as Tinkerloop does: `adapter_error` and so on. */
    readonly step: StartStep;
    constructor(step: StartStep, problem: Problem, options?: ErrorOptions);
}
