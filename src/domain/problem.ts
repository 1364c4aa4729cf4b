/** The places where a run can break, in the order in which `doctor` checks them. */
export const BOUNDARIES = [
  'config',
  'git',
  'scenarios',
  'codex-binary',
  'codex-start-up',
  'codex-handshake',
  'codex-credentials',
  'codex-sandbox',
  'codex-mcp',
  'codex-model',
  'agent',
  'verify',
  'reviewer',
  'judge',
  'simulator',
  'coder',
  'host',
] as const;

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

/** For `catch`: throws the same problems, with this boundary where they name none. */
export function brokenAt(boundary: Boundary): (thrown: unknown) => never {
  return (cause) => {
    throw new BlockedError(
      problemsOf(cause).map((problem) => ({ boundary, ...problem })),
      { cause },
    );
  };
}

/** Names the first broken boundary among problems, with the command that checks it. */
export function boundaryAdvice(problems: readonly Problem[]): string | undefined {
  const boundary = problems.find((problem) => problem.boundary)?.boundary;
  return boundary && `Broken boundary: ${boundary}. Check it with: greenproof doctor --only ${boundary}`;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(thrown: unknown): string | undefined {
  return thrown instanceof Error && 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
}

/** The problem with one more sentence in its remedy. */
export function withAdvice(problem: Problem, advice: string | undefined): Problem {
  return advice === undefined ? problem : { ...problem, fix: [problem.fix, advice].filter(Boolean).join(' ') };
}
