import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { BlockedError, messageOf } from '../domain/problem.js';

const BATCH_CHARACTERS = 256 * 1024;

/** Writes a file whole or not at all. Given in pieces, a large text is never held in memory at once. */
export function writeFileAtomically(path: string, content: string | Iterable<string | Buffer>): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writePieces(draft, typeof content === 'string' ? [content] : content);
    renameSync(draft, path);
  } catch (cause) {
    rmSync(draft, { force: true });
    const message = `The file cannot be written (${messageOf(cause)})`;
    throw new BlockedError({ file: path, message, fix: "Check the folder's permissions and free space." }, { cause });
  }
}

function writePieces(path: string, pieces: Iterable<string | Buffer>): void {
  const file = openSync(path, 'w');
  try {
    let batch = '';
    for (const piece of pieces) {
      const isText = typeof piece === 'string';
      if (isText) batch += piece;
      if (isText && batch.length < BATCH_CHARACTERS) continue;
      writeFileSync(file, batch);
      if (!isText) writeFileSync(file, piece);
      batch = '';
    }
    writeFileSync(file, batch);
  } finally {
    closeSync(file);
  }
}
