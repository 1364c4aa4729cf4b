import { literalsIn } from '../../syntax/source/literals.js';
import { nodesIn, type ParsedSource, type SourceNode, type Span, textOfNode } from '../../syntax/source/tree.js';
import type { ChangedCode, ChangedDeclaration } from './changed-code.js';
import { type Edit, replacing } from './edits.js';

/** What each sign or word is turned into. */
const SWAPS: Record<string, string> = {
  ...{ '>=': '>', '>': '>=', '<=': '<', '<': '<=' },
  ...{ '===': '!==', '!==': '===', '==': '!=', '!=': '==' },
  ...{ '&&': '||', '||': '&&', and: 'or', or: 'and' },
  ...{ '+': '-', '-': '+', '*': '/', '/': '*', '+=': '-=', '-=': '+=' },
  ...{ true: 'false', false: 'true', True: 'False', False: 'True' },
};
const OPERATION =
  /^(?:binary_(?:expression|operator)|(?:comparison|boolean)_operator|augmented_assignment\w*|compound_assignment_expr|assignment_(?:statement|expression))$/;

/** One small fault for each operator in the changed lines. Each function has a turn before any has its second. */
export function faultsOf({ declarations }: ChangedCode): Edit[] {
  const ranked = declarations.flatMap((declaration) => faultsIn(declaration).map((fault, rank) => ({ fault, rank })));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ fault }) => fault);
}

/** The line that an edit stands in. */
export function lineAround({ source: { text }, start }: Edit): Span {
  const end = text.indexOf('\n', start);
  return { start: text.lastIndexOf('\n', start) + 1, end: end < 0 ? text.length : end };
}

function faultsIn({ source, function: own, before }: ChangedDeclaration): Edit[] {
  const old = new Set((before ? textOfNode(before.source, before.node) : '').split('\n').map((line) => line.trim()));
  return (own ? nodesIn(own.body) : []).flatMap((node) => {
    const text = node.children.length === 0 ? textOfNode(source, node) : '';
    if (!Object.hasOwn(SWAPS, text) || !isPlantable(source, node)) return [];
    const fault = replacing(source, node, SWAPS[text] ?? text);
    return old.has(textOfNode(source, lineAround(fault)).trim()) ? [] : [fault];
  });
}

function isPlantable(source: ParsedSource, { type, parent }: SourceNode): boolean {
  if (!parent) return false;
  if (/^(?:true|false)$/.test(type)) return /^(?:return_\w+|expression_list|boolean_literal)$/.test(parent.type);
  // Texts cannot be subtracted.
  return (
    OPERATION.test(parent.type) &&
    !(type.startsWith('+') && literalsIn(source, parent).some(({ kind }) => kind === 'string'))
  );
}
