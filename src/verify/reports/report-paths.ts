import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isFile, isInside, relativePath } from '../../system/paths.js';

const MAX_PATH_LENGTH = 4096;
const MAX_STEPS = 64;
const MAX_REMEMBERED = 10_000;

/** Where a command ran. Reports name files in many ways, and differently in each checkout. */
export class ReportPaths {
  readonly #found = new Map<string, string | undefined>();
  readonly #spellings: string[];

  constructor(
    readonly root: string,
    readonly cwd: string,
  ) {
    this.#spellings = [`${pathToFileURL(root).href}/`, `${root}/`, `${root}\\`];
  }

  /** Text without the path of the checkout, so that it reads the same in each. */
  neutral(text: string): string {
    return this.#spellings.reduce((rest, spelling) => rest.replaceAll(spelling, ''), text);
  }

  /** The file of the repository that `name` stands for, relative to the root. */
  locate(name: string): string | undefined {
    if (this.#found.size >= MAX_REMEMBERED) this.#found.clear();
    if (!this.#found.has(name)) this.#found.set(name, this.#search(name));
    return this.#found.get(name);
  }

  #search(name: string): string | undefined {
    if (name.length > MAX_PATH_LENGTH) return undefined;
    // A tool in a container saw the repository under another folder, so ever shorter ends are tried.
    const steps = name.split(/[\\/]/).slice(-MAX_STEPS);
    const ends =
      isAbsolute(name) && !isInside(this.root, name) ? steps.map((_, at) => steps.slice(at).join('/')) : [name];
    const path = ends
      .flatMap((end) => [resolve(this.cwd, end), resolve(this.root, end)])
      .find((candidate) => isInside(this.root, candidate) && isFile(candidate));
    return path && relativePath(this.root, path);
  }
}
