import type { Finding } from '../../domain/finding.js';
import type { Problem } from '../../domain/problem.js';
import { someOf } from '../../domain/text.js';
import {
  type CommandResult,
  failedTests,
  type TestResult,
  testKey,
  testLabel,
  testsByKey,
} from '../../domain/verification.js';
import { createFinding } from '../../verdict/finding.js';
import type { Baseline } from '../baseline.js';
import { doubtAboutCommand } from '../control.js';
import type { Crossings, ExamEdit } from '../crossings.js';
import type { Verified } from '../test-proof.js';
import { notChecked } from './scenario-crossing.js';
import type { TestLoss } from './test-losses.js';

const FIX =
  'Make the code pass the tests as the base has them. If the behaviour is meant to change, a maintainer can waive this finding.';

/** Whether the change edited something of the base's tests. A new runner config can switch tests off, so it counts. */
export function editsTests(crossings: Crossings): boolean {
  return suspectsOf(crossings).length > 0 || crossings.manifest !== undefined;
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
  const failingNow = new Set(failedTests(result).map(({ name }) => name));
  const hidden = failedTests(crossed).filter(({ name }) => !failingNow.has(name));
  if (hidden.length === 0 && (crossed.code === 0 || result.code !== 0)) return { findings: [], problems: [] };

  const doubt = await doubtAboutCommand(baseline, command, result);
  if (doubt) return { findings: [], problems: [notChecked(doubt)] };
  // With the head's dependencies, the base is no witness that a test was broken before.
  const base = baseline.lacksOwnDependencies ? undefined : (await baseline.run('base', command)).value;
  const broken = hidden.filter((test) => !isMended(test, base, result, losses));
  const isMendedWhole = base !== undefined && base.code !== 0 && losses.length === 0;
  if (hidden.length > 0 ? broken.length === 0 : isMendedWhole) return { findings: [], problems: [] };
  return { findings: findingsFor(broken, crossed, baseline.crossings), problems: [] };
}

/** A test that was broken on the base, and now passes with all its assertions, was repaired. */
function isMended(
  test: TestResult,
  base: CommandResult | undefined,
  head: CommandResult,
  losses: readonly TestLoss[],
): boolean {
  const statusIn = (run: CommandResult | undefined): string | undefined =>
    run && testsByKey(run).get(testKey(test))?.status;
  const hasLost = losses.some(({ edit }) => test.path === undefined || edit.before?.path === test.path);
  return statusIn(base) === 'failed' && statusIn(head) === 'passed' && !hasLost;
}

/** One finding for each edited file that holds a broken test, and one for all that cannot be placed so. */
function findingsFor(broken: readonly TestResult[], crossed: CommandResult, crossings: Crossings): Finding[] {
  const suspects = suspectsOf(crossings);
  const groups = new Map<ExamEdit | undefined, TestResult[]>(broken.length === 0 ? [[undefined, []]] : []);
  for (const test of broken) {
    const edit = suspects.find(({ before }) => before !== undefined && before.path === test.path);
    groups.set(edit, [...(groups.get(edit) ?? []), test]);
  }
  return [...groups].map(([edit, tests]) => {
    const edits = edit ? [edit] : suspects;
    const names = someOf(tests.map((test) => `"${testLabel(test)}"`));
    const what =
      tests.length > 0 ? `${names} ${tests.length === 1 ? 'fails' : 'fail'}` : `"${crossed.name}" ${crossed.how}`;
    return createFinding(
      {
        priority: 'P0',
        rule: 'exam/test-weakened',
        path: (edits[0]?.after ?? edits[0]?.before ?? crossings.manifest?.onHead)?.path,
        message: `With the tests as the base has them, ${what} on this change.`,
        fix: FIX,
        output: tests[0]?.output ?? crossed.output,
      },
      [
        tests.map(testKey),
        edits.map(({ before, after }) => [before?.blob, after?.blob]),
        crossings.manifest?.onBase.blob,
      ],
    );
  });
}

function suspectsOf(crossings: Crossings): ExamEdit[] {
  return crossings
    .editsTo('test', 'listed', 'runner')
    .filter(({ part, before }) => before !== undefined || part === 'runner');
}
