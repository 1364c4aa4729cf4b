import type { Baseline } from '../../checkouts/baseline.js';
import { commandControlFailure, notChecked } from '../../checkouts/control.js';
import type { DecidableFinding } from '../../domain/decision.js';
import { groupBy } from '../../domain/lists.js';
import type { VerifyCommand } from '../../domain/settings.js';
import { selectionOf } from '../../domain/test-selection.js';
import { count, someOf } from '../../domain/text.js';
import {
  type CommandResult,
  type CommandRun,
  failedTests,
  statusIn,
  type TestResult,
  testKey,
  testLabel,
  testsByKey,
} from '../../domain/verification.js';
import type { StageOutput } from '../../verdict/facts.js';
import { createFinding } from '../../verdict/finding.js';
import { runsTests } from '../scripts/purposes.js';
import type { ExamSplit } from '../split.js';
import { oldTestsOnHead, relevantEdits } from './edited.js';
import { expectationsOf } from './expectations.js';
import type { TestLoss } from './losses.js';
import { explainedByUpkeep, type OldFailure, type UpkeepInput } from './upkeep/upkeep.js';
import { editsOf, readEditedFiles } from './versions.js';

const FIX =
  'Make the code pass the tests as the base has them. If the behaviour is meant to change, a maintainer can accept that.';

/** Whether the change edited what a command judges by: its scripts, what `gate.exam` lists, or the tests that it runs. */
export function isEdited(command: VerifyCommand, split: ExamSplit): boolean {
  if (split.scripts.edited.has(command.run)) return true;
  return relevantEdits(split).some(({ part }) => part === 'listed' || (part !== 'script' && runsTests(command)));
}

/** Runs the base's tests over the head's code, and reports what the change's edits of them have hidden. */
export async function rerunOldTests(
  run: CommandRun,
  losses: readonly TestLoss[],
  split: ExamSplit,
  { baseline, runsNoProduct }: { baseline: Baseline } & Pick<UpkeepInput, 'runsNoProduct'>,
): Promise<Partial<StageOutput>> {
  const { command, result } = run;
  const { value: rerun, cause } = await oldTestsOnHead(command, split, baseline);
  if (!rerun) return { findings: [], problems: [notChecked(cause)] };
  const hidden = hiddenFailures(rerun, result);
  if (hidden.length === 0 && (rerun.code === 0 || endsAlike(rerun, result))) return { findings: [], problems: [] };

  const controlFailure = await commandControlFailure(baseline, command, result);
  if (controlFailure) return { findings: [], problems: [notChecked(controlFailure)] };
  // With the head's dependencies, the base cannot show that a test was broken before.
  const base = baseline.lacksOwnDependencies ? undefined : (await baseline.wholeBaseRun(command)).value;
  const mayBeFixed = hidden.filter((test) => wasRed(test, base, result, losses));
  const wasRedAsAWhole = hidden.length === 0 && base !== undefined && endsAlike(rerun, base) && losses.length === 0;
  const edited =
    mayBeFixed.length > 0 || wasRedAsAWhole
      ? (
          await baseline.runCommand(
            'newExamOnBase',
            command,
            wasRedAsAWhole ? undefined : selectionOf(mayBeFixed, rerun, true),
          )
        ).value
      : undefined;
  // A red test that was wrong passes once it is put right, with or without the change. One that needs both its edit
  // and the change's code was bent to fit that code.
  const broken = hidden.filter((test) => !mayBeFixed.includes(test) || statusIn(edited, test) !== 'passed');
  if (hidden.length > 0 ? broken.length === 0 : edited?.code === 0) return { findings: [], problems: [] };

  const files = await readEditedFiles(split);
  const failures = (broken.length > 0 ? broken : [undefined]).map((test) => ({ test, edits: editsOf(test, files) }));
  const explained = await explainedByUpkeep(failures, { run, rerun, files, split, runsNoProduct });
  const rest = failures.filter((failure) => !explained.includes(failure));
  return { findings: findingsFor(rest, rerun, split), notes: upkeepNotes(explained, rerun) };
}

function upkeepNotes(explained: readonly OldFailure[], { name }: CommandResult): string[] {
  const names = someOf(explained.map(({ test }) => `"${test ? testLabel(test) : name}"`));
  if (explained.length === 0) return [];
  return [`${count(explained.length, 'test')} had to be brought up to date, with every expectation kept: ${names}.`];
}

/** The failures that the head's own run does not show. A test that was moved is known by its name alone. */
function hiddenFailures(rerun: CommandResult, head: CommandResult): TestResult[] {
  const [before, after] = [testsByKey(rerun), testsByKey(head)];
  const moved = new Set(failedTests(head).flatMap((test) => (before.has(testKey(test)) ? [] : test.name)));
  return failedTests(rerun).filter((test) => {
    const now = after.get(testKey(test));
    return now ? now.status !== 'failed' : !moved.has(test.name);
  });
}

/** Whether `other` explains how the rerun ended. One that hung or lost its report may hide any failure. */
function endsAlike(rerun: CommandResult, other: CommandResult): boolean {
  return rerun.code === other.code && rerun.problems.length <= other.problems.length;
}

/** Whether a test was broken on the base, and now passes with all its assertions. */
function wasRed(
  test: TestResult,
  base: CommandResult | undefined,
  head: CommandResult,
  losses: readonly TestLoss[],
): boolean {
  const hasLost = losses.some(({ edit }) => test.path === undefined || edit.before?.path === test.path);
  return statusIn(base, test) === 'failed' && statusIn(head, test) === 'passed' && !hasLost;
}

/** One finding for each edited file that holds a broken test, and one for all that cannot be placed so. */
function findingsFor(failures: readonly OldFailure[], rerun: CommandResult, split: ExamSplit): DecidableFinding[] {
  const relevant = relevantEdits(split);
  const { mixed } = split.scripts;
  const groups = groupBy(failures, ({ test }) => relevant.find(({ before }) => before && before.path === test?.path));
  return [...groups].map(([edit, own]) => {
    const tests = own.flatMap(({ test }) => test ?? []);
    const edits = edit ? [edit] : relevant;
    const names = someOf(tests.map((test) => `"${testLabel(test)}"`));
    const what =
      tests.length > 0 ? `${names} ${tests.length === 1 ? 'fails' : 'fail'}` : `"${rerun.name}" ${rerun.how}`;
    const finding = createFinding(
      {
        priority: 'P0',
        rule: 'exam/test-weakened',
        path: (edits[0]?.after ?? edits[0]?.before ?? mixed[0]?.onHead)?.path,
        message: `With the ${tests.length > 0 ? 'tests' : 'tests and scripts'} as the base has them, ${what} on this change.`,
        fix: FIX,
        output: tests[0]?.output ?? rerun.output,
      },
      [
        tests.map(testKey),
        edits.map(({ before, after }) => [before?.blob, after?.blob]),
        mixed.map(({ onBase }) => onBase.blob),
      ],
    );
    // A test that fails as it is written, and was only kept from running, is a failure and no decision.
    const isRewritten = own.every((failure) => expectationsOf([failure.edits]).length > 0);
    return isRewritten ? { ...finding, expectations: expectationsOf(own.map((failure) => failure.edits)) } : finding;
  });
}
