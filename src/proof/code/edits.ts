import type { ChangedFile } from '../../domain/change.js';
import { groupBy } from '../../domain/lists.js';
import type { ParsedSource, Span } from '../../syntax/source/tree.js';

/** Other text for a stretch of one of the head's files. */
export interface Edit extends Span {
  source: ParsedSource;
  text: string;
}

/** The head with something altered. */
export interface Alteration {
  edits: readonly Edit[];
  /** Files that go back to the base's version. */
  reverted?: readonly ChangedFile[];
}

export function replacing(source: ParsedSource, { start, end }: Span, text: string): Edit {
  return { source, start, end, text };
}

/** The text of each edited file, by its path. An edit inside another is left out. */
export function applyEdits(edits: readonly Edit[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [path, own] of groupBy(edits, ({ source }) => source.path)) {
    const original = own[0]?.source.text ?? '';
    let [text, at] = ['', 0];
    for (const edit of own.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
      if (edit.start < at) continue;
      text += original.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
    texts.set(path, text + original.slice(at));
  }
  return texts;
}
