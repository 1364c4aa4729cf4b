import type { Exchange } from '../domain/messages.js';
import { truncate } from '../domain/text.js';
import type { FileDiff } from '../system/git/diff.js';

const CONTEXT_LINES = 4;

/** A conversation, and where its scenario is written. */
export interface Transcript {
  id: string;
  path?: string;
  line?: number;
  exchanges: Exchange[];
}

/** One file or one conversation, as a reviewer is shown it. */
export interface Piece {
  name: string;
  heading: string;
  lines: string[];
}

/** A file's diff. Lines carry their number in the new file, since models count badly. */
export function pieceOfFile({ path, before, after, hunks, isBinary }: FileDiff): Piece {
  const origin = !before
    ? 'added'
    : !after
      ? 'deleted'
      : before.path === path
        ? 'changed'
        : `renamed from ${JSON.stringify(before.path)}`;
  const lines: string[] = [];
  let next = 1;
  function show(first: number, end: number, sign: string): void {
    const from = Math.max(first, next);
    if (from > next && from < end) lines.push('...');
    for (let line = from; line < end && line <= (after?.lines.length ?? 0); line++) {
      lines.push(`${line} ${sign} ${after?.lines[line - 1]}`);
      next = line + 1;
    }
  }
  const starts = hunks.map(({ newStart, newLines }) => (newLines === 0 ? newStart + 1 : newStart));
  for (const [index, { oldStart, oldLines, newLines }] of hunks.entries()) {
    const start = starts[index] ?? 1;
    show(start - CONTEXT_LINES, start, ' ');
    for (const removed of before?.lines.slice(oldStart - 1, oldStart - 1 + oldLines) ?? []) lines.push(`- ${removed}`);
    show(start, start + newLines, '+');
    show(
      start + newLines,
      Math.min(start + newLines + CONTEXT_LINES, starts[index + 1] ?? Number.POSITIVE_INFINITY),
      ' ',
    );
  }
  return { name: path, heading: `File ${JSON.stringify(path)} (${origin}${isBinary ? ', binary' : ''})`, lines };
}

export function pieceOfTranscript({ id, exchanges }: Transcript): Piece {
  const lines = exchanges.flatMap(({ user, reply, tool_calls = [] }) => [
    `User: ${user}`,
    ...tool_calls.map(
      ({ name, arguments: values, result, error }) =>
        `Tool: ${name} ${truncate(JSON.stringify({ arguments: values, result, error }), 4000)}`,
    ),
    `Agent: ${reply}`,
  ]);
  return { name: id, heading: `Conversation ${JSON.stringify(id)}`, lines };
}

/** Packs pieces into parts of a size, cutting between lines. `unread` names what does not fit into `max` parts. */
export function split(pieces: readonly Piece[], size: number, max: number): { parts: string[]; unread: string[] } {
  const parts: string[] = [];
  const unread = new Set<string>();
  let part = '';
  for (const { name, heading, lines } of pieces) {
    let isHeaded = false;
    for (const line of (lines.length > 0 ? lines : ['']).flatMap((text) => slices(text, size))) {
      if (part !== '' && part.length + line.length > size) {
        parts.push(part);
        [part, isHeaded] = ['', false];
      }
      if (parts.length >= max) unread.add(name);
      part += `${isHeaded ? '' : `\n${heading}\n`}${line}\n`;
      isHeaded = true;
    }
  }
  return { parts: [...parts, part].slice(0, max), unread: [...unread] };
}

function slices(text: string, size: number): string[] {
  if (text.length <= size) return [text];
  return Array.from({ length: Math.ceil(text.length / size) }, (_, index) =>
    text.slice(index * size, (index + 1) * size),
  );
}
