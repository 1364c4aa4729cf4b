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
  async locate({ tests, hasOnlyTitles }: TestReport, reportFile: string): Promise<void> {
    const { root, cwd } = this.files.paths;
    const report = relativePath(root, resolve(cwd, reportFile));
    const isTitled = (test: TestResult): boolean => hasOnlyTitles || isOfNodeRunner(test);
    const namesakes = namesakesAmong(tests.filter(isTitled));
    for (const test of tests) {
      const stated = this.#named([test.path]);
      const named = stated ?? (isTitled(test) && test.status !== 'failed' ? undefined : this.#named(namesOf(test)));
      let place: Place | undefined;
      if (stated) place = { path: stated };
      else if (isTitled(test)) place = await this.#byTitles(test, namesakes.has(test));
      else place = await this.#byOwner(test, named, report);
      test.path = place?.path;
      if (place?.line !== undefined) test.line ??= place.line;
      if (test.status === 'failed' && place && place.path !== named) test.isPathInferred = true;
      if (!isTitled(test)) this.#addParents(test);
    }
  }

  async #byOwner(test: TestResult, named: string | undefined, report: string): Promise<Place | undefined> {
    for (const locator of this.#locators) {
      const place = locator.fits(test) ? await locator.find(test, report) : undefined;
      if (place) return place;
    }
    if (named) return { path: named };
    // The runner may have run in a folder below the command's.
    for (const name of [test.path, test.classname || test.name].flatMap(fileNamesIn)) {
      const path =
        name.includes('/') || isTestFile(name) ? nearestTo(report, await this.files.endingIn(name)) : undefined;
      if (path) return { path };
    }
    return undefined;
  }

  /** A title that reads like a path may be about that file. It stands for the file only where the runner wrote it. */
  async #byTitles(test: TestResult, hasNamesake: boolean): Promise<Place | undefined> {
    this.#nodeTests ??= NodeTests.of(this.files);
    const nodeTests = await this.#nodeTests;
    const [outermost = ''] = (test.suites[0] ?? test.name).split(' > ', 1);
    const isPath = outermost.includes('.') && !nodeTests.isTitle(outermost);
    const file = isPath ? this.files.paths.locate(outermost) : undefined;
    // These are the words of Node's runner for a file that does not load.
    if (file && (isTestFile(file) || test.message === 'test failed')) return { path: file };
    return nodeTests.find(test, hasNamesake);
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
function isOfNodeRunner({ classname, suites }: TestResult): boolean {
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

function namesakesAmong(tests: readonly TestResult[]): Set<TestResult> {
  const byName = new Map<string, TestResult>();
  const namesakes = new Set<TestResult>();
  for (const test of tests) {
    const key = test.suites.length === 0 ? test.name : [...test.suites, test.name].join('\n');
    const first = byName.get(key);
    if (first) namesakes.add(first).add(test);
    else byName.set(key, test);
  }
  return namesakes;
}
