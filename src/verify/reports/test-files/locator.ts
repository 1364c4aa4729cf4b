import type { TestResult } from '../../../domain/verification.js';

/** Where a test is defined. */
export interface Place {
  path: string;
  line?: number;
}

/** Finds the tests of one language in the repository's sources. It gives nothing rather than a guess. */
export interface Locator {
  /** Whether the test's names have this language's form. */
  fits(test: TestResult): boolean;
  /** `report` is the path of the test's report, from the root. */
  find(test: TestResult, report: string): Promise<Place | undefined>;
}

/** The item of a list that has just one. */
export function onlyOne<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** Of the files that fit, the one that shares most folders with the report, as in a build of several modules. */
export function nearestTo(report: string, paths: readonly string[]): string | undefined {
  const folders = report.split('/');
  const shared = paths.map((path) => path.split('/').findIndex((step, at) => step !== folders[at]));
  return onlyOne(paths.filter((_, at) => shared[at] === Math.max(...shared)));
}

/** The first group of each match of a global pattern, with its line. */
export function* matchesIn(source: string, pattern: RegExp): Generator<[string, number]> {
  let [line, counted] = [1, 0];
  for (const match of source.matchAll(pattern)) {
    line += source.slice(counted, match.index).split('\n').length - 1;
    counted = match.index;
    yield [match[1] ?? '', line];
  }
}

/** A function that works out its result once for each key. */
export function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}
