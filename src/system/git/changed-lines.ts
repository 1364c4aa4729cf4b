import type { ChangedFile } from '../../domain/change.js';
import type { Git } from './git.js';
import { type Hunk, hunksBetween, movedLine, touches } from './hunks.js';
import { SUBMODULE_MODE } from './trees.js';

const WHOLE_FILE: Hunk = { oldStart: 0, oldLines: 0, newStart: 1, newLines: Number.MAX_SAFE_INTEGER };

/** The lines of a diff. A file is compared only once it is asked about. */
export class ChangedLines {
  readonly #byNewPath: Map<string | undefined, ChangedFile>;
  readonly #byOldPath: Map<string | undefined, ChangedFile>;
  readonly #hunks = new Map<ChangedFile, Promise<Hunk[]>>();

  constructor(
    readonly git: Git,
    files: readonly ChangedFile[],
  ) {
    this.#byNewPath = new Map(files.map((file) => [file.after?.path, file]));
    this.#byOldPath = new Map(files.map((file) => [file.before?.path, file]));
  }

  /** Whether the diff adds or changes one of these lines; without a line, whether it touches the file. */
  async includes(path: string, first?: number, last?: number): Promise<boolean> {
    const file = this.#byNewPath.get(path);
    if (!file) return false;
    return first === undefined || touches(await this.#hunksOf(file), first, last);
  }

  /** Where a line of the old side is on the new one. */
  async follow(path: string, line: number): Promise<number> {
    const file = this.#byOldPath.get(path);
    return file?.after ? movedLine(await this.#hunksOf(file), line) : line;
  }

  #hunksOf(file: ChangedFile): Promise<Hunk[]> {
    const { before, after } = file;
    if (!after || after.mode === SUBMODULE_MODE) return Promise.resolve([]);
    if (!before || before.mode === SUBMODULE_MODE) return Promise.resolve([WHOLE_FILE]);
    const hunks = this.#hunks.get(file) ?? hunksBetween(this.git, before.blob, after.blob);
    this.#hunks.set(file, hunks);
    return hunks;
  }
}
