import { escapePattern } from '../domain/text.js';
import { type TestResult, testLabel } from '../domain/verification.js';

/** What runners put between the names of a file, a class, a suite and a test. A test's parameters follow directly. */
const JOINT = /^(?: [>›] |::|[ ./#$+]|(?=[[(]))/;
const MAX_SUITES = 16;

/** How much of a test's full name a claim gives: its end, or only what is around it. */
type Fit = 'test' | 'suite';

/**
 * The tests that a claim names: by their whole name in one of the usual spellings, else by the end of their full name,
 * else as the members of a suite, a class, a file or a test with parameters.
 */
export function testsNamed<T extends { test: TestResult }>(wanted: string, candidates: readonly T[]): T[] {
  const name = spaced(wanted);
  const possible = withWordsOf(name, candidates);
  const exact = possible.filter(({ test }) => spellingsOf(test).includes(name));
  if (exact.length > 0) return exact;
  const fits = possible.map(({ test }) => fitsOf(name.replace(/^\.\//, ''), test));
  const best = fits.some((found) => found.includes('test')) ? 'test' : 'suite';
  return possible.filter((_, index) => fits[index]?.includes(best));
}

/** Spelling out every name of a large run is slow. A test can fit only if its names have each word of the claim. */
function withWordsOf<T extends { test: TestResult }>(wanted: string, candidates: readonly T[]): T[] {
  const words = wanted.replace(/\.py\b/, '').match(/[a-z\d]+/gi) ?? [];
  return candidates.filter(({ test: { name, classname, path = '', suites } }) => {
    const names = [name, classname, path, ...suites];
    return words.every((word) => names.some((one) => one.includes(word)));
  });
}

function spellingsOf(test: TestResult): string[] {
  const { name, classname, path } = test;
  const owners = [classname, path].filter((owner) => owner);
  const qualified = owners.flatMap((owner) => ['.', '::', ' ', ' > '].map((joint) => `${owner}${joint}${name}`));
  // Surefire prints the last form for JUnit 4.
  return [name, testLabel(test), ...qualified, `${name}(${classname})`].map(spaced);
}

function fitsOf(wanted: string, test: TestResult): Fit[] {
  const fits = fullNamesOf(test).flatMap((steps) => steps.flatMap((_, first) => fitFrom(wanted, steps, first) ?? []));
  // Where a runner joins titles with spaces and the file does not tell them apart, the claim says where they end.
  const joined = (text: string): string => spaced(text).replace(/ [>›] /g, ' ');
  const wholeNames = joined(wanted) === wanted ? [] : [test.name, `${test.classname} ${test.name}`];
  return wholeNames.map(joined).includes(joined(wanted)) ? [...fits, 'test'] : fits;
}

/** Whether a claim spells out these steps from `first` on, and how far. */
function fitFrom(wanted: string, steps: readonly string[], first: number): Fit | undefined {
  if (first > 0 && /^[[(]/.test(wanted)) return undefined;
  let rest = wanted;
  for (const [index, step] of steps.entries()) {
    if (index < first) continue;
    if (!rest.startsWith(step)) return undefined;
    rest = rest.slice(step.length);
    if (rest === '') return index === steps.length - 1 ? 'test' : 'suite';
    const joint = JOINT.exec(rest);
    if (!joint) return undefined;
    rest = rest.slice(joint[0].length);
  }
  return undefined;
}

/** A test's full names, each as its steps from the file, class or package inwards. */
function fullNamesOf(test: TestResult): string[][] {
  const { classname, path } = test;
  const parents = parentsOf(test);
  const inside = (owners: string[], between: string[]): string[][] =>
    owners.flatMap((owner) => ownStepsOf(test).map((own) => [owner, ...between, ...own]));
  const [, module, classes = ''] = /^([\w.-]+?)((?:\.[A-Z]\w*)*)$/.exec(classname) ?? [];
  const isClass = classname !== 'test' && classname !== path && /^[\w./:$+-]+$/.test(classname);
  const [outer = '', ...nested] = classname.split(/[$+]/);
  return [
    ...inside(endsOf(path ?? '', /\//g), parents),
    ...(isClass ? inside(endsOf(outer, /\/|\.(?![cm]?[jt]sx?$)|::/g), nested) : []),
    // pytest writes `tests/test_cart.py::TestCart` as `tests.test_cart.TestCart`.
    ...(isClass && module ? inside(endsOf(`${module.replaceAll('.', '/')}.py`, /\//g), classes.split('.')) : []),
  ].map((steps) => steps.flatMap((step) => spaced(step).split(/ [>›] /)).filter((step) => step !== ''));
}

/** The suites between a test's file and its own name. */
function parentsOf({ name, classname, suites, parents, label, path }: TestResult): string[] {
  if (parents) return parents;
  if (label !== undefined) return suites.slice(1);
  // Node's runner gives every test the class "test" or, in its later versions, the suites joined with dots.
  if (classname === 'test' || classname === suites.join('.')) return suites;
  if (name === classname) return suites.filter((suite) => name.startsWith(`${suite} `));
  return classname === path ? [] : [classname];
}

/** The steps of a test's own name, in each way to write them. */
function ownStepsOf(test: TestResult): string[][] {
  const own = withoutOwners(test);
  // Go writes the spaces of a subtest's name as underscores.
  if (/^(?:Test|Example|Fuzz)\w*\//.test(own)) {
    const [parent = '', ...subtests] = own.split('/');
    return [subtests, subtests.map((step) => step.replaceAll('_', ' '))].map((steps) => [parent, ...steps]);
  }
  if (/^\w+(?:::\w+)+$/.test(own)) return [own.split('::')];
  const [, bare = own, parameters = '', index = ''] = /^([\w.]+(?=\()|[^[]*[^[\s])(\(.*?\))?(\[.*)?$/s.exec(own) ?? [];
  return [[bare, parameters, index]];
}

/** TRX repeats the class in a test's name, and Jest's reporters repeat the suites, joined with spaces. */
function withoutOwners(test: TestResult): string {
  const { name, classname, suites } = test;
  if (name.startsWith(`${classname}.`)) return name.slice(classname.length + 1);
  if (name !== classname && suites.length > 0) return name;
  const steps = parentsOf(test).join(' > ').split(' > ').slice(-MAX_SUITES);
  for (const first of steps.keys()) {
    const prefix = new RegExp(`^${steps.slice(first).map(escapePattern).join('(?: > | )')} `).exec(name);
    if (prefix) return name.slice(prefix[0].length);
  }
  return name;
}

/** A name, and what is left of it after each separator: `a/b/c`, `b/c` and `c`. */
function endsOf(name: string, separator: RegExp): string[] {
  return [name, ...[...name.matchAll(separator)].map((match) => name.slice(match.index + match[0].length))];
}

function spaced(name: string): string {
  return name.normalize().replace(/\s+/g, ' ').trim();
}
