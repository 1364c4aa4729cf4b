import { type Piece, splice } from './mixed-files.js';
import { type Calls, judges, onlyBuilds } from './purposes.js';

const MAKE_CALL = /(?:\bmake|\$[({]MAKE[)}])(?![\w.-])([^;&|<>#\n]*)/g;
/** Words of a call whose content is no target, though it may hold spaces. */
const VALUE = /\$+\([^()]*\)|`[^`]*`|="[^"]*"|='[^']*'/g;
const VARIABLE = /^(?:(?:export|override)\s+)?(\w+)\s*[:?+]*=/;
const DEFAULT_GOAL = /^\.DEFAULT_GOAL\s*[:?]*=(.*)/gm;
const FILE_NAME = /[./%]/;
const OUTPUT = /\s-o\s*(\S+)/g;
const COMPILER = /\t@?(?:\$[({](?:CC|CXX|LD)[)}]|g?cc|[gc]\+\+|clang\S*) /;

/** A rule, or a line of another kind, which has no targets. */
interface Rule extends Piece {
  targets: string[];
  needed: string[];
}

/** The text of each rule of a Makefile that the lines call, and of those that these need, but for builds. */
export function calledRules(calls: Calls, makefile: string): string[] {
  return called(calls, makefile).map(({ text }) => text.replace(/^#.*/gm, '').trim());
}

/** The Makefile `code`, with the rules that either side calls as `exam` has them. */
export function withCalledRules(calls: Calls, code: string, exam: string): string {
  const [own, other] = [rulesOf(code), rulesOf(exam)];
  const names = new Set([code, exam].flatMap((makefile) => called(calls, makefile)).map(({ name }) => name));
  const [goal] = called({ steps: ['make'], inner: [] }, exam).filter(({ name }) => names.has(name));
  // The exam's rules know a build or a variable by the name that it has on their side.
  const targets = new Set(own.flatMap((rule) => rule.targets));
  for (const rule of other) if (rule.name && !rule.targets.some((target) => targets.has(target))) names.add(rule.name);
  const ending = goal ? `.DEFAULT_GOAL := ${goal.targets[0]}\n` : '';
  return missingVariables(code, exam) + splice(own, other, names) + ending;
}

/** The definitions of what `exam` uses and `code` never names. They are made lazy, so that they can go first. */
function missingVariables(code: string, exam: string): string {
  const known = new Set(code.match(/\w+/g));
  const used = new Set(exam.match(/(?<=\$[({])\w+/g));
  return rulesOf(exam)
    .filter(({ text }) => {
      const name = VARIABLE.exec(text)?.[1] ?? '';
      return used.has(name) && !known.has(name);
    })
    .map(({ text }) => `${text.replace(/^([^=:]*):+=/, '$1=')}\n`)
    .join('');
}

function called({ steps, inner }: Calls, makefile: string): Rule[] {
  const rules = rulesOf(makefile);
  const mayJudge = (target: string): boolean => !builds(target, rulesFor(target, rules));
  const byDefault = defaultGoals(makefile, rules).filter(mayJudge);
  const named = (lines: readonly string[]): string[] =>
    lines.flatMap(callsIn).flatMap((given) => (given.length > 0 ? given : byDefault));
  const targets = new Set([...named(steps), ...named(inner).filter(mayJudge)]);
  const found = new Set<Rule>();
  for (const target of targets) {
    for (const rule of rulesFor(target, rules)) {
      found.add(rule);
      for (const next of rule.needed.filter(mayJudge)) targets.add(next);
    }
  }
  return [...found];
}

function defaultGoals(makefile: string, rules: readonly Rule[]): string[] {
  const named = [...makefile.matchAll(DEFAULT_GOAL)].at(-1)?.[1];
  const targets = rules.flatMap((rule) => rule.targets).filter((target) => !/^\.|%/.test(target));
  return named === undefined ? targets.slice(0, 1) : wordsOf(named);
}

/** A task without a rule of its own may have one with a pattern, such as `test-%`. */
function rulesFor(target: string, rules: readonly Rule[]): Rule[] {
  const own = rules.filter(({ targets }) => targets.includes(target));
  if (own.length > 0 || FILE_NAME.test(target)) return own;
  const fits = ([start = '', end]: string[]): boolean =>
    end !== undefined && target.startsWith(start) && target.endsWith(end);
  return rules.filter(({ targets }) => targets.some((pattern) => fits(pattern.split('%'))));
}

/** A rule that builds is part of the code. One that compiles a test program lists the code's files, so it builds too. */
function builds(target: string, rules: readonly Rule[]): boolean {
  const recipes = rules.map(({ text }) => text).join('\n');
  const isOutput = [...recipes.matchAll(OUTPUT)].some(([, file]) => file === target || file === '$@');
  if (judges(target)) return isOutput && COMPILER.test(recipes);
  return onlyBuilds(target) || FILE_NAME.test(target) || isOutput || recipes.includes('$@');
}

function rulesOf(makefile: string): Rule[] {
  return makefile.split(/(?<!\\\r?)\n(?=[^\s#])/).map((text) => {
    const [, names = '', needed = ''] = /^([^:=\n#]+):(?!:*=)(.*)/.exec(text.replace(/\\\r?\n/g, ' ')) ?? [];
    const targets = wordsOf(names);
    return { name: targets.join(' '), text, targets, needed: wordsOf(needed) };
  });
}

/** The targets of each call of make: its words, without options and variables. */
function callsIn(text: string): string[][] {
  return [...text.matchAll(MAKE_CALL)].map(([, words = '']) =>
    wordsOf(words.replace(VALUE, '=').replace(/["'()]/g, '')).filter((word) => !/^-|=|^\d+$/.test(word)),
  );
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
