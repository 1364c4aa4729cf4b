import { BlockedError, type Problem } from '../../domain/problem.js';
import { count } from '../../domain/text.js';
import type { TestResult } from '../../domain/verification.js';
import type { ReportText } from './report-text.js';

/** A report that is being read. */
export interface ReportSource {
  /** The name that errors use. */
  file: string;
  /** Its text, piece by piece. It can be read once. */
  chunks: Iterable<string>;
  text: ReportText;
}

/** What one file says about a run of tests. */
export interface TestReport {
  /** A case's `path` is still as the report spells it. */
  tests: TestResult[];
  /** Signs that the cases do not tell all that went wrong. */
  problems: Problem[];
  /** It is TAP, which gives a test no class or package, only its title and those of its suites. */
  tap?: { isOfNode: boolean };
  /** It is a file that runners write beside their reports, and has no cases. */
  side?: { countsFailures: boolean };
}

export const FORMAT_FIX = 'Have the command write JUnit XML, TAP, TRX, CTRF or the output of "go test -json" there.';

/** The problem with a run that failed, or stopped, in a way that no case shows. */
export function incomplete(file: string, message: string): Problem {
  return { file, message, fix: "Read the command's output for what went wrong outside the tests." };
}

/** The problem, if there is one, with a summary that counts more failures than the cases show. */
export function unshownFailures(file: string, counted: number, shown: number): Problem[] {
  if (counted <= shown) return [];
  return [incomplete(file, `The report counts ${count(counted, 'failure')}, but its cases show ${shown}`)];
}

export function unknownStatus(file: string, name: string, status: string): BlockedError {
  const fix = 'Have the runner mark each test as passed, failed or skipped.';
  return new BlockedError({ file, message: `The test "${name}" has the unknown status "${status}"`, fix });
}

/** The sum of those values that are counts. */
export function sumOf(...values: (string | undefined)[]): number {
  return values.reduce((sum, value) => sum + Math.max(0, Number(value) || 0), 0);
}

export function lineNumber(value: unknown): number | undefined {
  return Number(value) >= 1 ? Math.floor(Number(value)) : undefined;
}
