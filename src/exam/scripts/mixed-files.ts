import type { Change, FileVersion } from '../../domain/change.js';
import type { Git } from '../../system/git/git.js';
import { readBlobs, writeBlob } from '../../system/git/trees.js';

/** The text of a file on the base and on the head. It is empty where the file is missing. */
export type Texts = readonly [base: string, head: string];

/** A file that holds both exam and code, such as package.json, with each side's exam put into the other's code. */
export interface MixedFile {
  onBase: FileVersion;
  onHead: FileVersion;
}

/** A stretch of a file, and the name by which it is known on both sides. */
export interface Section {
  name: string;
  text: string;
}

export async function textsOf(git: Git, change: Change, paths: readonly string[]): Promise<Texts[]> {
  const names = paths.flatMap((path) => [`${change.base}:${path}`, `${change.tree}:${path}`]);
  const texts = (await readBlobs(git, names)).map((blob) => blob?.toString().replace(/^\ufeff/, '') ?? '');
  return paths.map((_, index) => [texts[2 * index] ?? '', texts[2 * index + 1] ?? '']);
}

export async function mix<Side>(
  git: Git,
  path: string,
  [base, head]: readonly [Side, Side],
  join: (code: Side, exam: Side) => string,
): Promise<MixedFile> {
  const store = async (input: string): Promise<FileVersion> => ({
    path,
    mode: '100644',
    blob: await writeBlob(git, input),
  });
  return { onBase: await store(join(base, head)), onHead: await store(join(head, base)) };
}

/**
 * The text of `code`, with the pieces of these names as `exam` has them. Each takes the place of its counterpart,
 * as both branches of a condition may hold one. New ones go last.
 */
export function splice(code: readonly Section[], exam: readonly Section[], names: ReadonlySet<string>): string {
  const left = new Map([...names].map((name) => [name, exam.filter((piece) => piece.name === name)]));
  const kept = code.flatMap((piece) => left.get(piece.name)?.splice(0, 1) ?? piece);
  return [...kept, ...[...left.values()].flat()].map(({ text }) => `${text}\n`).join('');
}
