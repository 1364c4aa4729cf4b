import type { Finding } from '../../domain/finding.js';
import { groupBy } from '../../domain/lists.js';
import type { Problem } from '../../domain/problem.js';
import type { VerifyCommand } from '../../domain/settings.js';
import { someOf } from '../../domain/text.js';
import {
  type CommandResult,
  failedTests,
  statusIn,
  type TestResult,
  testKey,
  testLabel,
  testsByKey,
} from '../../domain/verification.js';
import { createFinding } from '../../verdict/finding.js';
import type { Baseline } from '../baseline.js';
import { doubtAboutCommand, notChecked } from '../control.js';
import type { Crossings, ExamEdit } from '../crossings.js';
import type { Verified } from '../test-proof.js';
import { runsTests } from './purposes.js';
import type { TestLoss } from './test-losses.js';

const FIX =
  'Make the code pass the tests as the base has them. If the behaviour is meant to change, a maintainer can waive this finding.';

/** Whether the change edited what a command judges by: its scripts, what `gate.exam` lists, or the tests that it runs. */
export function isEdited(command: VerifyCommand, crossings: Crossings): boolean {
  if (crossings.scripts.edited.has(command.run)) return true;
  return suspectsOf(crossings).some(({ part }) => part === 'listed' || runsTests(command));
}

/** Runs the base's tests over the head's code, and reports what the change's edits of them have hidden. */
export async function crossTests(
  verified: Verified,
  losses: readonly TestLoss[],
  baseline: Baseline,
): Promise<{ findings: Finding[]; problems: Problem[] }> {
  const { command, result } = verified;
  const { value: crossed, cause } = await baseline.run('exam', command);
  if (!crossed) return { findings: [], problems: [notChecked(cause)] };
  const hidden = hiddenFailures(crossed, result);
  if (hidden.length === 0 && (crossed.code === 0 || endsAlike(crossed, result))) return { findings: [], problems: [] };

  const doubt = await doubtAboutCommand(baseline, command, result);
  if (doubt) return { findings: [], problems: [notChecked(doubt)] };
  // With the head's dependencies, the base is no witness that a test was broken before.
  const base = baseline.lacksOwnDependencies ? undefined : (await baseline.run('base', command)).value;
  const broken = hidden.filter((test) => !isMended(test, base, result, losses));
  const isMendedWhole = base !== undefined && endsAlike(crossed, base) && losses.length === 0;
  if (hidden.length > 0 ? broken.length === 0 : isMendedWhole) return { findings: [], problems: [] };
  return { findings: findingsFor(broken, crossed, baseline.crossings), problems: [] };
}

/** The failures that the head's own run does not show. A test that was moved is known by its name alone. */
function hiddenFailures(crossed: CommandResult, head: CommandResult): TestResult[] {
  const [before, after] = [testsByKey(crossed), testsByKey(head)];
  const moved = new Set(failedTests(head).flatMap((test) => (before.has(testKey(test)) ? [] : test.name)));
  return failedTests(crossed).filter((test) => {
    const now = after.get(testKey(test));
    return now ? now.status !== 'failed' : !moved.has(test.name);
  });
}

/** Whether `other` accounts for how the crossed run ended. One that hung or lost its report may hide any failure. */
function endsAlike(crossed: CommandResult, other: CommandResult): boolean {
  return crossed.code === other.code && crossed.problems.length <= other.problems.length;
}

/** A test that was broken on the base, and now passes with all its assertions, was repaired. */
function isMended(
  test: TestResult,
  base: CommandResult | undefined,
  head: CommandResult,
  losses: readonly TestLoss[],
): boolean {
  const hasLost = losses.some(({ edit }) => test.path === undefined || edit.before?.path === test.path);
  return statusIn(base, test) === 'failed' && statusIn(head, test) === 'passed' && !hasLost;
}

/** One finding for each edited file that holds a broken test, and one for all that cannot be placed so. */
function findingsFor(broken: readonly TestResult[], crossed: CommandResult, crossings: Crossings): Finding[] {
  const suspects = suspectsOf(crossings);
  const { mixed } = crossings.scripts;
  const groups = groupBy(broken, ({ path }) => suspects.find(({ before }) => before && before.path === path));
  if (broken.length === 0) groups.set(undefined, []);
  return [...groups].map(([edit, tests]) => {
    const edits = edit ? [edit] : suspects;
    const names = someOf(tests.map((test) => `"${testLabel(test)}"`));
    const what =
      tests.length > 0 ? `${names} ${tests.length === 1 ? 'fails' : 'fail'}` : `"${crossed.name}" ${crossed.how}`;
    return createFinding(
      {
        priority: 'P0',
        rule: 'exam/test-weakened',
        path: (edits[0]?.after ?? edits[0]?.before ?? mixed[0]?.onHead)?.path,
        message: `With the ${tests.length > 0 ? 'tests' : 'tests and scripts'} as the base has them, ${what} on this change.`,
        fix: FIX,
        output: tests[0]?.output ?? crossed.output,
      },
      [
        tests.map(testKey),
        edits.map(({ before, after }) => [before?.blob, after?.blob]),
        mixed.map(({ onBase }) => onBase.blob),
      ],
    );
  });
}

/** A new file counts where it can switch the other tests off. */
function suspectsOf(crossings: Crossings): ExamEdit[] {
  return crossings
    .editsTo('test', 'listed', 'runner')
    .filter(({ part, before, endsRun }) => before !== undefined || part === 'runner' || endsRun);
}
