import type { Readable } from 'node:stream';
import { MAX_REPLY_BYTES } from '../../domain/reply-limit.js';

const NEWLINE = 0x0a;
const SHOWN_OF_LONG_LINE = 200;

export interface LineListener {
  line(text: string): void;
  /** A line passed the limit. It gets the line's start; the rest is dropped as it comes. */
  overflow(start: string): void;
}

/** Cuts a stream into lines before decoding, so that no chunk boundary splits a character. */
export function readLines(stream: Readable, listener: LineListener): void {
  let pieces: Buffer[] = [];
  let size = 0;

  function keep(piece: Buffer): void {
    if (size > MAX_REPLY_BYTES) return;
    size += piece.length;
    pieces.push(piece);
    if (size <= MAX_REPLY_BYTES) return;
    listener.overflow(Buffer.concat(pieces, SHOWN_OF_LONG_LINE).toString());
    pieces = [];
  }

  function finishLine(): void {
    const text = (pieces.length === 1 ? pieces[0] : Buffer.concat(pieces))?.toString();
    pieces = [];
    size = 0;
    if (text) listener.line(text);
  }

  stream.on('data', (chunk: Buffer) => {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      keep(chunk.subarray(start, end));
      finishLine();
      start = end + 1;
    }
    if (start < chunk.length) keep(chunk.subarray(start));
  });
  stream.on('end', finishLine);
}
