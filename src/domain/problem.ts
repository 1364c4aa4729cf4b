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
}

/** The work cannot be done. Every entry point turns this into BLOCKED (exit 2) and shows the problems. */
export class BlockedError extends Error {
  override readonly name = 'BlockedError';
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[], options?: ErrorOptions) {
    const list = [problems].flat();
    super(list.map(formatProblem).join('\n'), options);
    this.problems = list;
  }
}

/** One line: `file:line: message. Fix.` */
export function formatProblem({ message, file, line, fix }: Problem): string {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
  if (fix === undefined) return `${place}${message}`;
  if (message.includes('\n')) return `${place}${message}\n${fix}`;
  return `${place}${message}${/[.!?]$/.test(message) ? '' : '.'} ${fix}`;
}

/** The problems behind any thrown value. */
export function problemsOf(thrown: unknown): Problem[] {
  return thrown instanceof BlockedError ? [...thrown.problems] : [{ message: messageOf(thrown) }];
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(thrown: unknown): string | undefined {
  return thrown instanceof Error && 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
}
