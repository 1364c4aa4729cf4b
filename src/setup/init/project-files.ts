import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isHidden } from '../../system/find-files.js';
import { relativePath } from '../../system/paths.js';
import { readTextFile } from '../../system/text-file.js';

const MAX_FILES = 5000;
const MAX_FILE_BYTES = 1024 * 1024;
const NEVER_SOURCE = /^(?:venv|dist|build|target|vendor|artifacts|__pycache__|site-packages)$/;

/** The files of the project that is being set up. Paths are from its folder, which may lie below the repository's root. */
export class ProjectFiles {
  /** The nearest files first, and not all of a huge tree. */
  readonly list: string[] = [];

  constructor(
    readonly folder: string,
    readonly root: string,
  ) {
    const folders = ['.'];
    for (const inner of folders) {
      if (this.list.length > MAX_FILES) break;
      for (const entry of readdirSync(join(folder, inner), { withFileTypes: true })) {
        if (!isHidden(entry.name) && !NEVER_SOURCE.test(entry.name))
          (entry.isDirectory() ? folders : this.list).push(posix.join(inner, entry.name));
      }
    }
  }

  readonly has = (file: string): boolean => existsSync(join(this.folder, file));

  /** Empty where the file is missing or cannot be read. */
  readonly read = (file: string): string => {
    try {
      return statSync(join(this.folder, file)).size <= MAX_FILE_BYTES ? readTextFile(this.folder, file) : '';
    } catch {
      return '';
    }
  };

  /** The path that a workflow has for a file. */
  fromRoot(file: string): string {
    return relativePath(this.root, join(this.folder, file));
  }

  atRoot(file: string): string {
    return relativePath(this.folder, join(this.root, file));
  }

  /** The first of these files whose text fits, in the project's folder or else at the root, as a path from the root. */
  pinIn(candidates: Record<string, (text: string) => boolean>): string | undefined {
    for (const place of ['.', this.atRoot('.')]) {
      const found = Object.entries(candidates).find(([file, fits]) => fits(this.read(posix.join(place, file))));
      if (found) return this.fromRoot(posix.join(place, found[0]));
    }
    return undefined;
  }
}
