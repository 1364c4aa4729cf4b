import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { VerifyCommand } from '../domain/settings.js';
import { excerpt } from '../domain/text.js';
import {
  type CommandResult,
  failedTests,
  statusIn,
  type TestResult,
  testKey,
  testsByKey,
} from '../domain/verification.js';
import type { Baseline } from './baseline.js';
import { type Proof, unchanged } from './comparison.js';
import { doubtAboutCommand } from './control.js';

/** A command, and how it went on the working tree. */
export interface Verified {
  command: VerifyCommand;
  result: CommandResult;
}

const FAILS: Proof = { kind: 'proven', detail: 'fails without this change' };
const CANNOT_LOAD: Proof = { kind: 'proven', detail: 'cannot load without this change' };

/** Whether a test that passes on the head fails when the head's tests are run over the base's code. */
export async function proveTest(test: TestResult, verified: Verified, baseline: Baseline): Promise<Proof> {
  const proof = await crossTest(test, verified, baseline);
  const doubt = proof.kind === 'proven' && (await doubtAboutCommand(baseline, verified.command, verified.result));
  return doubt ? { kind: 'unproven', detail: doubt } : proof;
}

async function crossTest(test: TestResult, verified: Verified, baseline: Baseline): Promise<Proof> {
  const { value: crossed, cause } = await baseline.run('proof', verified.command);
  if (!crossed) return unproven(`the base could not be prepared: ${cause}`);
  if (crossed.code === undefined) return unproven(`on the base, the command ${crossed.how}`);
  const status = statusIn(crossed, test);
  if (status === 'passed') return unchanged(baseline);
  if (status === 'failed') return FAILS;
  if (status === 'skipped') return unproven('it is skipped on the base');
  if (crossed.tests.length === 0) return withoutReport(test, verified, crossed, baseline);

  // A file that cannot load shows as one failure under a name that the head's run does not have.
  const onHead = testsByKey(verified.result);
  const loadErrors = failedTests(crossed).filter((failure) => !onHead.has(testKey(failure)));
  const { root } = baseline.crossings.change;
  return loadErrors.some((failure) => holds(failure, test, root))
    ? CANNOT_LOAD
    : unproven('it did not run on the base');
}

/** A compiler stops before any report. That is the tests' doing only if the command works on the base as it is. */
async function withoutReport(
  test: TestResult,
  { command }: Verified,
  crossed: CommandResult,
  baseline: Baseline,
): Promise<Proof> {
  const { value: base } = crossed.code === 0 ? { value: undefined } : await baseline.run('base', command);
  if (!base || base.tests.length === 0)
    return unproven(`on the base, the command ${crossed.how} and ran no test: ${crossed.output}`);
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
