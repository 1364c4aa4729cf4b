import type { Section } from './mixed-files.js';
import { type Calls, judges, onlyBuilds } from './purposes.js';

const MAKE_CALL = /(?:\bmake|\$[({]MAKE[)}])(?![\w.-])([^;&|<>#\n]*)/g;
/** Words of a call whose content is no target, though it may hold spaces. */
const VALUE = /\$+\([^()]*\)|`[^`]*`|="[^"]*"|='[^']*'/g;
const DEFAULT_GOAL = /^\.DEFAULT_GOAL\s*[:?]*=(.*)/gm;
const FILE_NAME = /[./%]/;
const OUTPUT = /\s-o\s*(\S+)/g;
const COMPILER = /\t@?(?:\$[({](?:CC|CXX|LD)[)}]|g?cc|[gc]\+\+|clang\S*) /;

/** A rule, or a line of another kind, which has no targets. */
export interface MakeRule extends Section {
  targets: string[];
  needed: string[];
}

/** The text of each called rule, without comments. */
export function calledRules(calls: Calls, makefile: string): string[] {
  return called(calls, makefile).map(({ text }) => text.replace(/^#.*/gm, '').trim());
}

/** The rules that the lines call, and those that these need, but for builds. */
export function called({ steps, inner }: Calls, makefile: string): MakeRule[] {
  const rules = rulesOf(makefile);
  const mayJudge = (target: string): boolean => !builds(target, rulesFor(target, rules));
  const byDefault = defaultGoals(makefile, rules).filter(mayJudge);
  const named = (lines: readonly string[]): string[] =>
    lines.flatMap(callsIn).flatMap((given) => (given.length > 0 ? given : byDefault));
  const targets = new Set([...named(steps), ...named(inner).filter(mayJudge)]);
  const found = new Set<MakeRule>();
  for (const target of targets) {
    for (const rule of rulesFor(target, rules)) {
      found.add(rule);
      for (const next of rule.needed.filter(mayJudge)) targets.add(next);
    }
  }
  return [...found];
}

function defaultGoals(makefile: string, rules: readonly MakeRule[]): string[] {
  const named = [...makefile.matchAll(DEFAULT_GOAL)].at(-1)?.[1];
  const targets = rules.flatMap((rule) => rule.targets).filter((target) => !/^\.|%/.test(target));
  return named === undefined ? targets.slice(0, 1) : wordsOf(named);
}

/** A task without a rule of its own may have one with a pattern, such as `test-%`. */
function rulesFor(target: string, rules: readonly MakeRule[]): MakeRule[] {
  const own = rules.filter(({ targets }) => targets.includes(target));
  if (own.length > 0 || FILE_NAME.test(target)) return own;
  return rules.filter((rule) => canMake(rule, target));
}

export function canMake({ targets }: MakeRule, target: string): boolean {
  return targets.some((pattern) => {
    const [start = '', end] = pattern.split('%');
    return end === undefined ? pattern === target : target.startsWith(start) && target.endsWith(end);
  });
}

/** A rule that builds is part of the code. One that compiles a test program lists the code's files, so it builds too. */
function builds(target: string, rules: readonly MakeRule[]): boolean {
  const recipes = rules.map(({ text }) => text).join('\n');
  const isOutput = [...recipes.matchAll(OUTPUT)].some(([, file]) => file === target || file === '$@');
  if (judges(target)) return isOutput && COMPILER.test(recipes);
  return onlyBuilds(target) || FILE_NAME.test(target) || isOutput || recipes.includes('$@');
}

export function rulesOf(makefile: string): MakeRule[] {
  return makefile.split(/(?<!\\\r?)\n(?=[^\s#])/).map((text) => {
    const [, names = '', needed = ''] = /^([^:=\n#]+):(?!:*=)(.*)/.exec(text.replace(/\\\r?\n/g, ' ')) ?? [];
    const targets = wordsOf(names);
    return { name: targets.join(' '), text, targets, needed: wordsOf(needed) };
  });
}

/** The targets of each call of make: its words, without options and variables. */
export function callsIn(text: string): string[][] {
  return [...text.matchAll(MAKE_CALL)].map(([, words = '']) =>
    wordsOf(words.replace(VALUE, '=').replace(/["'()]/g, '')).filter((word) => !/^-|=|^\d+$/.test(word)),
  );
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
