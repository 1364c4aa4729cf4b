import { createHash } from 'node:crypto';
import { type Dirent, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { byText } from '../domain/text.js';
import { MAX_FILE_BYTES } from './text-file.js';

/** A hash of the names and contents of all files below a folder, for where there is no git to ask. */
export function folderDigest(top: string, isLeftOut: (folder: string, name: string) => boolean): string {
  const hash = createHash('sha256');
  const folders = [top];
  for (const folder of folders) {
    for (const entry of entriesOf(folder).filter(({ name }) => !isLeftOut(folder, name))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) folders.push(path);
      else if (entry.isFile() || entry.isSymbolicLink()) {
        hash
          .update(`${path.slice(top.length)}\0`)
          .update(contentOf(path, entry.isSymbolicLink()))
          .update('\0');
      }
    }
  }
  return hash.digest('hex');
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => byText(a.name, b.name));
  } catch {
    // What this process cannot read, the agent that it starts cannot read either.
    return [];
  }
}

/** A very large file, such as a model's weights, is known by its size and time. */
function contentOf(path: string, isLink: boolean): Buffer | string {
  try {
    if (isLink) return readlinkSync(path);
    const { size, mtimeMs } = statSync(path);
    return size > MAX_FILE_BYTES ? `${size} ${mtimeMs}` : readFileSync(path);
  } catch {
    return 'unreadable';
  }
}
