import { type Problem, problemsOf } from '../../domain/problem.js';
import { testReports, type VerifyCommand } from '../../domain/settings.js';
import { count, someOf } from '../../domain/text.js';
import {
  type CommandResult,
  failedTests,
  type TestResult,
  type ToolResult,
  testLabel,
  toldApart,
} from '../../domain/verification.js';
import type { Workspace } from '../../system/workspace.js';
import { chunksOf } from './chunks.js';
import { incomplete, type ReportSource } from './report.js';
import type { ReportPaths } from './report-paths.js';
import { ReportText } from './report-text.js';
import { RepositoryFiles } from './repository-files.js';
import { joinRetries } from './retries.js';
import { readSarif } from './sarif.js';
import { TestFiles } from './test-files/test-files.js';
import { readTestReport } from './test-report.js';
import { type Stamps, writtenSince } from './written-files.js';

const FORCE_A_RUN =
  'A build tool skips a task that is up to date, so force it to run: for Gradle, "gradle cleanTest test --no-build-cache".';

/** A command that has ended. */
export interface FinishedCommand {
  command: VerifyCommand;
  code: number | undefined;
  paths: ReportPaths;
  /** Its reports as they were before it ran. */
  before: Stamps;
}

export type Reported = Pick<CommandResult, 'tests' | 'toolResults' | 'problems' | 'notes'>;

/** Reads the reports that this very run of a command wrote. */
export async function readReports(finished: FinishedCommand, workspace: Workspace): Promise<Reported> {
  const reader = new ReportReader(finished, workspace);
  const tests = await reader.tests();
  const toolResults = await reader.toolResults();
  const notes = [...reader.notes, ...flakyNotes(finished.command, tests)];
  return { tests, toolResults, problems: reader.problems, ...(notes.length > 0 && { notes }) };
}

class ReportReader {
  readonly problems: Problem[] = [];
  readonly notes: string[] = [];
  readonly #text: ReportText;
  readonly #files: RepositoryFiles;

  constructor(
    readonly finished: FinishedCommand,
    { secrets, env }: Workspace,
  ) {
    this.#text = new ReportText(finished.paths, secrets);
    this.#files = new RepositoryFiles(finished.paths, env);
  }

  async tests(): Promise<TestResult[]> {
    const { command, code } = this.finished;
    const testFiles = new TestFiles(this.#files);
    const sideFiles = new Map<string, { countsFailures: boolean }>();
    const written = await this.#written(testReports(command));
    const tests = await this.#readEach(written, async (source) => {
      const report = readTestReport(source);
      if (report.side) sideFiles.set(source.file, report.side);
      this.problems.push(...report.problems);
      if (code === 0 && !report.tap) report.tests = joinRetries(report.tests);
      await testFiles.locate(report, source.file);
      return report.tests;
    });
    for (const [pattern, files] of written)
      if (files.length > 0 && files.every((file) => sideFiles.has(file))) this.problems.push(noTestReport(pattern));
    for (const [file, { countsFailures }] of sideFiles)
      if (countsFailures && failedTests({ tests }).length === 0)
        this.problems.push(incomplete(file, 'The summary says that the run failed, but no case does'));
    if (written.size > 0 && this.problems.length === 0 && tests.every(({ status }) => status === 'skipped'))
      this.problems.push({ message: `"${command.name}" ran no test`, fix: 'Check which files its runner looks for.' });
    return toldApart(tests);
  }

  async toolResults(): Promise<ToolResult[]> {
    const written = await this.#written(this.finished.command.sarif);
    return this.#readEach(written, (source) => readSarif(source, this.#files));
  }

  /** The files that the run wrote for each pattern. A SARIF file among test reports is passed over. */
  async #written(patterns: readonly string[]): Promise<Map<string, string[]>> {
    const { command, before, paths } = this.finished;
    const byPattern = new Map<string, string[]>();
    for (const pattern of patterns) {
      const { written, old } = await writtenSince(before, paths.cwd, pattern);
      if (written.length === 0) this.problems.push(notWritten(command, pattern, old.length > 0));
      else if (old.length > 0) this.notes.push(leftUnread(command, old));
      const isOwn = (file: string): boolean => patterns === command.sarif || !/\.sarif(?:\.json)?$/i.test(file);
      byPattern.set(pattern, written.some(isOwn) ? written.filter(isOwn) : written);
    }
    return byPattern;
  }

  async #readEach<T>(written: Map<string, string[]>, read: (source: ReportSource) => Promise<T[]>): Promise<T[]> {
    const parts: T[][] = [];
    for (const file of new Set([...written.values()].flat())) {
      try {
        parts.push(await read({ file, chunks: chunksOf(this.finished.paths.cwd, file), text: this.#text }));
      } catch (thrown) {
        this.problems.push(...problemsOf(thrown));
      }
    }
    return parts.flat();
  }
}

function notWritten({ name }: VerifyCommand, pattern: string, hasOld: boolean): Problem {
  const fix = 'Have the command write it, or correct the path under "verify". A report of an earlier run is not read.';
  return { file: pattern, message: `"${name}" did not write this report`, fix: hasOld ? `${fix} ${FORCE_A_RUN}` : fix };
}

function noTestReport(pattern: string): Problem {
  const fix = 'Name the files that list the tests, such as TEST-*.xml.';
  return { file: pattern, message: 'Only a summary or a coverage file was written here, and no test report', fix };
}

function leftUnread({ name }: VerifyCommand, old: readonly string[]): string {
  return `Greenproof left out ${count(old.length, 'report')} that this run of "${name}" did not write: ${someOf(old)}. ${FORCE_A_RUN}`;
}

function flakyNotes({ name }: VerifyCommand, tests: readonly TestResult[]): string[] {
  const flaky = tests.filter(({ isFlaky }) => isFlaky).map((test) => `"${testLabel(test)}"`);
  if (flaky.length === 0) return [];
  return [`"${name}" has ${count(flaky.length, 'flaky test')}, which passed only on a retry: ${someOf(flaky, 10)}.`];
}
