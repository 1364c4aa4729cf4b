import * as z from 'zod';
import { jsonIn } from '../../domain/json.js';
import { BlockedError } from '../../domain/problem.js';
import type { TestResult } from '../../domain/verification.js';
import { linesOf } from './chunks.js';
import { withShortStrings } from './json.js';
import type { ReportSource, TestReport } from './report.js';
import { detached, type ReportText } from './report-text.js';

/** Before Go 1.24, a package that does not build gets this line and no event. */
export const BUILD_FAILED: RegExp = /^FAIL\s+(\S+) \[(?:build|setup) failed\]/m;
const FRAMING = /^\s*(?:=== [A-Z]+\s|--- (?:PASS|FAIL|SKIP): )/;
const STATUS_OF = new Map<string, TestResult['status']>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
]);
const MAX_LINE_LENGTH = 1024 * 1024;

const event = z.object({
  Action: z.string(),
  Package: z.string().optional(),
  Test: z.string().optional(),
  Output: z.string().optional(),
  ImportPath: z.string().optional(),
  FailedBuild: z.string().optional(),
});
type Event = z.infer<typeof event>;

/** The events of `go test -json`. Those of different packages and tests may be mixed. */
export function readGoTest({ file, chunks, text }: ReportSource): TestReport {
  const reader = new GoReader(text);
  let line = 0;
  // An event may hold several strings of the longest length that is kept.
  for (const content of linesOf(withShortStrings(chunks, text), (open) => open.slice(0, MAX_LINE_LENGTH))) {
    line++;
    if (/^\s*\{/.test(content)) reader.add(eventIn(content, file, line));
    else reader.addText(content);
  }
  return { tests: reader.end(), problems: [] };
}

function eventIn(content: string, file: string, line: number): Event {
  const { data } = event.safeParse(jsonIn(content));
  if (data) return data;
  const fix = 'Let the command end, and have nothing else write to this file.';
  throw new BlockedError({ file, line, message: 'This line is no event of "go test -json"', fix });
}

class GoReader {
  readonly #running = new Map<string, PackageRun>();
  readonly #ended: PackageRun[] = [];
  /** What the compiler said, by the package that it was building. */
  readonly #builds = new Map<string, string>();
  #building = '';

  constructor(readonly text: ReportText) {}

  add({ Action, Package = '', Test, Output = '', ImportPath, FailedBuild }: Event): void {
    const status = STATUS_OF.get(Action);
    if (Action === 'start') this.#end(Package);
    if (Action.startsWith('build-')) this.#addBuildLog(ImportPath ?? Package, Output);
    else if (Test) this.#runOf(Package).addToTest(Test, Action, Output);
    else {
      this.#runOf(Package).addOutput(FailedBuild ? this.text.held(this.#builds.get(FailedBuild) ?? '') : Output);
      if (status) this.#end(Package, status);
    }
  }

  /** A line that is no event: the compiler's output, where the command joins the two streams. */
  addText(line: string): void {
    const failed = BUILD_FAILED.exec(line)?.[1];
    this.#building = /^# (\S+)/.exec(line)?.[1] ?? this.#building;
    if (failed === undefined) this.#addBuildLog(this.#building, `${line}\n`);
    else {
      this.#runOf(failed).addOutput(`${this.text.held(this.#builds.get(failed) ?? '')}${line}\n`);
      this.#end(failed, 'failed');
    }
  }

  end(): TestResult[] {
    for (const name of [...this.#running.keys()]) this.#end(name);
    return this.#ended.flatMap(({ tests }) => tests);
  }

  #addBuildLog(name: string, output: string): void {
    this.#builds.set(name, this.text.bounded((this.#builds.get(name) ?? '') + output));
  }

  #runOf(name: string): PackageRun {
    const run = this.#running.get(name) ?? new PackageRun(this.text.name(name), this.text);
    this.#running.set(name, run);
    return run;
  }

  #end(name: string, status?: TestResult['status']): void {
    const run = this.#running.get(name);
    if (!run) return;
    run.end(status);
    this.#running.delete(name);
    this.#ended.push(run);
  }
}

/** One run of one package's test binary. */
class PackageRun {
  readonly tests: TestResult[] = [];
  readonly #suites: string[];
  readonly #byName = new Map<string, TestResult>();
  /** The output of each test that has started and not ended. */
  readonly #logs = new Map<string, string>();
  #log = '';
  #hasSaidPass = false;
  #hasSaidOk = false;

  constructor(
    readonly name: string,
    readonly text: ReportText,
  ) {
    this.#suites = [name];
  }

  addOutput(output: string): void {
    this.#hasSaidPass ||= output === 'PASS\n';
    this.#hasSaidOk ||= /^ok\s/.test(output);
    this.#log = this.text.bounded(this.#log + output);
  }

  addToTest(name: string, action: string, output: string): void {
    const status = STATUS_OF.get(action);
    const log = this.#logs.get(name);
    // A benchmark has no event for its end, unless it fails.
    if (name.startsWith('Benchmark') && status !== 'failed') return;
    if (status) this.#settle(name, status, reasonIn(status === 'failed' ? this.text.held(log ?? '') : ''));
    else if (action === 'run') this.#logs.set(name, '');
    else if (log !== undefined && !FRAMING.test(output)) this.#logs.set(name, this.text.bounded(log + output));
  }

  /** Without a status, the report ends before the package does. */
  end(status: TestResult['status'] | undefined): void {
    for (const [name, log] of [...this.#logs]) {
      const panic = /^(?:panic|fatal error): .*/m.exec(log)?.[0];
      this.#settle(name, 'failed', `it started and never ended${panic ? ` (${panic})` : ''}`);
    }
    const message = this.#failureOutsideTests(status);
    if (message !== undefined) {
      const why = this.text.failure(message, this.#log);
      this.tests.push({ name: this.name || 'go test', classname: '', suites: this.#suites, status: 'failed', ...why });
    }
    this.#byName.clear();
    this.#log = '';
  }

  #failureOutsideTests(status: TestResult['status'] | undefined): string | undefined {
    if (status === undefined) return 'the report ends before this package does';
    // `TestMain` can exit with 0 and run nothing. Then `go test` says "ok", but the binary never said "PASS".
    if (status === 'passed' && this.tests.length === 0 && this.#hasSaidOk && !this.#hasSaidPass)
      return 'the package exits before it runs its tests';
    if (status !== 'failed' || this.tests.some((test) => test.status === 'failed')) return undefined;
    const lines = this.text.held(this.#log).split('\n');
    const cause = lines.find((line) => line.trim() !== '' && !/^(?:# |PASS$|FAIL\b|coverage: )/.test(line));
    return cause ?? (BUILD_FAILED.test(this.#log) ? 'it does not build' : 'the package fails outside its tests');
  }

  /** With `-count`, a test runs several times in one run of its package, and must pass each time. */
  #settle(name: string, status: TestResult['status'], message: string): void {
    const log = this.#logs.get(name) ?? '';
    this.#logs.delete(name);
    const earlier = this.#byName.get(name);
    if (earlier && (earlier.status === 'failed' || status === 'skipped')) return;
    const test = earlier ?? this.#add(name, status);
    test.status = status;
    if (status === 'failed') Object.assign(test, this.text.failure(message, log));
  }

  #add(name: string, status: TestResult['status']): TestResult {
    const test = { name: this.text.name(name), classname: this.name, suites: this.#suites, status, path: undefined };
    this.#byName.set(test.name === name ? test.name : detached(name), test);
    this.tests.push(test);
    return test;
  }
}

/** Go does not tell a failure from a logged line, but a test mostly stops logging once it has failed. */
function reasonIn(log: string): string {
  const panic = /^panic: .*/m.exec(log)?.[0];
  const entries = log.split(/^(?= +\S+\.go:\d+: )/m);
  return panic ?? (entries.at(-1) ?? '').trim();
}
