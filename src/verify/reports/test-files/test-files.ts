import { resolve } from 'node:path';
import { isTestFile } from '../../../domain/file-kinds.js';
import type { TestResult } from '../../../domain/verification.js';
import { relativePath } from '../../../system/paths.js';
import type { TestReport } from '../report.js';
import type { RepositoryFiles } from '../repository-files.js';
import { classLocator } from './classes.js';
import { goLocator } from './go.js';
import { type Locator, nearestTo, type Place, remembered } from './locator.js';
import { NodeTests } from './node.js';
import { rustLocator } from './rust.js';
import { JAVASCRIPT_FILE, leadingSuites, suiteTitlesIn } from './titles.js';

const MAX_NAME_LENGTH = 1000;

/** Gives each test the file that defines it, where that can be known. */
export class TestFiles {
  readonly #locators: Locator[];
  readonly #suiteTitlesOf: (path: string) => string[];
  #nodeTests: Promise<NodeTests> | undefined;

  constructor(readonly files: RepositoryFiles) {
    this.#locators = [goLocator(files), classLocator(files), rustLocator(files)];
    this.#suiteTitlesOf = remembered((path) => suiteTitlesIn(files.textOf(path)));
  }

  /** Turns the `path` of each case of one report into a file of the repository, or takes it away. */
  async locate({ tests, tap }: TestReport, reportFile: string): Promise<void> {
    const { root, cwd } = this.files.paths;
    const report = relativePath(root, resolve(cwd, reportFile));
    const isOfNode = (test: TestResult): boolean => tap?.isOfNode ?? hasClassOfNode(test);
    const timesRun = new Map<string, number>();
    for (const { name } of tests.filter(isOfNode)) timesRun.set(name, (timesRun.get(name) ?? 0) + 1);
    for (const test of tests) {
      const stated = this.#named([test.path]);
      let place: Place | undefined;
      if (stated) place = { path: stated };
      else if (isOfNode(test)) place = await this.#inNodeTests(test, timesRun.get(test.name) ?? 1);
      else place = tap ? this.#inOutermostTitle(test) : await this.#byOwner(test, report);
      if (test.status === 'failed' && place && place.path !== this.#named([test.path, ...namesOf(test)]))
        test.isPathInferred = true;
      test.path = place?.path;
      if (place?.line !== undefined) test.line ??= place.line;
      if (!tap && !isOfNode(test)) this.#addParents(test);
    }
  }

  async #byOwner(test: TestResult, report: string): Promise<Place | undefined> {
    for (const locator of this.#locators) {
      const place = locator.fits(test) ? await locator.find(test, report) : undefined;
      if (place) return place;
    }
    const named = this.#named(namesOf(test));
    if (named) return { path: named };
    // The runner may have run in a folder below the command's.
    for (const name of [test.path, test.classname || test.name].flatMap(fileNamesIn)) {
      const path =
        name.includes('/') || isTestFile(name) ? nearestTo(report, await this.files.endingIn(name)) : undefined;
      if (path) return { path };
    }
    return undefined;
  }

  async #inNodeTests(test: TestResult, timesRun: number): Promise<Place | undefined> {
    // These are the runner's words for a file that does not load, which it names in place of a test.
    const unloaded = test.message === 'test failed' ? this.files.paths.locate(test.name) : undefined;
    if (unloaded) return { path: unloaded };
    this.#nodeTests ??= NodeTests.of(this.files);
    const nodeTests = await this.#nodeTests;
    const isWritten = nodeTests.isTitle(test.suites[0] ?? test.name);
    return nodeTests.find(test, timesRun) ?? (isWritten ? undefined : this.#inOutermostTitle(test));
  }

  /** A title that reads like a path may only be about that file, unless it is a test file. */
  #inOutermostTitle({ suites, name }: TestResult): Place | undefined {
    const [outermost = ''] = (suites[0] ?? name).split(' > ', 1);
    const path = isTestFile(outermost) ? this.files.paths.locate(outermost) : undefined;
    return path === undefined ? undefined : { path };
  }

  #named(names: readonly (string | undefined)[]): string | undefined {
    for (const name of names.flatMap(fileNamesIn)) {
      const path = this.files.paths.locate(name);
      if (path) return path;
    }
    return undefined;
  }

  #addParents(test: TestResult): void {
    const { name, classname, suites, path = '' } = test;
    if (!JAVASCRIPT_FILE.test(path) || suites.length > 1) return;
    const parents = leadingSuites(classname === name ? name : `${classname} `, this.#suiteTitlesOf(path));
    if (parents.length > 0) test.parents = parents;
  }
}

/** Node's runner gives every test the class "test". So does pytest, for a file `test.py`. */
function hasClassOfNode({ classname, suites }: TestResult): boolean {
  return classname === 'test' && suites[0] !== 'pytest';
}

/** Most runners put the file's path in one of the names. A test's own name is one where its file failed to load. */
function namesOf({ classname, suites, name, status }: TestResult): string[] {
  return [classname, ...suites, ...(status === 'failed' || name.includes('/') ? [name] : [])];
}

/** The paths that a name may stand for. pytest writes a path with dots, followed by the class. */
function fileNamesIn(name: string | undefined): string[] {
  if (!name || name.length > MAX_NAME_LENGTH) return [];
  const steps = /^[\w.-]+$/.test(name) ? name.split('.') : [];
  const modules = steps.map((_, cut) => `${steps.slice(0, steps.length - cut).join('/')}.py`);
  return [...(name.includes('.') ? [name] : []), ...modules];
}
