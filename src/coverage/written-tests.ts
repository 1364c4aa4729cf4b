import type { TestOfRun } from '../domain/claim-outcome.js';
import { isTestFile } from '../domain/file-kinds.js';
import { functionName, ownName } from '../domain/test-selection.js';
import type { CommandRun, TestResult } from '../domain/verification.js';
import { parseSource } from '../syntax/source/parse.js';
import { findTest } from '../syntax/source/test-source.js';
import { lineOfOffset, type ParsedSource, textOfNode } from '../syntax/source/tree.js';
import type { FileDiff } from '../system/git/diff.js';
import { touches } from '../system/git/hunks.js';

/** Finding a test's source takes a pass over its file. */
const MAX_TESTS = 5000;

/** A passing test that the change adds or edits. */
export interface WrittenTest extends TestOfRun {
  /** The base has no test of that name in the files that the change edits. */
  isNew: boolean;
  /** Its source, where its language can be parsed. */
  body: string;
}

export async function writtenTests(diff: readonly FileDiff[], runs: readonly CommandRun[]): Promise<WrittenTest[]> {
  const passing = runs.flatMap((run) =>
    run.result.tests.flatMap((test) => (test.status === 'passed' ? [{ test, run }] : [])),
  );
  const placed = new Set(passing.map(({ test }) => test.path));
  // Rust keeps its tests in the files of its code.
  const files = diff.filter(({ path }) => placed.has(path) || isTestFile(path) || path.endsWith('.rs'));
  const oldText = files.map(({ before }) => before?.lines.join('\n') ?? '').join('\n');
  const written = new Map<TestResult, WrittenTest>();
  for (const file of files.filter(({ after, hunks }) => after && hunks.length > 0)) {
    const text = file.after?.lines.join('\n') ?? '';
    const own = passing.filter(({ test }) =>
      test.path === undefined ? isNamedIn(text, test) : test.path === file.path,
    );
    const source = own.length > 0 ? await parseSource(file.path, text) : undefined;
    for (const { test, run } of own.slice(0, MAX_TESTS)) {
      const isNew = isNamedIn(text, test) && !isNamedIn(oldText, test);
      const body = source && editedSource(source, test, file);
      if (isNew || body !== undefined || !file.before) written.set(test, { test, run, isNew, body: body ?? '' });
    }
  }
  return [...written.values()];
}

/** The name as it stands in the source: a function's, or a title. */
export function titleOf(test: TestResult): string {
  return functionName(test) ?? ownName(test);
}

/** Jest puts the suites' titles before a test's own, so an end of the name may be all that is written. */
function isNamedIn(text: string, test: TestResult): boolean {
  const identifier = functionName(test);
  if (identifier && text.includes(` ${identifier}(`)) return true;
  const words = ownName(test).split(' ');
  const titles = test.name === test.classname ? words.map((_, index) => words.slice(index).join(' ')) : [ownName(test)];
  return titles.some((title) => ["'", '"', '`'].some((quote) => text.includes(quote + title + quote)));
}

function editedSource(source: ParsedSource, test: TestResult, { hunks }: FileDiff): string | undefined {
  const [node] = findTest(source, test)?.nodes ?? [];
  const isEdited = node && touches(hunks, lineOfOffset(source, node.start), lineOfOffset(source, node.end));
  return isEdited ? textOfNode(source, node) : undefined;
}
