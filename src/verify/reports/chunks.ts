import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters, TextDecoder } from 'node:util';
import { BlockedError, messageOf } from '../../domain/problem.js';
import { wideEncodingOf } from '../../system/text-file.js';

const CHUNK_BYTES = 64 * 1024;
const MAX_CARRIED_LENGTH = 4096;
const DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]+)["']/;

/** A file's text, piece by piece, without colours and with one kind of line break. */
export function* chunksOf(cwd: string, file: string): Generator<string> {
  const bytes = (): Generator<Buffer> => bytesOf(resolve(cwd, file), file);
  // It is not strict, since a stray byte in a test's output must not cost the whole report.
  const decoder = decoderFor(encodingOf(bytes), file);
  let carried = '';
  for (const piece of bytes()) {
    const text = carried + decoder.decode(piece, { stream: true });
    const end = safeEnd(text);
    carried = text.slice(end);
    yield plain(text.slice(0, end));
  }
  yield plain(carried + decoder.decode());
}

/** The lines of a text, kept short by `limit` while they are incomplete. */
export function* linesOf(chunks: Iterable<string>, limit: (open: string) => string): Generator<string> {
  let open = '';
  for (const chunk of chunks) {
    const lines = chunk.split('\n');
    const last = lines.pop() ?? '';
    for (const line of lines) {
      yield open + line;
      open = '';
    }
    open = limit(open + last);
  }
  if (open !== '') yield open;
}

function* bytesOf(path: string, file: string): Generator<Buffer> {
  let handle: number | undefined;
  try {
    if (!statSync(path).isFile()) throw new Error('it is not a regular file');
    handle = openSync(path, 'r');
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size = readSync(handle, buffer); size > 0; size = readSync(handle, buffer)) yield buffer.subarray(0, size);
  } catch (cause) {
    const message = `The file cannot be read (${messageOf(cause)})`;
    throw new BlockedError({ file, message, fix: 'Check its permissions.' }, { cause });
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** Some tools declare one encoding and write UTF-8. Text in another encoding is hardly ever valid UTF-8 too. */
function encodingOf(bytes: () => Iterable<Buffer>): string {
  const [start = Buffer.alloc(0)] = bytes();
  const wide = wideEncodingOf(start);
  if (wide) return wide;
  const declared = DECLARATION.exec(start.toString('latin1', 0, 1024))?.[1];
  return declared === undefined || /^utf-?(?:8|16)/i.test(declared) || isUtf8(bytes()) ? 'utf-8' : declared;
}

function isUtf8(pieces: Iterable<Buffer>): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (const piece of pieces) decoder.decode(piece, { stream: true });
    return true;
  } catch {
    return false;
  }
}

function decoderFor(encoding: string, file: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch (cause) {
    const message = `The report is in the encoding ${encoding}, which cannot be read`;
    throw new BlockedError({ file, message, fix: 'Have the command write UTF-8.' }, { cause });
  }
}

/** A place to end a chunk that is not inside a colour code, an entity, a line break or an accented letter. */
function safeEnd(text: string): number {
  const tail = text.slice(-MAX_CARRIED_LENGTH);
  const last = Math.max(...['\n', '>', '"'].map((mark) => tail.lastIndexOf(mark)));
  return last < 0 ? text.length : text.length - tail.length + last + 1;
}

function plain(text: string): string {
  return stripVTControlCharacters(text)
    .replaceAll('\0', '')
    .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)))
    .normalize('NFC');
}
