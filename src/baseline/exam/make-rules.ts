import { type Piece, splice } from './mixed-files.js';
import { type Calls, judges, onlyBuilds } from './purposes.js';

const MAKE_CALL = /(?:\bmake|\$\(MAKE\))((?:[ \t]+[\w./=-]+)*)/g;
const DEFAULT_GOAL = /^\.DEFAULT_GOAL\s*[:?]*=(.*)/gm;
const FILE_NAME = /[./%]/;
const WRITES_FILE = /\$@|\s-o\s/;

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
  const names = new Set([code, exam].flatMap((makefile) => called(calls, makefile)).map(({ name }) => name));
  const [goal] = called({ steps: ['make'], inner: [] }, exam).filter(({ name }) => names.has(name));
  return splice(rulesOf(code), rulesOf(exam), names) + (goal ? `.DEFAULT_GOAL := ${goal.targets[0]}\n` : '');
}

function called({ steps, inner }: Calls, makefile: string): Rule[] {
  const rules = rulesOf(makefile);
  const rulesFor = (target: string): Rule[] => rules.filter(({ targets }) => targets.includes(target));
  const mayJudge = (target: string): boolean => judges(target) || !builds(target, rulesFor(target));
  const byDefault = defaultGoals(makefile, rules).filter(mayJudge);
  const named = (lines: readonly string[]): string[] =>
    lines.flatMap(callsIn).flatMap((given) => (given.length > 0 ? given : byDefault));
  const targets = new Set([...named(steps), ...named(inner).filter(mayJudge)]);
  const found = new Set<Rule>();
  for (const target of targets) {
    for (const rule of rulesFor(target)) {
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

/** A rule that builds is part of the code. */
function builds(target: string, rules: readonly Rule[]): boolean {
  return onlyBuilds(target) || FILE_NAME.test(target) || rules.some(({ text }) => WRITES_FILE.test(text));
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
    wordsOf(words).filter((word) => !/^-|=|^\d+$/.test(word)),
  );
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
