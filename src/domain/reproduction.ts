/**
 * `inconclusive`: it was refused, could not run, or its runs do not tell.
 * `not_run`: a limit of the gate kept it from running, through no fault of its own.
 */
export const REPRODUCTION_STATUSES = ['reproduced', 'refuted', 'inconclusive', 'not_run'] as const;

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
export interface Reproduction extends ReproductionOutcome, Partial<ReproductionFile> {}

export function inconclusive(detail: string): ReproductionOutcome {
  return { status: 'inconclusive', detail };
}

/** The file that shows a finding's fault, where a run has shown that it does. */
export function reproducedBy({ reproduction }: { reproduction?: Reproduction }): ReproductionFile | undefined {
  const { status, path, content } = reproduction ?? {};
  return status === 'reproduced' && path !== undefined && content !== undefined ? { path, content } : undefined;
}

/** One sentence for a report. */
export function reproductionWords({ status, path, detail }: Reproduction): string {
  const subject = `Its reproduction${path === undefined ? '' : ` ${path}`}`;
  const words = {
    reproduced: `Reproduced by ${path}`,
    refuted: `${subject} passes`,
    inconclusive: `${subject} shows nothing`,
    not_run: `${subject} was not run`,
  };
  return `${words[status]}: ${detail}`;
}
