/** The places where a run can break, in the order in which `doctor` checks them. */
export declare const BOUNDARIES: readonly ['config', 'git', 'scenarios', 'codex-binary', 'codex-start-up', 'codex-handshake', 'codex-credentials', 'codex-sandbox', 'codex-mcp', 'codex-model', 'agent', 'verify', 'reviewer', 'judge', 'simulator', 'coder', 'host'];
export type Boundary = (typeof BOUNDARIES)[number];
/** Something that keeps Greenproof from judging, with its place and what to do about it. */
export interface Problem {
    /** What is wrong. */
    message: string;
    /** The file at fault, relative to the working directory. */
    file?: string;
    /** The line in that file, from 1. */
    line?: number;
    /** What to do about it. */
    fix?: string;
    /** Where it broke, in `doctor`'s words. */
    boundary?: Boundary;
}
/** The work cannot be done. Every entry point turns this into BLOCKED (exit 2) and shows the problems. */
export declare class BlockedError extends Error {
    readonly name = "BlockedError";
    readonly problems: readonly Problem[];
    constructor(problems: Problem | readonly Problem[], options?: ErrorOptions);
}
/** One line: `file:line: message. Fix.` */
export declare function formatProblem({ message, file, line, fix }: Problem): string;
/** The problems behind any thrown value. */
export declare function problemsOf(thrown: unknown): Problem[];
/** For `catch`: throws the same problems, with this boundary where they name none. */
export declare function brokenAt(boundary: Boundary): (thrown: unknown) => never;
/** Names the first broken boundary among problems, with the command that checks it. */
export declare function boundaryAdvice(problems: readonly Problem[]): string | undefined;
export declare function messageOf(thrown: unknown): string;
/** The code of a system error, such as `ENOENT`. */
export declare function codeOf(thrown: unknown): string | undefined;
/** The problem with one more sentence in its remedy. */
export declare function withAdvice(problem: Problem, advice: string | undefined): Problem;
