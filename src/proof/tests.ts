import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Baseline, Side } from '../checkouts/baseline.js';
import { commandControlFailure } from '../checkouts/control.js';
import { ownName, selectionOf, type TestSelection } from '../domain/test-selection.js';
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
/** The same to a reader, though the run shows no file as the cause. */
const STOPS_THE_RUN: Proof = { ...CANNOT_LOAD };

export interface TestProofInput {
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  /** The base has no config. */
  isAdoption: boolean;
  /** The claimed tests of the same run, which are tried together. */
  claimed: readonly TestResult[];
}

/** Whether a test that passes on the head fails when the head's tests are run over the base's code. */
export async function proveTest(
  test: TestResult,
  run: CommandRun,
  { baseline, isAdoption, claimed }: TestProofInput,
): Promise<Proof> {
  if (isAdoption) return FIRST_ADOPTION;
  if (!baseline) return NO_BASELINE;
  const passing = claimed.filter(({ status }) => status === 'passed');
  // From the least work to the most. A narrower run that leaves the question open gives way to the next.
  const together = passing.includes(test) ? passing : [test];
  const ofItsFile = together.filter(({ path }) => path === test.path);
  const selections = [
    selectionOf(together, run.result),
    selectionOf(ofItsFile, run.result, true) ?? selectionOf([test], run.result, true),
  ];
  for (const selection of selections) {
    const proof = selection && (await proveSelected(test, run, selection, baseline));
    if (proof) return proof;
  }
  const proof = await tryOnBase(test, run, undefined, baseline);
  const controlFailure = proof.kind === 'proven' && (await commandControlFailure(baseline, run.command, run.result));
  return controlFailure ? unproven(controlFailure) : proof;
}

/** A test may fail only because it ran without the others, so it has to pass on the head when selected in the same way. */
async function proveSelected(
  test: TestResult,
  run: CommandRun,
  selection: TestSelection,
  baseline: Baseline,
): Promise<Proof | undefined> {
  const { value: onBase } = await baseline.runCommand('newExamOnBase', run.command, selection);
  if (!onBase?.isPartial) return undefined;
  const proof = await tryOnBase(test, run, selection, baseline);
  if (proof.kind !== 'proven') return proof.kind === 'unchanged' ? proof : undefined;
  const { value: control } = await baseline.runCommand('head', run.command, selection);
  return statusIn(control, test) === 'passed' ? proof : undefined;
}

async function tryOnBase(
  test: TestResult,
  run: CommandRun,
  selection: TestSelection | undefined,
  baseline: Baseline,
): Promise<Proof> {
  const tryOn = async (side: Side): Promise<Proof> => {
    const { value, cause } = await baseline.runCommand(side, run.command, selection);
    return value ? proofFrom(value, test, run, baseline) : unproven(`the base could not be prepared: ${cause}`);
  };
  const proof = await tryOn('newExamOnBase');
  if (proof !== STOPS_THE_RUN) return proof;
  // What stopped the run may be a script of the change, such as one that writes the test, and not the test itself.
  return (await baseline.isSameTree('newExamOnBase', 'newTestsOnBase')) ? proof : tryOn('newTestsOnBase');
}

async function proofFrom(onBase: CommandResult, test: TestResult, run: CommandRun, baseline: Baseline): Promise<Proof> {
  if (onBase.code === undefined) return unproven(`on the base, the command ${onBase.how}`);
  const status = statusIn(onBase, test);
  if (status === 'passed') return unchanged(baseline);
  if (status === 'failed') return FAILS;
  if (status === 'skipped') return unproven('it is skipped on the base');
  if (onBase.tests.length === 0) return withoutReport(test, run, onBase, baseline);
  // A file that cannot load shows as one failure under a name that the head's run does not have.
  const onHead = testsByKey(run.result);
  const loadErrors = failedTests(onBase).filter((failure) => !onHead.has(testKey(failure)));
  const cannotLoad =
    loadErrors.some((failure) => holds(failure, test, baseline.change.root)) || isLeftOut(test, onBase);
  return cannotLoad ? CANNOT_LOAD : unproven('it did not run on the base');
}

/** bun leaves a file that cannot load out of its report. Only its exit code and its output tell. */
function isLeftOut({ path }: TestResult, onBase: CommandResult): boolean {
  if (onBase.code === 0 || path === undefined || onBase.tests.some((other) => other.path === path)) return false;
  return onBase.output.includes(posix.basename(path));
}

/** A compiler stops before any report. The tests are the cause only if the command works on the base as it is. */
async function withoutReport(
  test: TestResult,
  { command }: CommandRun,
  onBase: CommandResult,
  baseline: Baseline,
): Promise<Proof> {
  const base = onBase.code === 0 ? undefined : (await baseline.wholeBaseRun(command)).value;
  if (!base || base.tests.length === 0)
    return unproven(`on the base, the command ${onBase.how} and ran no test: ${onBase.output}`);
  // One file that does not compile takes all others with it, also those that would have passed.
  return statusIn(base, test) === 'passed' ? unchanged(baseline) : STOPS_THE_RUN;
}

/** Whether a failure stands for the file, module or package that holds the test. */
function holds(failure: TestResult, test: TestResult, root: string): boolean {
  if (failure.path && test.path) return failure.path === test.path;
  const owners = [test.classname, ...test.suites];
  const names = [failure.name, failure.classname, ...failure.suites].filter(
    (name) => name !== '' && !GENERIC.test(name),
  );
  if (owners.some((owner) => names.some((name) => owner === name || owner.startsWith(`${name}.`)))) return true;
  return failure.path !== undefined && sourceOf(root, failure.path).includes(ownName(test));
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
