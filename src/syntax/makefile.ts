const DEFAULT_GOAL = /^\.DEFAULT_GOAL\s*[:?]*=(.*)/gm;
const DEFINITION = /^(?:(?:export|override)\s+)?(\w+)\s*[:?+]*=/;

/** Make reads the first of these that exists. */
export const MAKEFILES: readonly string[] = ['GNUmakefile', 'makefile', 'Makefile'];

/** A rule, or a line of another kind, which has no targets. */
export interface MakeRule {
  /** Its targets, as one text. */
  name: string;
  text: string;
  targets: string[];
  needed: string[];
  /** The variable that the line sets, if it sets one. */
  variable?: string;
}

export function rulesOf(makefile: string): MakeRule[] {
  return makefile.split(/(?<!\\\r?)\n(?=[^\s#])/).map((text) => {
    const [, names = '', needed = ''] = /^([^:=\n#]+):(?!:*=)(.*)/.exec(text.replace(/\\\r?\n/g, ' ')) ?? [];
    const targets = wordsOf(names);
    return { name: targets.join(' '), text, targets, needed: wordsOf(needed), variable: DEFINITION.exec(text)?.[1] };
  });
}

/** What a bare `make` makes. */
export function defaultGoals(makefile: string): string[] {
  const named = [...makefile.matchAll(DEFAULT_GOAL)].at(-1)?.[1];
  const targets = rulesOf(makefile).flatMap((rule) => rule.targets);
  return named === undefined ? targets.filter((target) => !/^\.|%/.test(target)).slice(0, 1) : wordsOf(named);
}

/** The rules of these goals, and those of each target that they need and `isWanted` accepts. */
export function reachedRules(
  goals: readonly string[],
  rules: readonly MakeRule[],
  isWanted: (target: string) => boolean,
): MakeRule[] {
  const targets = new Set(goals);
  const found = new Set<MakeRule>();
  for (const target of targets) {
    for (const rule of rulesFor(target, rules)) {
      found.add(rule);
      for (const next of rule.needed.filter(isWanted)) targets.add(next);
    }
  }
  return [...found];
}

/** A task without a rule of its own may have one with a pattern, such as `test-%`. */
export function rulesFor(target: string, rules: readonly MakeRule[]): MakeRule[] {
  const own = rules.filter(({ targets }) => targets.includes(target));
  return own.length > 0 || isFileTarget(target) ? own : rules.filter((rule) => canMake(rule, target));
}

export function isFileTarget(target: string): boolean {
  return /[./%]/.test(target);
}

export function canMake({ targets }: MakeRule, target: string): boolean {
  return targets.some((pattern) => {
    const [start = '', end] = pattern.split('%');
    return end === undefined ? pattern === target : target.startsWith(start) && target.endsWith(end);
  });
}

/** The lines of a rule's recipe, as the shell gets them but for Make's variables. */
export function recipeOf({ text }: MakeRule): string[] {
  const [head = '', ...lines] = text.split(/(?<!\\\r?)\n/);
  const inline = /;(.*)/.exec(head)?.slice(1) ?? [];
  return [...inline, ...lines.filter((line) => line.startsWith('\t'))].map((line) =>
    line.replace(/^[\s@+-]+/, '').replaceAll('$$', '$'),
  );
}

/** The names of the variables that a text reads. */
export function variablesIn(text: string): string[] {
  return text.match(/(?<=\$[({])\w+/g) ?? [];
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
