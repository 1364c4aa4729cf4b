import { BlockedError, type Problem } from './problem.js';
export type FaultKind = 'exception' | 'crash' | 'timeout' | 'protocol' | 'network';
export declare class AgentFault extends Error {
    readonly name = "AgentFault";
    readonly kind: FaultKind;
    readonly shared: boolean;
    constructor(kind: FaultKind, message: string, options?: ErrorOptions & {
        shared?: boolean;
    });
}
export type StartStep = 'adapter' | 'preflight' | 'runtime';
export declare class AgentStartError extends BlockedError {
    readonly step: StartStep;
    constructor(step: StartStep, problem: Problem, options?: ErrorOptions);
}
