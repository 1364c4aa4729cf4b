import type { Git } from './git.js';

/** A run of changed lines. A side with no lines starts at the line before the gap. */
export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
}

// Whatever the user's settings and attributes say, the answer is git's plain text diff.
export const PLAIN_DIFF = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--inter-hunk-context=0', '-U0'];

/** How one blob differs from another. */
export async function hunksBetween(git: Git, before: string, after: string): Promise<Hunk[]> {
  const patch = await git.text(['diff', ...PLAIN_DIFF, before, after]);
  return patch.split('\n').flatMap(hunkIn);
}

/** The hunk that a line of a patch opens, if it opens one. */
export function hunkIn(line: string): Hunk[] {
  const [, oldStart, oldLines = 1, newStart, newLines = 1] =
    /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
  if (oldStart === undefined) return [];
  return [
    { oldStart: Number(oldStart), oldLines: Number(oldLines), newStart: Number(newStart), newLines: Number(newLines) },
  ];
}

/** Whether any of the lines from `first` to `last` was added or changed. */
export function touches(hunks: readonly Hunk[], first: number, last = first): boolean {
  return hunks.some(({ newStart, newLines }) => newLines > 0 && first < newStart + newLines && last >= newStart);
}

/** Where a line of the old side stands on the new one; for a line that is gone, where it was. */
export function movedLine(hunks: readonly Hunk[], line: number): number {
  let shift = 0;
  for (const { oldStart, oldLines, newStart, newLines } of hunks) {
    if (line < oldStart + (oldLines === 0 ? 1 : 0)) break;
    if (line < oldStart + oldLines) return Math.max(1, newStart);
    shift += newLines - oldLines;
  }
  return line + shift;
}
