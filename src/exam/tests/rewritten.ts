import { isTestFile } from '../../domain/file-kinds.js';
import type { Finding } from '../../domain/finding.js';
import type { CommandRun } from '../../domain/verification.js';
import { diffTrees } from '../../system/git/trees.js';
import { createFinding } from '../../verdict/finding.js';
import type { ExamSplit } from '../split.js';

/**
 * Files of tests that the commands themselves wrote. What ran is then not what the change shows, and not what was
 * compared with the base. `treeAfter` is the working tree once they have run.
 */
export async function rewrittenTests(
  { git, change }: ExamSplit,
  runs: readonly CommandRun[],
  treeAfter: string,
): Promise<Finding[]> {
  const holdingTests = new Set(runs.flatMap(({ result }) => result.tests.map(({ path }) => path)));
  const written = (await diffTrees(git, change.tree, treeAfter)).filter(
    ({ before, after }) => before && after && before.blob !== after.blob,
  );
  return written
    .filter(({ after }) => after && holdingTests.has(after.path) && isTestFile(after.path))
    .map(({ before, after }) =>
      createFinding(
        {
          priority: 'P0',
          rule: 'exam/test-weakened',
          path: after?.path,
          message: 'A verify command rewrote this file, so the tests that ran are not those that the change shows.',
          fix: 'Commit the file as the command writes it, or stop the command from writing it.',
        },
        ['rewritten', before?.blob, after?.blob],
      ),
    );
}
