import { groupBy } from '../../../domain/lists.js';
import type { TestResult } from '../../../domain/verification.js';
import type { RepositoryFiles } from '../repository-files.js';
import { onlyOne, type Place } from './locator.js';
import { JAVASCRIPT_FILE, titlesIn } from './titles.js';

type Titled = Required<Place> & { title: string };

/** Finds the tests of Node's runner by their titles, for the reports in which it names no file. */
export class NodeTests {
  readonly #byTitle: Map<string, Titled[]>;
  readonly #sources: Set<string>;

  static async of(files: RepositoryFiles): Promise<NodeTests> {
    const scripts = (await files.all()).filter((path) => JAVASCRIPT_FILE.test(path));
    const titled = scripts.flatMap((path) => {
      const source = files.textOf(path);
      return /['"]node:test['"]/.test(source) ? [[path, titlesIn(source)] as const] : [];
    });
    return new NodeTests(files, new Map(titled));
  }

  private constructor(
    readonly files: RepositoryFiles,
    sources: ReadonlyMap<string, Omit<Titled, 'path'>[]>,
  ) {
    const titled = [...sources].flatMap(([path, titles]) => titles.map((found) => ({ ...found, path })));
    this.#byTitle = groupBy(titled, ({ title }) => title);
    this.#sources = new Set(sources.keys());
  }

  /** Whether some file has a test or suite of this title. */
  isTitle(title: string): boolean {
    return this.#byTitle.has(title);
  }

  /** `hasNamesake` says that the report has another test with the same titles, whose title may be computed. */
  find(test: TestResult, hasNamesake: boolean): Place | undefined {
    const written = [...test.suites, test.name].flatMap((title) => {
      const places = this.#byTitle.get(title.trim());
      return places ? [new Set(places.map(({ path }) => path))] : [];
    });
    const fitting = [...(written[0] ?? [])].filter((path) => written.every((paths) => paths.has(path)));
    const stack = this.#stackOf(test);
    const inStack = onlyOne(fitting.filter((path) => stack.includes(path)));
    const isCertain = !hasNamesake && stack.length === 0;
    const path = inStack ?? (isCertain ? onlyOne(fitting) : onlyOne(stack));
    if (path === undefined) return undefined;
    return { path, line: onlyOne((this.#byTitle.get(test.name) ?? []).filter((one) => one.path === path))?.line };
  }

  /** The files with tests that a failure's stack passes through. */
  #stackOf({ output = '' }: TestResult): string[] {
    const frames = output
      .split('\n')
      .flatMap((line) => /^\s*at (?:.*\()?([^()]+):\d+:\d+\)?(?: \{)?$/.exec(line)?.[1] ?? []);
    const paths = frames.flatMap((frame) => this.files.paths.locate(frame) ?? []);
    return [...new Set(paths)].filter((path) => this.#sources.has(path));
  }
}
