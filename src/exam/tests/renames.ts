import { groupBy, surplusOver } from '../../domain/lists.js';
import { functionName, ownName } from '../../domain/test-selection.js';
import type { TestResult } from '../../domain/verification.js';

/** The share of their words that two tests must have in common to be one test under two names. */
const MIN_SIMILARITY = 0.6;
const MAX_BODY_LENGTH = 4000;
/** Comparing takes the product of the two numbers. */
const MAX_COMPARED = 500;

/** The text of each test file that the change edits, on one side, by its path. */
export type Sources = ReadonlyMap<string, string>;

/** One side's tests that the other side does not have under the same name. */
export interface Unmatched {
  tests: readonly TestResult[];
  /** All tests of that run, whose names show where each one's text ends. */
  all: readonly TestResult[];
  sources: Sources;
}

/** Those of the base's tests that no new test of the head stands for. Each new test stands for at most one. */
export function withoutRenamed(old: Unmatched, now: Unmatched, renames: ReadonlyMap<string, string>): TestResult[] {
  const free = new Set(now.tests);
  function pairBy(
    tests: readonly TestResult[],
    keyOf: (test: TestResult, isOld: boolean) => string | undefined,
  ): TestResult[] {
    const groups = groupBy([...free], (test) => keyOf(test, false));
    groups.delete(undefined);
    return tests.filter((test) => {
      const twin = groups.get(keyOf(test, true))?.pop();
      return !(twin && free.delete(twin));
    });
  }
  const placeOf = ({ path, classname }: TestResult, isOld: boolean): string =>
    path === undefined ? classname : (isOld && renames.get(path)) || path;

  // It moved to another file or suite, or its parameters are spelled in another way.
  const unmoved = pairBy(old.tests, ownName);
  const unmatched = pairBy(unmoved, (test) => functionName(test));
  const [oldBodies, newBodies] = [bodiesOf({ ...old, tests: unmatched }), bodiesOf({ ...now, tests: [...free] })];
  const unlike = unmatched.filter((test) => {
    const twin = mostSimilar(
      oldBodies.get(test),
      [...newBodies].filter(([other]) => free.has(other)),
    );
    return !(twin && free.delete(twin));
  });
  // A row of a table has a name that is worked out, and no text of its own to compare.
  const isRow = (test: TestResult): boolean => !newBodies.has(test) || (functionName(test) ?? test.name) !== test.name;
  return pairBy(unlike, (test, isOld) => (isOld || isRow(test) ? placeOf(test, isOld) : undefined));
}

/** The words of each test whose name stands in an edited file: from there to the next test's name. */
function bodiesOf({ tests, all, sources }: Unmatched): Map<TestResult, string[]> {
  const bodies = new Map<TestResult, string[]>();
  for (const [path, text] of sources) {
    const isHere = (test: TestResult): boolean => (test.path ?? path) === path;
    const wanted = tests.slice(0, MAX_COMPARED).filter((test) => isHere(test) && !bodies.has(test));
    const starts = wanted.length === 0 ? [] : all.filter(isHere).flatMap((test) => nameIn(text, test)?.start ?? []);
    for (const test of wanted) {
      const name = nameIn(text, test);
      if (!name) continue;
      const end = starts.reduce(
        (next, start) => (start > name.start && start < next ? start : next),
        name.end + MAX_BODY_LENGTH,
      );
      bodies.set(test, wordPairs(text.slice(name.end, end)));
    }
  }
  return bodies;
}

/** Where a test's name is written. Jest puts the suites' titles before it, so ever shorter ends of it are tried. */
function nameIn(text: string, test: TestResult): { start: number; end: number } | undefined {
  const identifier = functionName(test);
  const words = ownName(test).split(' ');
  const titles = words.map((_, index) => words.slice(index).join(' '));
  const spellings = [
    ...titles.flatMap((title) => ["'", '"', '`'].map((quote) => quote + title + quote)),
    ...(identifier ? [` ${identifier}(`] : []),
  ];
  const found = spellings.find((spelling) => text.includes(spelling));
  return found === undefined ? undefined : { start: text.indexOf(found), end: text.indexOf(found) + found.length };
}

/** Tests share most single words, such as `assert` and `equal`. Neighbouring pairs tell them apart. */
function wordPairs(body: string): string[] {
  const words = body.match(/[\p{L}\p{N}_]+/gu) ?? [];
  return words.slice(1).map((word, index) => `${words[index]} ${word}`);
}

function mostSimilar(
  body: readonly string[] | undefined,
  candidates: readonly [TestResult, string[]][],
): TestResult | undefined {
  if (!body) return undefined;
  // A renamed test may also have grown, so only what it kept is counted.
  const kept = (other: readonly string[]): number =>
    1 - surplusOver(other, body, String).length / Math.max(1, body.length);
  const [best] = candidates.map(([test, other]) => ({ test, share: kept(other) })).sort((a, b) => b.share - a.share);
  return best && best.share >= MIN_SIMILARITY ? best.test : undefined;
}
