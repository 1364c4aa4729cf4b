/**
 * `inconclusive`: it was refused, could not run, or its runs do not tell.
 * `not_run`: a limit of the gate kept it from running, through no fault of its own.
 */
export declare const REPRODUCTION_STATUSES: readonly ['reproduced', 'refuted', 'inconclusive', 'not_run'];
/** A test file or a scenario file that a reviewer wrote to show a fault. */
export interface ReproductionFile {
    /** Relative to the repository's root. */
    path: string;
    content: string;
}
/** What came of running one. */
export interface ReproductionOutcome {
    status: (typeof REPRODUCTION_STATUSES)[number];
    /** How it failed, or why it shows nothing. */
    detail: string;
}
/** One that was refused has no file, so that no report offers it. */
export interface Reproduction extends ReproductionOutcome, Partial<ReproductionFile> {
}
export declare function inconclusive(detail: string): ReproductionOutcome;
/** The file that shows a finding's fault, where a run has shown that it does. */
export declare function reproducedBy({ reproduction }: {
    reproduction?: Reproduction;
}): ReproductionFile | undefined;
/** One sentence for a report. */
export declare function reproductionWords({ status, path, detail }: Reproduction): string;
