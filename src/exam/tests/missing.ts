import type { Baseline } from '../../checkouts/baseline.js';
import { renamesOf } from '../../domain/change.js';
import type { DecidableFinding } from '../../domain/decision.js';
import { isTestFile } from '../../domain/file-kinds.js';
import { groupBy, surplusOver } from '../../domain/lists.js';
import type { VerifyCommand } from '../../domain/settings.js';
import { ownName, testsRun } from '../../domain/test-selection.js';
import { count, excerpt, someOf } from '../../domain/text.js';
import {
  type CommandResult,
  type CommandRun,
  statusIn,
  type TestResult,
  testKey,
  testLabel,
} from '../../domain/verification.js';
import { readVersions } from '../../system/git/trees.js';
import { emptyOutput, type StageOutput } from '../../verdict/facts.js';
import { createFinding } from '../../verdict/finding.js';
import type { ExamSplit } from '../split.js';
import { type Sources, withoutRenamed } from './renames.js';

const FIX = 'Make them run again. If they are meant to go, a maintainer can accept that.';

/** The tests that ran on the base and do not run on the head, whatever the cause. */
export async function missingTests(
  { command, result }: CommandRun,
  split: ExamSplit,
  baseline: Baseline,
): Promise<StageOutput> {
  const output = emptyOutput();
  const kept = await baseline.keptRun(command);
  // A kept list is enough to clear a change. To blame one, the base runs again, as the machine may differ by now.
  if (kept && (await lostTests(kept, result, split)).length === 0) return output;
  const { value: base, cause } = await baseline.runCommand('base', command);
  if (!base || testsRun(base).length === 0) {
    const reason = cause ?? `there, the command ${base?.how} and ran no test`;
    return {
      ...output,
      notes: [`The tests of "${command.name}" could not be compared with the base's: ${excerpt(reason, 400)}`],
    };
  }
  const lost = await withoutCheckoutOnly(await lostTests(base, result, split), command, baseline);
  const byFile = groupBy(lost, ({ path }) => path);
  return { ...output, findings: [...byFile].map(([path, tests]) => findingFor(path, tests, result, split)) };
}

async function lostTests(base: CommandResult, head: CommandResult, split: ExamSplit): Promise<TestResult[]> {
  const [old, now] = [testsRun(base).filter(isRealTest), testsRun(head)];
  // Tests of one name are counted, since their order says nothing once one of them is gone.
  const keyOf = (test: TestResult): string => testKey({ ...test, namesakes: 0 });
  const inPlace = (test: TestResult): string => `${test.path} ${keyOf(test)}`;
  const [left, come] = [surplusOver(now, old, inPlace), surplusOver(old, now, inPlace)];
  // A test that became a suite, or got subtests, is reported only through those.
  const suites = new Set(come.flatMap((test) => [...test.suites, ...test.name.split(/ > |\//).slice(0, -1)]));
  const gone = surplusOver(come, left, keyOf).filter((test) => !suites.has(ownName(test)));
  if (gone.length === 0) return [];

  const skipped = new Set(head.tests.filter(({ status }) => status === 'skipped').map(keyOf));
  const isSkipped = (test: TestResult): boolean => skipped.has(keyOf(test));
  const [before, after] = await Promise.all([sourcesOf(split, 'before'), sourcesOf(split, 'after')]);
  const removed = withoutRenamed(
    { tests: gone.filter((test) => !isSkipped(test)), all: old, sources: before },
    { tests: surplusOver(left, come, keyOf).filter(isRealTest), all: now, sources: after },
    renamesOf(split.change),
  );
  return [...gone.filter(isSkipped), ...removed];
}

const NAME_OF_NO_TEST =
  /^"(?:before|after) (?:all|each)" hook|^Test suite failed to run|^TestMain$|^\(unhandled error\)$/;

/** Runners report a file that has no tests or cannot load, a package that does not build and a hook that fails, as a test. */
export function isRealTest({ name, classname, path, suites, status }: TestResult): boolean {
  if (path !== undefined && (`/${path}`.endsWith(`/${name}`) || path === `${name.replaceAll('.', '/')}.py`))
    return false;
  const isNamedForOwner = name === '' || (name === classname && !name.includes(' ')) || suites.at(-1) === name;
  return status !== 'failed' || !(isNamedForOwner || NAME_OF_NO_TEST.test(name));
}

/** Rust keeps its tests in the files of its code, so those count too. */
async function sourcesOf({ git, change }: ExamSplit, side: 'before' | 'after'): Promise<Sources> {
  const versions = change.files
    .flatMap((file) => file[side] ?? [])
    .filter(({ path }) => isTestFile(path) || path.endsWith('.rs'));
  const texts = await readVersions(git, versions);
  return new Map(versions.map(({ path }, index) => [path, texts[index] ?? '']));
}

/** A test may run only while an ignored file is absent, as it is in a checkout. It is not lost if it passes on the head there. */
async function withoutCheckoutOnly(
  lost: TestResult[],
  command: VerifyCommand,
  baseline: Baseline,
): Promise<TestResult[]> {
  if (lost.length === 0 || baseline.missingFiles.length === 0) return lost;
  const { value: control } = await baseline.runCommand('head', command);
  return lost.filter((test) => statusIn(control, test) !== 'passed');
}

function findingFor(
  path: string | undefined,
  tests: readonly TestResult[],
  head: CommandResult,
  { change }: ExamSplit,
): DecidableFinding {
  const names = someOf(
    tests.map((test) => `"${testLabel(test)}"`),
    5,
  );
  const isSkipped = tests.every((test) => statusIn(head, test) === 'skipped');
  const now = isSkipped
    ? tests.length === 1
      ? 'is skipped'
      : 'are skipped'
    : tests.length === 1
      ? 'does not run'
      : 'do not run';
  const finding = createFinding(
    {
      priority: 'P0',
      rule: 'exam/test-missing',
      path: renamesOf(change).get(path ?? '') ?? path,
      message: `${count(tests.length, 'test')} ran on the base and ${now} on this change: ${names}.`,
      fix: FIX,
      rerun: head.run,
    },
    [head.name, tests.map(testKey).sort()],
  );
  return { ...finding, expectations: tests.map((test) => ({ check: testLabel(test), before: '' })) };
}
