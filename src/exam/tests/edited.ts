import { posix } from 'node:path';
import type { Baseline, SideResult } from '../../checkouts/baseline.js';
import { isTestFile } from '../../domain/file-kinds.js';
import { testReports, type VerifyCommand } from '../../domain/settings.js';
import { hasRun, type SelectedResult, selectionOf, type TestSelection, testsRun } from '../../domain/test-selection.js';
import { type CommandResult, failedTests } from '../../domain/verification.js';
import { filesWith, readPaths } from '../../system/git/trees.js';
import type { ExamEdit, ExamSplit } from '../split.js';

/** Where only files of tests were edited, and no other file uses them, those alone are run. */
export async function oldTestsOnHead(
  command: VerifyCommand,
  split: ExamSplit,
  baseline: Baseline,
): Promise<SideResult<SelectedResult>> {
  const paths = editedTestFiles(command, split);
  const base = paths && (await baseline.wholeBaseRun(command)).value;
  const selection = base && (await testsIn(paths, base, split));
  const part = selection && (await baseline.runCommand('oldExamOnHead', command, selection));
  const isClear = selection && part?.value && standsForWholeRun(part.value, selection, base);
  return part && isClear ? part : baseline.runCommand('oldExamOnHead', command);
}

/** A part may exit with a failure of its own, as under a threshold of coverage, or hold a test that has a namesake elsewhere. */
function standsForWholeRun(part: CommandResult, { tests }: TestSelection, whole: CommandResult): boolean {
  const isExitExplained = part.code === 0 || failedTests(part).length > 0;
  return isExitExplained && hasRun(part, tests) && selectionOf(testsRun(part), whole) !== undefined;
}

/** Nothing where the change edits more of the exam than files of tests. */
function editedTestFiles(command: VerifyCommand, split: ExamSplit): string[] | undefined {
  const edits = relevantEdits(split);
  const paths = edits.flatMap(({ part, before }) => (part === 'test' && before ? before.path : []));
  const isTestsAlone = paths.length === edits.length && !split.scripts.edited.has(command.run);
  return isTestsAlone && testReports(command).length > 0 ? paths : undefined;
}

async function testsIn(
  paths: readonly string[],
  base: CommandResult,
  split: ExamSplit,
): Promise<TestSelection | undefined> {
  const tests = testsRun(base).filter(({ path }) => paths.includes(path ?? ''));
  if (paths.some((path) => !tests.some((test) => test.path === path))) return undefined;
  return (await isShared(paths, split)) ? undefined : selectionOf(tests, base, true);
}

/** A new file counts where it can switch the other tests off. */
export function relevantEdits(split: ExamSplit): ExamEdit[] {
  return split
    .editsTo('test', 'data', 'listed', 'runner', 'script')
    .filter(({ part, before, endsRun }) => before !== undefined || part === 'runner' || endsRun);
}

/** Whether other tests may use these files: by importing one, or in Go, by a name that it declares for its package. */
async function isShared(paths: readonly string[], { git, change }: ExamSplit): Promise<boolean> {
  const goFiles = await readPaths(
    git,
    change.base,
    paths.filter((path) => path.endsWith('.go')),
  );
  const declared = goFiles.flatMap(
    (text) => String(text).match(/(?<=^(?:func|var|const|type) )(?!Test|Benchmark|Example|Fuzz)(?:\w+|\($)/gm) ?? [],
  );
  const naming = await filesWith(git, change.base, [...paths.map((path) => posix.parse(path).name), ...declared]);
  return naming.some((path) => isTestFile(path) && !paths.includes(path) && !path.endsWith('.snap'));
}
