import { type Change, pathsOf } from '../../domain/change.js';
import type { Git } from '../../system/git/git.js';
import { readBlobs } from '../../system/git/trees.js';

const SHARED_FILE = /(?:^|\/)(?:pyproject\.toml|setup\.cfg|tox\.ini)$/;
const RUNNER_SECTION = /^\[(?:tool[.:])?(?:pytest|testenv)\b/;
/** Dotted keys can set a runner's options from outside its section. */
const RUNNER_KEY = /^\s*(?:tool\.)?pytest\s*\./m;

/** The files that hold a test runner's settings among much else, where the change edits that part of them. */
export async function editedRunnerSettings(git: Git, { files }: Change): Promise<Set<string>> {
  const shared = files.filter((file) => pathsOf(file).some((path) => SHARED_FILE.test(path)));
  const blobs = await readBlobs(
    git,
    shared.flatMap(({ before, after }) => [before?.blob ?? '-', after?.blob ?? '-']),
  );
  const parts = blobs.map((blob) => runnerPart(blob?.toString() ?? ''));
  return new Set(shared.filter((_, index) => parts[2 * index] !== parts[2 * index + 1]).flatMap(pathsOf));
}

function runnerPart(text: string): string {
  const sections = text.split(/^[ \t]*(?=\[[\w.:" -]+\]\s*(?:#.*)?$)/m);
  return sections
    .filter((section) => RUNNER_SECTION.test(section) || RUNNER_KEY.test(section))
    .map((section) => section.trim())
    .join('\n');
}
