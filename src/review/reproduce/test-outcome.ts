import { posix } from 'node:path';
import { inconclusive, type ReproductionOutcome } from '../../domain/reproduction.js';
import { count, excerpt } from '../../domain/text.js';
import { type CommandResult, failedTests, type TestResult, testKey, testLabel } from '../../domain/verification.js';

// Each is held to the start of a line, since a log also quotes the test's source, assertions and all.
const ASSERTION_ERROR =
  /^\s*(?:E +|cause: \[?|name: '?)?[\w.:\\]*(?:Assertion(?:Failed)?(?:Error|Exception)|ComparisonFailure|MultipleFailuresError|ExpectationNotMetError|ExpectationFailedException)\b|^\s*code: '?ERR_ASSERTION|^assertion (?:`.*` )?failed/m;
const ASSERTION_MESSAGE =
  /^(?:assert |(?:[Ee]rror: )?expect\(|Failed: DID NOT RAISE|Assert\.\w+(?:\(\) Failure| failed)|Failed asserting )/;
const GO_REPORT = /^\s*\S+_test\.go:\d+: /m;
const GO_PANIC = /^\s*panic: /m;

/** Whether a test failed on what it expects. Any other error may be a mistake in the test. */
export function failsByAssertion({ message = '', output = '' }: TestResult): boolean {
  const text = `${message}\n${output}`;
  // Go has no assertions. A test reports through `t`, and anything else is a panic.
  return (
    ASSERTION_MESSAGE.test(message) || ASSERTION_ERROR.test(text) || (GO_REPORT.test(text) && !GO_PANIC.test(text))
  );
}

/** Whether a run names the file of each test, so that none has to be known from an earlier run. */
export function namesAllFiles({ tests }: CommandResult): boolean {
  return tests.every(({ path, isPathInferred }) => path !== undefined && !isPathInferred);
}

/** What one run says of the file at `path`. Only its own tests count. `known` are the tests without it. */
export function outcomeOfRun(run: CommandResult, path: string, known: readonly TestResult[]): ReproductionOutcome {
  if (run.code === undefined) return inconclusive(`"${run.name}" ${run.how}`);
  const keys = new Set(known.map(testKey));
  const own = run.tests.filter((test) =>
    test.path !== undefined && !test.isPathInferred ? test.path === path : !keys.has(testKey(test)),
  );
  // A runner reports a file that does not load, or has no test, as one case under the file's name.
  const tests = own.filter(({ name }) => !name.endsWith(posix.basename(path)));
  if (tests.length === 0) return inconclusive(whyNoTest(run, own));
  if (tests.some((test) => test.namesakes && test.path !== path))
    return inconclusive('one of its tests has the name of another');
  const asserted = failedTests({ tests }).find(failsByAssertion);
  if (asserted) return { status: 'reproduced', detail: failureOf(asserted) };
  const [crashed] = failedTests({ tests: own });
  if (crashed) return inconclusive(`${failureOf(crashed)}, which is no failed assertion`);
  const unsure = tests.find(({ status, isFlaky }) => status === 'skipped' || isFlaky);
  if (unsure) return inconclusive(`${nameOf(unsure)} ${unsure.isFlaky ? 'passed only on a retry' : 'was skipped'}`);
  const [problem] = run.problems;
  if (problem) return inconclusive(problem.message);
  if (run.code !== 0 && failedTests(run).length === 0) return inconclusive(`"${run.name}" ${run.how}`);
  return { status: 'refuted', detail: `${count(tests.length, 'test')} passed on this change` };
}

function whyNoTest(run: CommandResult, own: TestResult[]): string {
  const [failure] = failedTests({ tests: own });
  if (failure) return `it does not load: ${excerpt(failure.message ?? '', 300)}`;
  return `"${run.name}" ran no test of it${run.code === 0 ? '' : `: ${excerpt(run.output.slice(-300), 300)}`}`;
}

function failureOf(test: TestResult): string {
  return `${nameOf(test)} fails: ${excerpt(test.message ?? '', 300)}`;
}

function nameOf(test: TestResult): string {
  return `"${excerpt(testLabel(test), 150)}"`;
}
