import { posix } from 'node:path';
import type { Change, ChangedFile } from '../../domain/change.js';
import { isLockFile } from '../../domain/file-kinds.js';
import type { Git } from '../../system/git/git.js';
import { filesWith } from '../../system/git/trees.js';
import { type ExamFiles, isScriptFile } from '../protected-files.js';

const FIXTURE_FOLDER =
  /(?:^|\/)(?:_*(?:fixtures?|goldens?|snapshots?|expected|baselines?|cassettes)_*|test[-_]data)\/|\.(?:golden|snap|approved\.\w+)$/i;
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|app|pkg)\//;
const SOURCE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|pyi?|go|rs|java|kt|scala|groovy|cs|c|cc|cpp|h|hpp|swift|php|dart|rb|exs?|sh)$/i;
const PROJECT_FILE =
  /\.(?:mdx?|rst|adoc)$|(?:^|\/)(?:\.[^/]+|README[^/]*|LICENSE[^/]*|(?:package|[jt]sconfig[^/]*)\.json|(?:pyproject|Cargo)\.toml|setup\.cfg|go\.mod|pom\.xml|(?:GNU)?[Mm]akefile|greenproof\.ya?ml)$|^\.github\//;
/** Each costs a search of the tree. Beyond this many, the folder's name alone decides. */
const MAX_SEARCHES = 200;

/**
 * Those of these changed files that hold the tests' inputs or expected results, outside the test folders.
 * That is a file which tests name, or which lies in a folder such as `fixtures/`, and which no other code names.
 * The base says so for a file that it has, so that a change cannot take one out of the exam by naming it.
 */
export async function testDataFiles(
  git: Git,
  change: Change,
  files: readonly ChangedFile[],
  { partOf }: ExamFiles,
): Promise<Set<string>> {
  const searches = new Map<string, Promise<string[]>>();
  function filesNaming(tree: string, texts: readonly string[]): Promise<string[]> {
    const key = JSON.stringify([tree, texts]);
    const found =
      searches.get(key) ?? (searches.size < MAX_SEARCHES ? filesWith(git, tree, texts) : Promise.resolve([]));
    searches.set(key, found);
    return found;
  }
  const isTest = (path: string): boolean => partOf(path) !== undefined;

  async function isData(path: string, tree: string): Promise<boolean> {
    const isFixture = FIXTURE_FOLDER.test(path);
    if (!isFixture && (SOURCE.test(path) || SOURCE_FOLDER.test(path) || PROJECT_FILE.test(path) || isLockFile(path)))
      return false;
    const naming = [
      ...(await filesNaming(tree, [posix.basename(path)])),
      ...(await filesNaming(tree, folderNames(path))),
    ];
    const code = naming.filter((file) => SOURCE.test(file) && !FIXTURE_FOLDER.test(file) && !isScriptFile(file));
    return code.every(isTest) && (isFixture || code.length > 0);
  }

  const data = new Set<string>();
  for (const { before, after } of files) {
    if (before && (await isData(before.path, change.base))) data.add(before.path);
    if (after && after.path !== before?.path && (await isData(after.path, change.tree))) data.add(after.path);
  }
  return data;
}

/** How code that reads a whole folder, or builds a file's name, spells that folder. */
function folderNames(path: string): string[] {
  const folder = posix.basename(posix.dirname(path));
  if (folder === '.') return [];
  return ["'", '"', '`']
    .flatMap((quote) => [`${quote}${folder}${quote}`, `/${folder}${quote}`, `${folder}/${quote}`])
    .concat(`${folder}/*`, `${folder}/$`, `${folder}/{`, `${folder}/%`);
}
