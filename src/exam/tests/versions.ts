import type { TestResult } from '../../domain/verification.js';
import type { PlacedNode } from '../../syntax/source/additions.js';
import { parseSource } from '../../syntax/source/parse.js';
import { supportOf, testsIn, type WrittenTestNode } from '../../syntax/source/test-parts.js';
import { findTest } from '../../syntax/source/test-source.js';
import { isWithin, type ParsedSource } from '../../syntax/source/tree.js';
import { readVersions } from '../../system/git/trees.js';
import type { ExamSplit } from '../split.js';
import { relevantEdits } from './edited.js';
import { isRealTest } from './missing.js';

interface Version {
  source: ParsedSource;
  tests: WrittenTestNode[];
}

/** An edited file of the exam, as the base and the head have it. */
export interface EditedFile {
  /** The base's. */
  path: string;
  newPath?: string;
  oldText: string;
  text: string;
  /** Missing for data, and for a language that cannot be parsed. */
  old?: Version;
  now?: Version;
}

/** One of the base's tests, and what the head has under its title. */
export interface TestVersions {
  title: string;
  old: PlacedNode;
  now?: PlacedNode;
}

/** The helpers, hooks, tables and imports of one file, as far as a test can depend on them. */
export interface SupportVersions {
  path: string;
  old: PlacedNode[];
  now: PlacedNode[];
}

/** All that the change edits of one failing test. */
export interface TestEdits {
  tests: TestVersions[];
  support: SupportVersions[];
  /** Files that are compared as text. */
  others: EditedFile[];
}

export async function readEditedFiles(split: ExamSplit): Promise<EditedFile[]> {
  const edits = relevantEdits(split);
  const [oldTexts, texts] = await Promise.all([
    readVersions(
      split.git,
      edits.map(({ before }) => before),
    ),
    readVersions(
      split.git,
      edits.map(({ after }) => after),
    ),
  ]);
  return Promise.all(
    edits.map(async ({ before, after }, index) => {
      const [path, oldText, text] = [(before ?? after)?.path ?? '', oldTexts[index] ?? '', texts[index] ?? ''];
      const [old, now] = [await versionOf(path, oldText), await versionOf(path, text)];
      return { path, newPath: after?.path, oldText, text, ...(old && now && { old, now }) };
    }),
  );
}

/** A failure that stands for a file, a package or the whole run is about each edited test in that. */
export function editsOf(failure: TestResult | undefined, files: readonly EditedFile[]): TestEdits {
  const isOne = failure !== undefined && isRealTest(failure);
  const holders = files.filter(({ path }) => (failure?.path ?? path) === path);
  const tests = holders.flatMap((file) =>
    testsOf(file, isOne ? failure : undefined).map((versions) => ({ file, versions })),
  );
  const own = new Set(tests.map(({ file }) => file));
  // Go's files of one folder share their helpers.
  const serves = ({ path, old }: EditedFile): boolean =>
    old?.tests.length === 0 || path.endsWith('.go') || path === failure?.path;
  return {
    tests: tests.map(({ versions }) => versions),
    support: [
      ...tests.map(({ file, versions }) => supportIn(file, versions)),
      ...files.filter((file) => file.old && !own.has(file) && serves(file)).map((file) => supportIn(file)),
    ],
    others: files.filter(
      (file) => !file.old || (isOne && file.path === failure.path && file.old.tests.length > 0 && !own.has(file)),
    ),
  };
}

async function versionOf(path: string, text: string): Promise<Version | undefined> {
  const source = await parseSource(path, text);
  return source && !source.hasError ? { source, tests: testsIn(source) } : undefined;
}

function testsOf({ old, now }: EditedFile, wanted: TestResult | undefined): TestVersions[] {
  if (!old || !now) return [];
  const [found] = (wanted && findTest(old.source, wanted)?.nodes) ?? [];
  const isWanted = ({ node }: WrittenTestNode): boolean =>
    !wanted || (found !== undefined && (isWithin(node, found) || isWithin(found, node)));
  return old.tests.filter(isWanted).map((test) => {
    // Tests of one title, in different suites, are known by their order.
    const rank = old.tests.filter(({ title }) => title === test.title).indexOf(test);
    const twin = now.tests.filter(({ title }) => title === test.title)[rank];
    return {
      title: test.title,
      old: { source: old.source, node: test.node },
      now: twin && { source: now.source, node: twin.node },
    };
  });
}

function supportIn({ path, old, now }: EditedFile, around?: TestVersions): SupportVersions {
  const placed = (version: Version | undefined, test: PlacedNode | undefined): PlacedNode[] =>
    version
      ? supportOf(version.source, version.tests, test?.node).map((node) => ({ source: version.source, node }))
      : [];
  return around && !around.now
    ? { path, old: [], now: [] }
    : { path, old: placed(old, around?.old), now: placed(now, around?.now) };
}
