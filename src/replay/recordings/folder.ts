import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { mapStrings, valueAt } from '../../domain/json.js';
import { BlockedError, codeOf, messageOf, problemsOf } from '../../domain/problem.js';
import { writeFileAtomically } from '../../system/atomic-file.js';
import { parseDocument } from '../../system/documents/parse.js';
import { validate } from '../../system/documents/validate.js';
import { MAX_FILE_BYTES, readBytes, readTextFile } from '../../system/text-file.js';
import { type RecordedRequest, type Recording, recordingSchema, SCHEMA_VERSION } from './recording.js';

const MAX_RECORDINGS = 20_000;
const MAX_TOTAL_LENGTH = 256 * 1024 * 1024;
const HASH_LENGTH = 12;
const MAX_NAME_LENGTH = 40;
const FILE_NAME = /^[a-z\d-]+\.[\da-f]{12}\.json$/;
const RECORD_AGAIN = 'Write the recordings anew with: greenproof run --record';

/** A recording, and its file from the working directory. */
export type StoredRecording = Recording & { file: string };

/** The folder of recordings. Each call has a file of its own, so two branches that record other calls never conflict. */
export class RecordingFolder {
  readonly written = new Set<string>();

  constructor(
    readonly cwd: string,
    readonly path: string,
  ) {}

  async read(): Promise<StoredRecording[]> {
    const files = this.#files();
    if (files.length > MAX_RECORDINGS) throw this.#tooLarge(`${MAX_RECORDINGS} recordings`);
    const recordings: StoredRecording[] = [];
    let length = 0;
    for (const file of files) {
      const text = readTextFile(this.cwd, file);
      length += text.length;
      if (length > MAX_TOTAL_LENGTH) throw this.#tooLarge('256 MiB');
      recordings.push({ ...(await parseRecording(file, text)), file });
    }
    return recordings;
  }

  write(key: string, recording: Recording): void {
    const file = posix.join(this.path, `${nameOf(recording.request)}.${key.slice(0, HASH_LENGTH)}.json`);
    const text = `${JSON.stringify(recording, null, 2)}\n`;
    if (Buffer.byteLength(text) > MAX_FILE_BYTES)
      throw new BlockedError({
        file,
        message: 'This recording would be larger than 32 MiB',
        fix: 'Send less at once.',
      });
    try {
      mkdirSync(resolve(this.cwd, this.path), { recursive: true });
    } catch (cause) {
      throw this.#unusable(cause);
    }
    writeFileAtomically(resolve(this.cwd, file), text);
    this.written.add(file);
  }

  /** Removes the recordings that this run did not write, and says how many. No other file is touched. */
  prune(): number {
    const unused = this.#files().filter(
      (file) => !this.written.has(file) && readBytes(this.cwd, file).includes(SCHEMA_VERSION),
    );
    for (const file of unused) rmSync(resolve(this.cwd, file));
    return unused.length;
  }

  #files(): string[] {
    try {
      const names = readdirSync(resolve(this.cwd, this.path)).filter((name) => FILE_NAME.test(name));
      return names.sort().map((name) => posix.join(this.path, name));
    } catch (cause) {
      if (codeOf(cause) === 'ENOENT') return [];
      throw this.#unusable(cause);
    }
  }

  #unusable(cause: unknown): BlockedError {
    const message = `This cannot be used as the folder of recordings (${codeOf(cause) ?? messageOf(cause)})`;
    return new BlockedError({ file: this.path, message, fix: 'Name another in recordings.path.' }, { cause });
  }

  #tooLarge(limit: string): BlockedError {
    return new BlockedError({ file: this.path, message: `The folder holds more than ${limit}`, fix: RECORD_AGAIN });
  }
}

async function parseRecording(file: string, text: string): Promise<Recording> {
  try {
    const document = await parseDocument(file, text);
    const { value, problems = [] } = validate(recordingSchema, document);
    if (value && document.problems.length === 0) return value;
    throw new BlockedError([...document.problems, ...problems]);
  } catch (cause) {
    const [fault] = problemsOf(cause);
    const message = `This is not a recording: ${fault?.message}`;
    throw new BlockedError({ file, line: fault?.line, message, fix: RECORD_AGAIN }, { cause });
  }
}

/** The start of the last message, so that a reader of the diff sees which call a file is. */
function nameOf({ json, path }: RecordedRequest): string {
  const messages = ['messages', 'input', 'contents', 'prompt'].map((key) => valueAt(json, [key])).find(Boolean);
  const last: unknown = Array.isArray(messages) ? messages.at(-1) : messages;
  let longest = '';
  mapStrings(valueAt(last, ['content']) ?? valueAt(last, ['parts']) ?? last, (text) => {
    if (text.length > longest.length) longest = text;
  });
  const slug = (text: string): string =>
    (
      text
        .slice(0, MAX_NAME_LENGTH)
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? []
    ).join('-');
  return slug(longest) || slug(path) || 'call';
}
