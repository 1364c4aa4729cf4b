import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { findFiles } from '../../system/find-files.js';

const REPORT_ENDING = /\.(?:xml|sarif|json|jsonl|ndjson|tap|trx)$/i;

/** A report's file, and what tells one writing of it from another. */
export type Stamps = Map<string, string>;

/** The files that paths or globs name. Of a folder, or a glob with an open ending, only those named like reports. */
export async function stampsOf(cwd: string, patterns: readonly string[]): Promise<Stamps> {
  const files = await Promise.all(
    patterns.map((pattern) => {
      const ending = /\*.*?(\.\w+)$/.exec(pattern)?.[1];
      return findFiles(cwd, pattern, (path) => (ending ? path.endsWith(ending) : REPORT_ENDING.test(path)));
    }),
  );
  return new Map(files.flat().map((file) => [file, stampOf(resolve(cwd, file))]));
}

/** The files of a pattern that a run wrote, and those that it left as they were `before`. */
export async function writtenSince(
  before: Stamps,
  cwd: string,
  pattern: string,
): Promise<{ written: string[]; old: string[] }> {
  const now = await stampsOf(cwd, [pattern]);
  const isOld = (file: string): boolean => before.get(file) === now.get(file);
  return { written: [...now.keys()].filter((file) => !isOld(file)), old: [...now.keys()].filter(isOld) };
}

function stampOf(path: string): string {
  const entry = statSync(path, { bigint: true, throwIfNoEntry: false });
  return entry ? `${entry.ino} ${entry.mtimeNs} ${entry.size}` : 'a broken link';
}
