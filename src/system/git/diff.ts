import type { Change, FileVersion } from '../../domain/change.js';
import type { Git } from './git.js';
import { type Hunk, hunkIn, PLAIN_DIFF } from './hunks.js';
import { readBlobs, SUBMODULE_MODE } from './trees.js';

/** A file's path and its lines. */
export interface FileText {
  path: string;
  lines: string[];
}

/** One changed file with both its texts. A binary one has no lines and no hunks. */
export interface FileDiff {
  /** The new path; the old one where it was deleted. */
  path: string;
  before?: FileText;
  after?: FileText;
  hunks: Hunk[];
  isBinary: boolean;
}

const BYTES_TO_SNIFF = 8000;

/** The whole diff, in two calls of git. A file for which `isText` holds is read even with a zero byte in it. */
export async function readDiff(
  git: Git,
  { base, tree, files }: Change,
  isText: (path: string) => boolean,
): Promise<FileDiff[]> {
  const versions = files.flatMap(({ before, after }) => [before, after]).filter((one) => one !== undefined);
  const ids = [...new Set(versions.filter(({ mode }) => mode !== SUBMODULE_MODE).map(({ blob }) => blob))];
  const [blobs, patch] = await Promise.all([
    readBlobs(git, ids),
    git.bytes(['diff-tree', '-r', '-M', '-p', '--full-index', ...PLAIN_DIFF, base, tree]),
  ]);
  const contents = new Map(ids.map((id, index) => [id, blobs[index]]));
  const hunks = hunksByBlobs(patch);
  return files.map(({ before, after }) => {
    const path = (after ?? before)?.path ?? '';
    const isBinary =
      !isText(path) &&
      (contents
        .get((after ?? before)?.blob ?? '')
        ?.subarray(0, BYTES_TO_SNIFF)
        .includes(0) ??
        true);
    const textOf = (version: FileVersion | undefined): FileText | undefined =>
      version && { path: version.path, lines: isBinary ? [] : linesOf(contents.get(version.blob)?.toString() ?? '') };
    const sides = { before: textOf(before), after: textOf(after) };
    const isSame = isBinary || before?.blob === after?.blob;
    return {
      path,
      ...sides,
      isBinary,
      hunks: isSame ? [] : (hunks.get(`${before?.blob}..${after?.blob}`) ?? [whole(sides)]),
    };
  });
}

/** A text that is new from its first line to its last. */
export function addedFile(path: string, text: string): FileDiff {
  const after = { path, lines: linesOf(text) };
  return { path, after, hunks: [whole({ after })], isBinary: false };
}

/** The numbers, from 1, of the lines that a diff adds to its new side, or takes from its old one. */
export function changedLines({ hunks }: FileDiff, side: 'before' | 'after'): number[] {
  return hunks.flatMap(({ oldStart, oldLines, newStart, newLines }) => {
    const [start, length] = side === 'after' ? [newStart, newLines] : [oldStart, oldLines];
    return Array.from({ length }, (_, index) => start + index);
  });
}

export function linesOf(text: string): string[] {
  return text === ''
    ? []
    : text
        .replace(/^\ufeff/, '')
        .replace(/\r?\n$/, '')
        .split(/\r?\n/);
}

function whole({ before, after }: Pick<FileDiff, 'before' | 'after'>): Hunk {
  return { oldStart: 1, oldLines: before?.lines.length ?? 0, newStart: 1, newLines: after?.lines.length ?? 0 };
}

/** By the ids of the two contents, which need no unquoting as file names would. */
function hunksByBlobs(patch: Buffer): Map<string, Hunk[]> {
  const table = new Map<string, Hunk[]>();
  let hunks: Hunk[] = [];
  for (let start = 0, end = patch.indexOf('\n'); end >= 0; start = end + 1, end = patch.indexOf('\n', start)) {
    if (patch[start] !== 0x40 && patch[start] !== 0x69) continue;
    const line = patch.toString('latin1', start, end);
    const blobs = /^index (\w+\.\.\w+)/.exec(line)?.[1];
    if (blobs) hunks = [];
    if (blobs) table.set(blobs, hunks);
    else hunks.push(...hunkIn(line));
  }
  return table;
}
