import type { Baseline } from '../checkouts/baseline.js';
import { commandControlFailure, notCompared, OTHER_DEPENDENCIES } from '../checkouts/control.js';
import type { Finding } from '../domain/finding.js';
import type { Problem } from '../domain/problem.js';
import { selectionOf, testsRun } from '../domain/test-selection.js';
import { count, excerpt } from '../domain/text.js';
import {
  type CommandResult,
  type CommandRun,
  failedTests,
  hasPassed,
  statusIn,
  testKey,
  testLabel,
} from '../domain/verification.js';

/** In a suite of a few tests, this many that are red may well be ones that wait for their feature. */
const FEW_FAILURES = 2;

/** The base's run of a command, where it can be believed. A pass there needs no control run. */
export async function baseResult(
  { command, result }: CommandRun,
  baseline: Baseline,
  notes: string[],
): Promise<CommandResult | undefined> {
  const kept = await refreshedKeptRun({ command, result }, baseline);
  const { value, cause } = kept ? { value: kept, cause: undefined } : await baseline.runCommand('base', command);
  if (value && hasPassed(value)) return value;
  const obstacle =
    cause ??
    (baseline.lacksOwnDependencies ? OTHER_DEPENDENCIES : await commandControlFailure(baseline, command, result));
  if (obstacle === undefined) return value;
  notes.push(notCompared(obstacle));
  return undefined;
}

/**
 * The kept run, once the tests that fail on the head have run on the base again and came out as it says.
 * Where they did not, they depend on the other tests or on the day, and only a whole run tells.
 */
async function refreshedKeptRun(
  { command, result }: CommandRun,
  baseline: Baseline,
): Promise<CommandResult | undefined> {
  const kept =
    command.sarif.length === 0 && failedTests(result).length > 0 ? await baseline.keptRun(command) : undefined;
  if (!kept || !selectionOf(failedTests(result), result)) return undefined;
  const failing = new Set(failedTests(result).map(testKey));
  const selection = selectionOf(
    kept.tests.filter((test) => failing.has(testKey(test))),
    kept,
  );
  if (!selection || selection.tests.length === 0) return selection && kept;
  const { value } = await baseline.runCommand('base', command, selection);
  return value?.isPartial && selection.tests.every((test) => statusIn(value, test) === test.status) ? kept : undefined;
}

/** Old failures are excused only while most of the run still passes. Beyond that, it says nothing about the change. */
export function brokenRun(result: CommandResult, findings: readonly Finding[]): Problem[] {
  const old = findings.filter(
    ({ rule, origin, priority }) => rule === 'verify/failed' && origin === 'already_failing' && priority !== 'P0',
  ).length;
  const passed = result.tests.filter(({ status }) => status === 'passed').length;
  const [first] = failedTests(result);
  if (!first || old <= passed || (passed > 0 && old <= FEW_FAILURES)) return [];
  const message = `${old} of ${count(testsRun(result).length, 'test')} of "${result.name}" fail both with and without this change, so the run says too little about it`;
  const fix = `Check the versions and the dependencies that the tests run with. The first failure is: ${excerpt(first.message ?? testLabel(first), 200)}`;
  return [{ message, fix }];
}
