import { posix } from 'node:path';
import { isTestFile } from '../../domain/file-kinds.js';
import { hasGeneratedMark, placeOf } from '../../domain/places.js';
import { sourceLanguageOf } from '../../syntax/source/parse.js';

/** The part of the exam that a file belongs to. Code belongs to none. */
export type PartOf = (path: string) => string | undefined;

const BUILD_FILE =
  /^(?!.*\bsrc\/).*[.-](?:config|conf|setup)\.[cm]?[jt]s$|(?:^|\/)(?:(?:setup|noxfile|manage|fabfile)\.py|build\.rs|magefile\.go|(?:gulp|grunt)file\.\w+|\.\w+rc\.\w+|setupTests\.\w+|test[-_]?(?:utils?|helpers?|support|setup)\.\w+)$|\.(?:test-d|d)\.[cm]?ts$|^(?:tools|hack|ci|script|xtask|buildSrc)\//i;
/** Names that products use too: `spec/` may hold an OpenAPI document, and `speed-test.js` a feature. */
const AMBIGUOUS_NAME = /(?<=^|\/)spec\/|[-_](?:test|spec)(?=\.[cm]?[jt]sx?$)/g;

/** Whether users run this file. `baseText` is asked for the mark of generated code, since a change could mark any file. */
export function isShipped(path: string, baseText: string, partOf: PartOf, entries: readonly string[]): boolean {
  if (sourceLanguageOf(path) === undefined || partOf(path) !== undefined) return false;
  if (entries.includes(path)) return true;
  return placeOf(path, []) === 'shipped' && !BUILD_FILE.test(path) && !hasGeneratedMark(baseText.split('\n', 5));
}

/** The files that hold the exam's questions and answers, and the folders that hold no code beside them. */
export function examPaths(files: readonly string[], partOf: PartOf): Set<string> {
  const isExam = (path: string): boolean =>
    partOf(path) === 'scenario' ||
    (partOf(path) === 'test' && isTestFile(path.replace(AMBIGUOUS_NAME, ''))) ||
    path.startsWith('fixtures/');
  const own = files.filter(isExam);
  const others = files.filter((path) => !isExam(path) && partOf(path) === undefined && !/\.md$|\/\.\w+$/.test(path));
  const shared = new Set(others.flatMap(foldersOf));
  return new Set([...own, ...own.flatMap(foldersOf).filter((folder) => !shared.has(folder))]);
}

function foldersOf(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [folder, ...foldersOf(folder)];
}
