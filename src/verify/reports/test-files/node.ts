import { groupBy } from '../../../domain/lists.js';
import type { TestResult } from '../../../domain/verification.js';
import type { RepositoryFiles } from '../repository-files.js';
import { onlyOne, type Place } from './locator.js';
import { JAVASCRIPT_FILE, titlesIn } from './titles.js';

const BODY_FRAME = /at (?:async )?TestContext\.\S+ \((.+):\d+:\d+\)/g;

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

  /** `timesRun` is how many cases of the report have this test's name. More than are written means a computed title. */
  find(test: TestResult, timesRun: number): Place | undefined {
    const named = this.#byTitle.get(test.name) ?? [];
    const written = [...test.suites, test.name].flatMap((title) => {
      const places = this.#byTitle.get(title.trim());
      return places ? [new Set(places.map(({ path }) => path))] : [];
    });
    const fitting = [...(written[0] ?? [])].filter((path) => written.every((paths) => paths.has(path)));
    const isAccountedFor = named.length === 0 || timesRun <= named.length;
    const path = this.#fileOfBody(test) ?? (isAccountedFor ? onlyOne(fitting) : undefined);
    return path === undefined ? undefined : { path, line: onlyOne(named.filter((one) => one.path === path))?.line };
  }

  /** The file of the test's own function, where a failure's stack shows it. The frames above it may be anywhere. */
  #fileOfBody({ output = '' }: TestResult): string | undefined {
    const frame = [...output.matchAll(BODY_FRAME)].at(-1)?.[1];
    const path = frame === undefined ? undefined : this.files.paths.locate(frame);
    return path !== undefined && this.#sources.has(path) ? path : undefined;
  }
}
