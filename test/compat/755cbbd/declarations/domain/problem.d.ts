export declare const BOUNDARIES: readonly ['config', 'git', 'scenarios', 'codex-binary', 'codex-start-up', 'codex-handshake', 'codex-credentials', 'codex-sandbox', 'codex-mcp', 'codex-model', 'agent', 'host'];
export type Boundary = (typeof BOUNDARIES)[number];
export interface Problem {
    message: string;
    file?: string;
    line?: number;
    fix?: string;
    boundary?: Boundary;
}
export declare class BlockedError extends Error {
    readonly name = "BlockedError";
    readonly problems: readonly Problem[];
    constructor(problems: Problem | readonly Problem[], options?: ErrorOptions);
}
export declare function formatProblem({ message, file, line, fix }: Problem): string;
export declare function problemsOf(thrown: unknown): Problem[];
export declare function brokenAt(boundary: Boundary): (thrown: unknown) => never;
export declare function boundaryAdvice(problems: readonly Problem[]): string | undefined;
export declare function messageOf(thrown: unknown): string;
export declare function codeOf(thrown: unknown): string | undefined;
