import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { BlockedError, codeOf, messageOf } from '../domain/problem.js';

export const MAX_FILE_BYTES: number = 32 * 1024 * 1024;
const smallFile = Buffer.allocUnsafe(64 * 1024);

/** Reads a user's text file. `file` is relative to `cwd`, and is the name that errors use. */
export function readTextFile(cwd: string, file: string): string {
  return decodeText(readBytes(cwd, file), file);
}

export function readBytes(cwd: string, file: string): Buffer {
  const path = resolve(cwd, file);
  try {
    return readIfSmall(path) ?? readLarger(path, file);
  } catch (error) {
    if (error instanceof BlockedError) throw error;
    throw new BlockedError({ file, ...explain(error, cwd) }, { cause: error });
  }
}

/** Asks for no size first, which would double the calls to the system for a suite of many small files. */
function readIfSmall(path: string): Buffer | undefined {
  const handle = openSync(path, 'r');
  try {
    const size = readSync(handle, smallFile, 0, smallFile.length, 0);
    return size < smallFile.length ? Buffer.from(smallFile.subarray(0, size)) : undefined;
  } catch (error) {
    // A pipe cannot be read from a position, and may give less than it holds.
    if (codeOf(error) === 'ESPIPE') return readFileSync(handle);
    throw error;
  } finally {
    closeSync(handle);
  }
}

function readLarger(path: string, file: string): Buffer {
  const entry = statSync(path);
  // A device has no size, and may have no end.
  refuseIfLarge(entry.isFile() ? entry.size : Number.POSITIVE_INFINITY, file);
  return readFileSync(path);
}

/** Text as people save it (byte-order mark, UTF-16, CRLF, decomposed accents), in one form. */
export function decodeText(bytes: Buffer, file: string): string {
  refuseIfLarge(bytes.length, file);
  return decode(bytes, file)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)))
    .normalize('NFC');
}

function decode(bytes: Buffer, file: string): string {
  const encoding = wideEncodingOf(bytes);
  if (encoding === undefined && isUtf8(bytes)) return bytes.toString('utf8');
  const fix = 'Save the file as UTF-8.';
  if (encoding === undefined) {
    const text = bytes.toString('utf8');
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw new BlockedError({ file, line, message: 'This line is not UTF-8, and its encoding cannot be told', fix });
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new BlockedError({ file, message: `The file looks like ${encoding} and cannot be read so`, fix }, { cause });
  }
}

/** Goes by the byte-order mark, else by the zero bytes of the ASCII character that such files start with. */
export function wideEncodingOf(bytes: Buffer): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

function refuseIfLarge(size: number, file: string): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new BlockedError({ file, message: 'The file is larger than 32 MiB', fix: 'Split it into smaller files.' });
}

function explain(error: unknown, cwd: string): { message: string; fix: string } {
  const code = codeOf(error);
  if (code === 'ENOENT') return { message: 'No such file', fix: `Check the path, which is read from ${cwd}.` };
  if (code === 'EISDIR') return { message: 'This is a folder', fix: 'Name a file.' };
  return { message: `The file cannot be read (${messageOf(error)})`, fix: 'Check its permissions.' };
}
