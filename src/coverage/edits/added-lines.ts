import { excerpt } from '../../domain/text.js';
import type { Evidence, Gap } from '../../domain/verdict.js';
import { changedLines, type FileDiff } from '../../system/git/diff.js';

export interface AddedLine {
  file: FileDiff;
  /** From 1. */
  line: number;
  text: string;
}

export function addedLines(file: FileDiff): AddedLine[] {
  return changedLines(file, 'after').map((line) => ({ file, line, text: file.after?.lines[line - 1] ?? '' }));
}

/** The evidence that quotes a line. */
export function quoting({ file: { path }, line, text }: AddedLine): Evidence {
  return { kind: 'changed', ref: path, path, line, detail: `adds: ${excerpt(text, 200)}` };
}

export function notInDiff(detail: string): Gap {
  return { kind: 'skipped', ref: 'the diff', detail };
}
