import { posix } from 'node:path';
import picomatch from 'picomatch';
import { type Change, type FileVersion, fromRoot, fromWorkingDirectory } from '../../domain/change.js';
import { groupBy } from '../../domain/lists.js';
import type { Scenario } from '../../domain/scenario.js';
import { byText } from '../../domain/text.js';
import { isScenarioFile } from '../../scenarios/load.js';
import { parseScenarioFile } from '../../scenarios/parse.js';
import { isHidden, matcherOf } from '../../system/find-files.js';
import type { Git } from '../../system/git/git.js';
import { LINK_MODE, listTree, readBlobs, readVersions } from '../../system/git/trees.js';
import { relativePath } from '../../system/paths.js';
import { decodeText } from '../../system/text-file.js';

/** A file of the base's suite: the path by which the suite knows it, and the file that links lead to. */
interface SuiteFile {
  file: string;
  stored: FileVersion;
}

/**
 * The scenarios of the base, read from git without a checkout. Those of a file that the change leaves alone are the
 * head's own objects. What the base could not load was no part of its exam.
 */
export async function readBaseSuite(
  git: Git,
  change: Change,
  patterns: readonly string[],
  headSuite: readonly Scenario[],
): Promise<Scenario[]> {
  if (patterns.length === 0) return [];
  const changed = new Set(change.files.map(({ before }) => before?.path));
  const ofHead = groupBy(headSuite, ({ file }) => file);
  const files = await suiteFiles(git, change, patterns);
  const isSame = ({ file, stored }: SuiteFile): boolean =>
    ofHead.has(file) && !changed.has(stored.path) && fromRoot(change, file) === stored.path;
  const toRead = files.filter((one) => !isSame(one));
  const blobs = await readBlobs(
    git,
    toRead.map(({ stored }) => stored.blob),
  );
  const suite = files.filter(isSame).flatMap(({ file }) => ofHead.get(file) ?? []);
  for (const [index, { file }] of toRead.entries()) suite.push(...(await scenariosIn(file, blobs[index])));
  const outside = headSuite.filter(({ file }) => fromRoot(change, file).startsWith('../'));
  return [...suite, ...outside].sort((a, b) => byText(a.file, b.file));
}

async function suiteFiles(git: Git, change: Change, patterns: readonly string[]): Promise<SuiteFile[]> {
  const tests = await Promise.all(
    patterns.map((pattern) => testFor(relativePath(posix.join(change.root, change.prefix), pattern))),
  );
  return (await throughLinks(git, await listTree(git, change.base)))
    .map(([path, stored]) => ({ file: fromWorkingDirectory(change, path), stored }))
    .filter(({ file }) => tests.some((test) => test(file)));
}

/** Takes what a search of the working tree would: a file named outright, or a scenario file that is not hidden. */
async function testFor(pattern: string): Promise<(file: string) => boolean> {
  const matches = await matcherOf([pattern]);
  const { base } = picomatch.scan(pattern);
  const named = base === '.' ? 0 : base.length;
  return (file) =>
    file === pattern || (isScenarioFile(file) && matches(file) && !file.slice(named).split('/').some(isHidden));
}

/** Each file under its own path, and under that of each link to it or to a folder above it. */
async function throughLinks(git: Git, tree: readonly FileVersion[]): Promise<[string, FileVersion][]> {
  const links = tree.filter(({ mode }) => mode === LINK_MODE);
  const files = tree.filter(({ mode }) => mode.startsWith('100'));
  const targets = await readVersions(git, links);
  const aliases = links.flatMap(({ path: link }, index) => {
    const target = posix.join(posix.dirname(link), targets[index] ?? '').replace(/\/$/, '');
    const reached = files.filter(({ path }) => path === target || path.startsWith(`${target}/`));
    return reached.map((file): [string, FileVersion] => [link + file.path.slice(target.length), file]);
  });
  return [...files.map((file): [string, FileVersion] => [file.path, file]), ...aliases];
}

async function scenariosIn(file: string, blob: Buffer | undefined): Promise<Scenario[]> {
  try {
    return blob ? (await parseScenarioFile(file, decodeText(blob, file))).scenarios : [];
  } catch {
    return [];
  }
}
