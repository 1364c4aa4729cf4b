import { type CommandResult, type TestResult, testKey, testsByKey } from './verification.js';

/** Some tests of a command, as one of its reports named them. */
export interface TestSelection {
  tests: readonly TestResult[];
  /** All other tests in their files are wanted too. */
  wholeFiles?: boolean;
}

/** A command's run. Where it is partial, it was narrowed to a selection, and may hold more than that. */
export interface SelectedResult extends CommandResult {
  isPartial?: boolean;
  /** In milliseconds. */
  duration?: number;
}

/** Whether a run has a result for each of these tests. */
export function hasRun(run: CommandResult, tests: readonly TestResult[]): boolean {
  const found = testsByKey(run);
  return tests.every((test) => (found.get(testKey(test))?.status ?? 'skipped') !== 'skipped');
}

/**
 * The selection of these tests of a run. Nothing where one shares its name with another, since such tests are known
 * only by their order in the whole run.
 */
export function selectionOf(
  tests: readonly TestResult[],
  { tests: all }: CommandResult,
  wholeFiles = false,
): TestSelection | undefined {
  const nameOf = (test: TestResult): string => testKey({ ...test, namesakes: 0 });
  const shared = new Set(all.filter(({ namesakes }) => namesakes).map(nameOf));
  return tests.some((test) => shared.has(nameOf(test))) ? undefined : { tests, wholeFiles };
}

export function testsRun({ tests }: Pick<CommandResult, 'tests'>): TestResult[] {
  return tests.filter(({ status }) => status !== 'skipped');
}

/** A test's own name, without the suites that some runners put before it. */
export function ownName({ name }: TestResult): string {
  return name.split(' > ').at(-1) ?? name;
}

/** The name of the function that a case comes from: without its module, its parameters and its subtest. */
export function functionName({ name }: TestResult): string | undefined {
  return /^(?:\w+::)*(\w+)(?:$|[[(/])/u.exec(name)?.[1];
}
