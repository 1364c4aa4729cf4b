import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Baseline } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import { commandControlFailure } from '../checkouts/control.js';
import { excerpt } from '../domain/text.js';
import type { Proof } from '../domain/verdict.js';
import {
  type CommandResult,
  type CommandRun,
  failedTests,
  statusIn,
  type TestResult,
  testKey,
  testsByKey,
} from '../domain/verification.js';
import { FIRST_ADOPTION, NO_BASELINE, unchanged } from './proof.js';

const FAILS: Proof = { kind: 'proven', detail: 'fails without this change' };
const CANNOT_LOAD: Proof = { kind: 'proven', detail: 'cannot load without this change' };

/** Whether a test that passes on the head fails when the head's tests are run over the base's code. */
export async function proveTest(
  test: TestResult,
  run: CommandRun,
  { baseline, isAdoption }: Pick<Comparison, 'baseline' | 'isAdoption'>,
): Promise<Proof> {
  if (isAdoption) return FIRST_ADOPTION;
  if (!baseline) return NO_BASELINE;
  const proof = await tryOnBase(test, run, baseline);
  const controlFailure = proof.kind === 'proven' && (await commandControlFailure(baseline, run.command, run.result));
  return controlFailure ? { kind: 'unproven', detail: controlFailure } : proof;
}

async function tryOnBase(test: TestResult, run: CommandRun, baseline: Baseline): Promise<Proof> {
  const { value: onBase, cause } = await baseline.runCommand('newExamOnBase', run.command);
  if (!onBase) return unproven(`the base could not be prepared: ${cause}`);
  if (onBase.code === undefined) return unproven(`on the base, the command ${onBase.how}`);
  const status = statusIn(onBase, test);
  if (status === 'passed') return unchanged(baseline);
  if (status === 'failed') return FAILS;
  if (status === 'skipped') return unproven('it is skipped on the base');
  if (onBase.tests.length === 0) return withoutReport(test, run, onBase, baseline);

  // A file that cannot load shows as one failure under a name that the head's run does not have.
  const onHead = testsByKey(run.result);
  const loadErrors = failedTests(onBase).filter((failure) => !onHead.has(testKey(failure)));
  const { root } = baseline.change;
  return loadErrors.some((failure) => holds(failure, test, root))
    ? CANNOT_LOAD
    : unproven('it did not run on the base');
}

/** A compiler stops before any report. The tests are the cause only if the command works on the base as it is. */
async function withoutReport(
  test: TestResult,
  { command }: CommandRun,
  onBase: CommandResult,
  baseline: Baseline,
): Promise<Proof> {
  const { value: base } = onBase.code === 0 ? { value: undefined } : await baseline.runCommand('base', command);
  if (!base || base.tests.length === 0)
    return unproven(`on the base, the command ${onBase.how} and ran no test: ${onBase.output}`);
  // One file that does not compile takes all others with it, also those that would have passed.
  return statusIn(base, test) === 'passed' ? unchanged(baseline) : CANNOT_LOAD;
}

/** Whether a failure stands for the file, module or package that holds the test. */
function holds(failure: TestResult, test: TestResult, root: string): boolean {
  if (failure.path && test.path) return failure.path === test.path;
  const owners = [test.classname, ...test.suites];
  const names = [failure.name, failure.classname, ...failure.suites].filter(
    (name) => name !== '' && !GENERIC.test(name),
  );
  if (owners.some((owner) => names.some((name) => owner === name || owner.startsWith(`${name}.`)))) return true;
  const leaf = test.name.split(' > ').at(-1) ?? test.name;
  return failure.path !== undefined && sourceOf(root, failure.path).includes(leaf);
}

// Runners give these names to all tests of a run alike.
const GENERIC = /^(?:tests?|pytest|(?:jest|vitest|mocha) tests|root suite)$/i;

function sourceOf(root: string, path: string): string {
  try {
    return readFileSync(join(root, path), 'utf8');
  } catch {
    return '';
  }
}

function unproven(detail: string): Proof {
  return { kind: 'unproven', detail: excerpt(detail, 400) };
}
