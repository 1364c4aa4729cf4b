import { isTestFile } from '../../domain/file-kinds.js';
import { functionName, ownName, type TestSelection } from '../../domain/test-selection.js';
import { escapePattern, shellWord } from '../../domain/text.js';
import type { TestResult } from '../../domain/verification.js';
import type { TestRunner } from '../../syntax/test-runners.js';

/** Beyond this, a pattern of names would be too long for a command line, and whole files run. */
const MAX_NAMES = 50;

/** What narrows a runner's command. */
export interface RunnerArguments {
  /** They go last. */
  append: string[];
  /** They go right after this word, for a runner that takes no flag after a file. */
  insert?: { after: string; words: string[] };
  /** Whether a word of the command names tests, which these take the place of. */
  replaces?(word: string): boolean;
}

interface Wanted {
  tests: readonly TestResult[];
  /** Relative to the runner's folder. Empty where the file of any test is not known. */
  files: string[];
  /** Empty where whole files are wanted. */
  named: readonly TestResult[];
  /** The command's own words. */
  given: readonly string[];
}

const NARROWERS: Record<TestRunner, (wanted: Wanted) => RunnerArguments> = {
  vitest: ({ files, named }) => byFiles(files, [...flag('-t', patternOf(named.map(ownName))), '--passWithNoTests']),
  jest: ({ files, named }) =>
    byFiles(files, [
      ...flag('-t', patternOf(named.map(ownName))),
      '--passWithNoTests',
      ...(files.length > 0 ? ['--runTestsByPath'] : []),
    ]),
  mocha: ({ files, named }) => byFiles(files, flag('--grep', patternOf(named.map(ownName)))),
  // Without the dot, bun takes a path for a filter on the names of files.
  bun: ({ files, named }) =>
    byFiles(
      files.map((file) => `./${file}`),
      flag('-t', patternOf(named.map(ownName))),
    ),
  node({ files, named }) {
    // Node 20 holds each enclosing test to the pattern as well.
    const pattern = patternOf(named.flatMap(({ suites, name }) => [...suites, name]));
    return {
      ...byFiles(files, []),
      insert: { after: '--test', words: pattern ? [`--test-name-pattern=${pattern}`] : [] },
    };
  },
  pytest: ({ files, named }) => byFiles(files, flag('-k', functionsOf(named).join(' or '))),
  go({ tests, given }) {
    const separator = given[0]?.endsWith('gotestsum') && !given.includes('--') ? ['--'] : [];
    // Go cannot be told a file, so its tests are always named.
    const pattern = functionsOf(tests).join('|');
    return {
      append: [...separator, ...packagesOf(tests), ...flag('-run', pattern && `^(${pattern})$`)],
      replaces: (word) => /^\.(?:$|\/)|\.\.\.$/.test(word),
    };
  },
  maven({ tests, named }) {
    const isByMethod = functionsOf(named).length > 0 && tests.every(({ classname }) => !classname.includes('$'));
    const names = tests.map((test) =>
      isByMethod ? `${test.classname}#${functionName(test)}` : test.classname.replace(/\$.*/, ''),
    );
    return {
      append: [`-Dtest=${[...new Set(names)]}`, '-Dsurefire.failIfNoSpecifiedTests=false', '-DfailIfNoTests=false'],
    };
  },
  nextest({ tests, named }) {
    const sets =
      named.length > 0 ? named.map(({ name }) => `test(=${name})`) : packagesOf(tests).map((id) => `binary_id(=${id})`);
    return { append: [], insert: { after: 'run', words: ['-E', sets.join(' | '), '--no-tests=pass'] } };
  },
};

/** Nothing where the tests cannot be named to this runner. `relative` gives a test's path as the runner needs it. */
export function runnerArguments(
  runner: TestRunner,
  { tests, wholeFiles }: TestSelection,
  given: readonly string[],
  relative: (path: string) => string,
): RunnerArguments | undefined {
  const files = filesOfTests(tests).map(relative);
  const named = wholeFiles || tests.length > MAX_NAMES ? [] : tests;
  const needsPackages = runner === 'go' || runner === 'maven' || runner === 'nextest';
  const isNameable = needsPackages
    ? tests.every(({ classname }) => /^[\w$.:/-]+$/.test(classname))
    : files.length + named.length > 0;
  return isNameable ? NARROWERS[runner]({ tests, files, named, given }) : undefined;
}

/** Fills in `verify[].only`. Nothing where it asks for what the report did not say. */
export function fillOnly(
  template: string,
  { tests }: TestSelection,
  relative: (path: string) => string,
): string | undefined {
  // Go reads a slash in a pattern as the start of a subtest's.
  const names = tests.map((test) =>
    /^(?:Test|Example|Fuzz)\w*\//.test(test.name) ? (functionName(test) ?? '') : ownName(test),
  );
  const values: Record<string, string[]> = {
    files: filesOfTests(tests).map(relative),
    packages: tests.every(({ classname }) => classname) ? packagesOf(tests) : [],
    pattern: new Set(names).size > MAX_NAMES ? ['.'] : [patternOf(names)],
  };
  const placeholder = /(["']?)\{\{\s*(files|packages|pattern)\s*\}\}\1/g;
  if ([...template.matchAll(placeholder)].some(([, , name = '']) => values[name]?.length === 0)) return undefined;
  return template.replace(placeholder, (_match, _quote, name: string) => (values[name] ?? []).map(shellWord).join(' '));
}

function byFiles(files: readonly string[], flags: readonly string[]): RunnerArguments {
  const namesTests = (word: string): boolean => {
    const path = word.replace(/^\.\/|\/$/g, '');
    return (
      /[*{]/.test(path) ||
      path === '.' ||
      files.some((file) => `/${file}/`.includes(`/${path}/`)) ||
      isTestFile(path) ||
      isTestFile(`${path}/`)
    );
  };
  return { append: [...flags, ...files], replaces: files.length > 0 ? namesTests : undefined };
}

function filesOfTests(tests: readonly TestResult[]): string[] {
  return tests.every(({ path }) => path) ? [...new Set(tests.flatMap(({ path }) => path ?? []))] : [];
}

function packagesOf(tests: readonly TestResult[]): string[] {
  return [...new Set(tests.map(({ classname }) => classname))];
}

/** Empty unless each has a function's name. */
function functionsOf(tests: readonly TestResult[]): string[] {
  const names = tests.map(functionName);
  return names.includes(undefined) ? [] : [...new Set(names.flatMap((name) => name ?? []))];
}

/** Runners match it against a test's name with its suites before it, so only its end is fixed. */
function patternOf(names: readonly string[]): string {
  return names.length === 0 ? '' : `(${[...new Set(names)].map(escapePattern).join('|')})$`;
}

function flag(name: string, value: string): string[] {
  return value === '' ? [] : [name, value];
}
