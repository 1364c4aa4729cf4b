import { join, posix } from 'node:path';
import { groupBy } from '../../domain/lists.js';
import type { Environment } from '../../system/environment.js';
import { Git } from '../../system/git/git.js';
import { isFile } from '../../system/paths.js';
import { readTextFile } from '../../system/text-file.js';
import type { ReportPaths } from './report-paths.js';

/** The files of a checkout that git does not ignore, for reports that name a file in part or not at all. */
export class RepositoryFiles {
  #all: Promise<string[]> | undefined;
  #byName: Map<string, string[]> | undefined;

  constructor(
    readonly paths: ReportPaths,
    readonly env: Environment,
  ) {}

  /** Their paths from the root. Git is asked only once they are needed. */
  all(): Promise<string[]> {
    this.#all ??= new Git(this.paths.root, this.env)
      .ask(['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
      .then((list = '') => [...new Set(list.split('\0'))].filter((path) => !/^$|(?:^|\/)node_modules\//.test(path)));
    return this.#all;
  }

  /** Those whose path is `end`, or ends with it after a slash. */
  async endingIn(end: string): Promise<string[]> {
    this.#byName ??= groupBy(await this.all(), (path) => posix.basename(path));
    const wanted = posix.normalize(end.replaceAll('\\', '/'));
    const named = this.#byName.get(posix.basename(wanted)) ?? [];
    return named.filter((path) => `/${path}`.endsWith(`/${wanted}`) && isFile(join(this.paths.root, path)));
  }

  /** A file that cannot be read is taken to hold no test. */
  textOf(path: string): string {
    try {
      return isFile(join(this.paths.root, path)) ? readTextFile(this.paths.root, path) : '';
    } catch {
      return '';
    }
  }
}
