import type { Priority } from './finding.js';
import type { Problem } from './problem.js';

/** One case of a JUnit report. */
export interface TestResult {
  name: string;
  classname: string;
  /** The names of the suites around it, outermost first. */
  suites: string[];
  status: 'passed' | 'failed' | 'skipped';
  /** Relative to the repository's root, where the report names a file that exists. */
  path?: string;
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
}

/** The same for one test in two runs of a command. */
export function testKey({ suites, classname, name }: TestResult): string {
  return JSON.stringify([suites, classname, name]);
}

/** A test's name with what tells it from others of that name. */
export function testLabel({ suites, classname, name }: TestResult): string {
  // Node's runner gives every test the class "test", and nests its suites instead.
  const owners = classname === 'test' ? suites : [classname];
  return [...owners.filter((owner) => owner !== '' && !name.startsWith(owner)), name].join(' > ');
}

/** The cases of a run by their key. Of several with one key, the worst stands for all. */
export function testsByKey({ tests }: Pick<CommandResult, 'tests'>): Map<string, TestResult> {
  const rank = ({ status }: TestResult): number => ['passed', 'skipped', 'failed'].indexOf(status);
  return new Map(tests.toSorted((a, b) => rank(a) - rank(b)).map((test) => [testKey(test), test]));
}

export function failedTests(result: Pick<CommandResult, 'tests'>): TestResult[] {
  return [...testsByKey(result).values()].filter(({ status }) => status === 'failed');
}

export function hasPassed(result: CommandResult): boolean {
  return result.code === 0 && result.problems.length === 0 && failedTests(result).length === 0;
}
