import { called, callsIn, canMake, type MakeRule, rulesOf } from './make-rules.js';
import { splice } from './mixed-files.js';
import type { Calls } from './purposes.js';

const DEFINITION = /^(?:(?:export|override)\s+)?(\w+)\s*[:?+]*=/;

/** The Makefile `code`, with the rules that either side calls as `exam` has them. */
export function withCalledRules(calls: Calls, code: string, exam: string): string {
  const [own, other] = [rulesOf(code), rulesOf(exam)];
  const names = new Set([code, exam].flatMap((makefile) => called(calls, makefile)).map(({ name }) => name));
  const [goal] = called({ steps: ['make'], inner: [] }, exam).filter(({ name }) => names.has(name));
  const taken = withMissing(
    other.filter(({ name }) => names.has(name)),
    own,
    other,
  );
  for (const { name } of taken) if (name !== '') names.add(name);
  // They go first, for the rules' sake, and so must not read the other variables yet.
  const definitions = taken.filter(variableOf).map(({ text }) => `${text.replace(/^([^=:]*):+=/, '$1=')}\n`);
  return definitions.join('') + splice(own, other, names) + (goal ? `.DEFAULT_GOAL := ${goal.targets[0]}\n` : '');
}

/** The exam's rules know a build or a variable by the name that it has on their side, which the code's may lack. */
function withMissing(rules: readonly MakeRule[], code: readonly MakeRule[], exam: readonly MakeRule[]): MakeRule[] {
  const defined = new Set(code.map(variableOf));
  const taken = new Set(rules);
  for (const { text, needed } of taken) {
    const variables = usedIn(text).filter((name) => !defined.has(name));
    const targets = [...needed, ...callsIn(text).flat()].filter((name) => !code.some((rule) => canMake(rule, name)));
    for (const rule of exam) {
      const variable = variableOf(rule) ?? '';
      // One that extends itself, as PATH does, has a value without its definition.
      const isDefinition = variables.includes(variable) && !usedIn(rule.text).includes(variable);
      if (isDefinition || rule.targets.some((target) => targets.includes(target))) taken.add(rule);
    }
  }
  return exam.filter((rule) => taken.has(rule));
}

function variableOf({ text }: MakeRule): string | undefined {
  return DEFINITION.exec(text)?.[1];
}

function usedIn(text: string): string[] {
  return text.match(/(?<=\$[({])\w+/g) ?? [];
}
