import type { Priority } from './finding.js';
import type { Problem } from './problem.js';
import type { VerifyCommand } from './settings.js';

/** One case of a test report. */
export interface TestResult {
  name: string;
  classname: string;
  /** The names of the suites around it, outermost first. */
  suites: string[];
  /** How many cases of its run came before it with the same names. Not every runner says which file a test is in. */
  namesakes?: number;
  /** The titles of its suites, outermost first, where its runner joins them with spaces and its file tells them apart. */
  parents?: string[];
  /** What to call it, where its class would read wrongly. */
  label?: string;
  status: 'passed' | 'failed' | 'skipped';
  /** It passed, but only on a retry. */
  isFlaky?: boolean;
  /** The file that defines it, relative to the repository's root, where that can be known. */
  path?: string;
  /** It failed, and its file was found in the sources rather than named by the report. */
  isPathInferred?: boolean;
  line?: number;
  /** Why it failed, in a line and in full. */
  message?: string;
  output?: string;
}

/** One result of a SARIF report. */
export interface ToolResult {
  tool: string;
  rule: string;
  priority: Priority;
  message: string;
  /** Relative to the repository's root. */
  path?: string;
  /** In place of `path`, where the report gives only the end of a path and several files have it. */
  candidates?: string[];
  line?: number;
  endLine?: number;
}

/** How a process ended, and its last words. */
export interface ShellResult {
  /** Missing where it was killed or never ran. */
  code?: number;
  /** Completes "The command ...". */
  how: string;
  output: string;
}

/** One run of one of the project's own commands. */
export interface CommandResult extends ShellResult {
  name: string;
  run: string;
  tests: TestResult[];
  toolResults: ToolResult[];
  /** Why a report that it should have written was not read. */
  problems: Problem[];
  /** What a reader of the verdict should know about its reports, such as flaky tests. */
  notes?: string[];
}

/** The same for one test in two runs of a command. */
export function testKey({ suites, classname, name, namesakes }: TestResult): string {
  return JSON.stringify([suites, classname, name, ...(namesakes ? [namesakes] : [])]);
}

/** The cases of a run, each with a key of its own. */
export function toldApart(tests: readonly TestResult[]): TestResult[] {
  const seen = new Map<string, number>();
  return tests.map((test) => {
    const namesakes = seen.get(testKey(test)) ?? 0;
    seen.set(testKey(test), namesakes + 1);
    return namesakes === 0 ? test : { ...test, namesakes };
  });
}

/** A test's name with what tells it from others of that name. */
export function testLabel({ suites, classname, name, label }: TestResult): string {
  if (label !== undefined) return label;
  // Node's runner gives every test the class "test", and nests its suites instead.
  const owners = classname === 'test' ? suites : [classname];
  return [...owners.filter((owner) => owner !== '' && !name.startsWith(owner)), name].join(' > ');
}

export function testsByKey({ tests }: Pick<CommandResult, 'tests'>): Map<string, TestResult> {
  return new Map(tests.map((test) => [testKey(test), test]));
}

/** How a test went in a run, if it is part of it. */
export function statusIn(run: CommandResult | undefined, test: TestResult): TestResult['status'] | undefined {
  const key = testKey(test);
  return run?.tests.find((one) => one.name === test.name && testKey(one) === key)?.status;
}

export function failedTests(result: Pick<CommandResult, 'tests'>): TestResult[] {
  return result.tests.filter(({ status }) => status === 'failed');
}

export function hasPassed(result: CommandResult): boolean {
  return result.code === 0 && result.problems.length === 0 && failedTests(result).length === 0;
}

/** A command, and its result on the working tree. */
export interface CommandRun {
  command: VerifyCommand;
  result: CommandResult;
}
