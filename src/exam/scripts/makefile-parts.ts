import { callOfCommand, unwrapped } from '../../syntax/calls.js';
import {
  canMake,
  defaultGoals,
  type MakeRule,
  reachedRules,
  recipeOf,
  rulesOf,
  variablesIn,
} from '../../syntax/makefile.js';
import { simpleCommands } from '../../syntax/shell.js';
import { splice } from './mixed-files.js';
import { isBuild } from './purposes.js';

/** The text of these rules and variables, without comments. */
export function examRules(makefile: string, names: ReadonlySet<string>): string[] {
  const called = sectionsOf(makefile, names).filter(({ name }) => names.has(name));
  return called.map(({ text }) => text.replace(/^#.*/gm, '').trim());
}

/** The Makefile `code`, with these rules and variables as `exam` has them. */
export function withRules(called: ReadonlySet<string>, code: string, exam: string): string {
  const [own, other] = [sectionsOf(code, called), sectionsOf(exam, called)];
  const isTask = (name: string): boolean => !isBuild({ kind: 'target', name, rules: other });
  const goal = reachedRules(defaultGoals(exam).filter(isTask), other, isTask).find(({ name }) => called.has(name));
  const taken = withMissing(
    other.filter(({ name }) => called.has(name)),
    own,
    other,
  );
  const names = new Set([...called, ...taken.map(({ name }) => name).filter(Boolean)]);
  // They go first, for the rules' sake, and so must not read the other variables yet.
  const definitions = taken
    .filter(({ variable, name }) => variable && !name)
    .map(({ text }) => `${text.replace(/^([^=:]*):+=/, '$1=')}\n`);
  return definitions.join('') + splice(own, other, names) + (goal ? `.DEFAULT_GOAL := ${goal.targets[0]}\n` : '');
}

/** The definition of a called variable gets that variable's name, so that it is swapped like a rule. */
function sectionsOf(makefile: string, called: ReadonlySet<string>): MakeRule[] {
  return rulesOf(makefile).map((rule) =>
    called.has(`$(${rule.variable})`) ? { ...rule, name: `$(${rule.variable})` } : rule,
  );
}

/** The exam's rules know a build or a variable by the name that it has on their side, which the code's may lack. */
function withMissing(rules: readonly MakeRule[], code: readonly MakeRule[], exam: readonly MakeRule[]): MakeRule[] {
  const defined = new Set(code.map(({ variable }) => variable));
  const taken = new Set(rules);
  for (const one of taken) {
    const variables = variablesIn(one.text).filter((name) => !defined.has(name));
    const targets = [...one.needed, ...goalsIn(one)].filter((name) => !code.some((rule) => canMake(rule, name)));
    for (const rule of exam) {
      const { variable = '' } = rule;
      // One that extends itself, as PATH does, has a value without its definition.
      const isDefinition = variables.includes(variable) && !variablesIn(rule.text).includes(variable);
      if (isDefinition || rule.targets.some((target) => targets.includes(target))) taken.add(rule);
    }
  }
  return exam.filter((rule) => taken.has(rule));
}

function goalsIn(rule: MakeRule): string[] {
  const calls = recipeOf(rule)
    .flatMap((line) => simpleCommands(line, true) ?? [])
    .map(({ words }) => callOfCommand(unwrapped(words)));
  return calls.flatMap((call) => (call.kind === 'make' ? call.goals : []));
}
