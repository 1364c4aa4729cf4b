import { posix } from 'node:path';

/** A commit's whole id, in SHA-1 or SHA-256. */
export const COMMIT_ID: RegExp = /^[0-9a-f]{40,64}$/;

/** A file as git stores it. */
export interface FileVersion {
  /** Relative to the repository's root. */
  path: string;
  mode: string;
  /** The id of its content. */
  blob: string;
}

/** An added file has no `before`, a deleted one no `after`, and a renamed one has two paths. */
export interface ChangedFile {
  before?: FileVersion;
  after?: FileVersion;
}

/** What is judged: the working tree against a base commit. */
export interface Change {
  /** The repository's root, as a real path. */
  root: string;
  /** The working directory below the root: empty, or ending in a slash. */
  prefix: string;
  /** The commit that the working tree is compared with. */
  base: string;
  /** The newest commit of the base branch, whose policy applies. */
  baseTip: string;
  /** The commit that the verdict is about. */
  head: string;
  /** The git tree of the working tree, uncommitted work included. */
  tree: string;
  uncommitted: boolean;
  files: ChangedFile[];
  /** The messages of the change's commits. */
  messages: string[];
}

/** The paths that a changed file has or had. */
export function pathsOf({ before, after }: ChangedFile): string[] {
  return [...new Set([after?.path, before?.path])].filter((path) => path !== undefined);
}

/** The new path of each file that the change renamed, by its old one. */
export function renamesOf({ files }: Pick<Change, 'files'>): Map<string, string> {
  return new Map(
    files.flatMap(({ before, after }) =>
      before && after && before.path !== after.path ? [[before.path, after.path]] : [],
    ),
  );
}

/** A path of the working directory, as seen from the repository's root. */
export function fromRoot({ prefix }: Pick<Change, 'prefix'>, path: string): string {
  return posix.join(prefix, path);
}

/** A path of the repository, as seen from the working directory. */
export function fromWorkingDirectory({ prefix }: Pick<Change, 'prefix'>, path: string): string {
  return prefix === '' ? path : posix.relative(`/${prefix}`, `/${path}`);
}
