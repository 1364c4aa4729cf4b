import { ancestorsOf, isWithin, partsOf, type SourceNode } from '../../syntax/source/tree.js';
import type { Binding, Code } from './code.js';
import { isCondition, isLogical } from './expressions.js';
import type { Signal } from './signal.js';

// Code often asks once, as in `const isTest = ...`, and then chooses by the answer. Each such choice is a signal of its own.

const TELLING_NAME = /(?<![a-z])test|Test|TEST|jest|pytest|vitest/;
const ONLY_ANSWERS =
  /^(?:\w*(?:expression|operator|identifier)|call|attribute|subscript|arguments?(?:_list)?|method_invocation|macro_invocation|token_tree|return_statement|statement_list|\w*block|arrow_function|expression_list|list|tuple|array)$/;

/** A variable or a function that holds the answer to whether tests are running. */
export interface Flag {
  binding: Binding;
  signal: Signal;
}

export function flagsIn(code: Code, signals: readonly Signal[]): Flag[] {
  return signals
    .filter(({ kind }) => kind === 'runner')
    .flatMap((signal) =>
      code.bindings
        .filter((binding) => holdsAnswer(code, binding, signal.node))
        .slice(0, 1)
        .map((binding) => ({ binding, signal })),
    );
}

/** The places where code chooses by one of these flags: its own, or one that it takes from another file. */
export function choicesBy(code: Code, flags: readonly Flag[]): { flag: Flag; node: SourceNode }[] {
  const names = new Set(flags.map(({ binding }) => binding.name));
  return conditionNames(code, (name) => names.has(name)).flatMap((node) => {
    const isMeant = ({ binding }: Flag): boolean =>
      binding.name === code.text(node) &&
      (isForeign(code, node)
        ? !binding.scope.parent && TELLING_NAME.test(binding.name)
        : code.bindingsOf(node).some(({ value }) => value && binding.value && isWithin(binding.value, value)));
    return flags.filter(isMeant).map((flag) => ({ flag, node }));
  });
}

/** The names that may be flags of other files. */
export function foreignFlagNames(code: Code): string[] {
  return conditionNames(code, (name) => TELLING_NAME.test(name) && name !== 'test')
    .filter((node) => isForeign(code, node))
    .map((node) => code.text(node));
}

function conditionNames(code: Code, isWanted: (name: string) => boolean): SourceNode[] {
  return code.nodes.filter(
    (node) => /identifier$/.test(node.type) && isWanted(code.text(node)) && isCondition(code.source, node),
  );
}

function isForeign(code: Code, node: SourceNode): boolean {
  return code.bindingsOf(node).every(({ kind, value }) => kind === 'import' || code.text(value).startsWith('require('));
}

/** A logger that is silent in tests is not the answer, and neither is a setting that depends on other things too. */
function holdsAnswer(code: Code, { name, kind, value }: Binding, node: SourceNode): boolean {
  if (!value || kind === 'parameter' || !isWithin(node, value)) return false;
  const around = ancestorsOf(node).filter((outer) => isWithin(outer, value));
  const isPlain = around.every(
    (outer) =>
      ONLY_ANSWERS.test(outer.type) &&
      !/ternary|conditional|^if_|^new_/.test(outer.type) &&
      (!outer.type.endsWith('block') || partsOf(outer).length === 1),
  );
  const isComparisonAlone =
    /[=!]=| in /.test(code.text(value)) && !around.some((outer) => isLogical(outer) || outer.field === 'arguments');
  return isPlain && (TELLING_NAME.test(name) || isComparisonAlone);
}
