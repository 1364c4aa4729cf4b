import type { PlacedNode } from '../../../syntax/source/additions.js';
import { calleeOf, functionAt } from '../../../syntax/source/functions.js';
import { literalsIn } from '../../../syntax/source/literals.js';
import { isAssertion } from '../../../syntax/source/test-parts.js';
import { ancestorsOf, isWithin, nodesIn, partsOf, type SourceNode, textOfNode } from '../../../syntax/source/tree.js';

// What part a piece of a test plays.

const FIELD =
  /^(?:pair|shorthand_property_identifier|method_definition|keyword_argument|keyed_element|field_initializer)$/;
const LIST = /^(?:array|list|literal_value|array_initializer)$/;
const ROW = /^(?:object|array|list|tuple|dictionary|literal_element|keyed_element|call)$/;
const NAMING = /^(?:pair|keyed_element|variable_declarator|assignment|short_var_declaration|var_spec|let_declaration)$/;
const ASSERTS = /^(?:\w+\.)?(?:expect|assert|require)|^(?:reflect\.DeepEqual|cmp\.(?:Diff|Equal))\b/i;
const MOCK = /mock|fake|stub|\bspy|patch\b|\b(?:vi|jest)\.fn\b/i;
const MAX_HEAD_LENGTH = 80;

/** A field with a key of its own. One that repeats a key replaces the old value. */
export function isNewField({ source, node }: PlacedNode): boolean {
  const keyOf = (field: SourceNode): string => textOfNode(source, partsOf(field)[0] ?? field).replace(/["'`]/g, '');
  return FIELD.test(node.type) && partsOf(node.parent).filter((other) => keyOf(other) === keyOf(node)).length === 1;
}

/** A further case in a table. */
export function isNewRow(placed: PlacedNode): boolean {
  const { node } = placed;
  const holder = ancestorsOf(node).find(
    ({ type }) => !/^(?:array|list|literal_value|composite_literal|expression_list|as_expression)$/.test(type),
  );
  const isTable = /\b(?:each|parametrize)\b|cases|tests|table|rows|^for\b/i.test(
    headOf({ ...placed, node: holder?.parent && /^argument/.test(holder.type) ? holder.parent : (holder ?? node) }),
  );
  return isTable && LIST.test(node.parent?.type ?? '') && ROW.test(node.type);
}

/** Whether it is part of what a result is compared with, as opposed to what the code is given. */
export function isExpected({ source, node }: PlacedNode): boolean {
  for (const outer of ancestorsOf(node)) {
    if (functionAt(source, outer)) return false;
    if (outer.type === 'assert_statement') return true;
    if (NAMING.test(outer.type) && /expect|want/i.test(textOfNode(source, partsOf(outer)[0]))) return true;
    const callee = calleeOf(source, outer);
    // A capital starts the name of a class, whose instance may be the expected value.
    if (callee !== undefined && !/^[A-Z]/.test(callee)) return ASSERTS.test(textOfNode(source, outer));
    if (callee !== undefined && ASSERTS.test(textOfNode(source, outer))) return true;
  }
  return false;
}

/** Whether a failure prints this field with its value. The code then made it, so the test can only be expecting it. */
export function isShownIn(output: string, { source, node }: PlacedNode): boolean {
  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];
  const field = wordsOf(textOfNode(source, node));
  return field.length > 1 && ` ${wordsOf(output).join(' ')} `.includes(` ${field.join(' ')} `);
}

/** Whether it makes a mock, or lies in one that starts inside `bound`. */
export function isMock(placed: PlacedNode, bound: SourceNode): boolean {
  const around = [placed.node, ...ancestorsOf(placed.node)].filter((outer) => isWithin(outer, bound));
  const statements = around.filter(({ type }) => /(?:_statement|_declaration|_definition|^assignment)$/.test(type));
  return (
    MOCK.test(placed.source.path) ||
    statements.some((node) => MOCK.test(headOf({ ...placed, node }).replace(/(["'`]).*/, '')))
  );
}

export function assertionsIn({ source, node }: PlacedNode): SourceNode[] {
  return nodesIn(node).filter((inner) => isAssertion(source, inner));
}

/** A statement that is an assertion, and not one that merely holds one. */
export function isAsserting({ source, node }: PlacedNode): boolean {
  return node.type.endsWith('statement') && ASSERTS.test(textOfNode(source, node).replace(/^(?:await |self\.)/, ''));
}

/** A test that loses this mark runs more often, and asks no less. */
export function isSkipMark(placed: PlacedNode): boolean {
  return (
    /^(?:decorator|(?:marker_)?annotation)$/.test(placed.node.type) && /^@[\w.]*(?:skip|Disabled)/.test(headOf(placed))
  );
}

export function isImport({ node }: PlacedNode): boolean {
  return /^(?:(?:future_)?import\w*|use_declaration)$/.test(node.type);
}

export function modulesImportedBy(placed: PlacedNode): string[] {
  return isImport(placed) ? literalsIn(placed.source, placed.node).map(({ value }) => value) : [];
}

/** A helper or a value, which does nothing until something uses it. */
export function isDeclaration({ node }: PlacedNode): boolean {
  return (
    /(?:_declaration|function_definition|class_definition|_item)$/.test(node.type) ||
    partsOf(node)[0]?.type === 'assignment'
  );
}

function headOf({ source, node }: PlacedNode): string {
  return source.text
    .slice(node.start, Math.min(node.end, node.start + MAX_HEAD_LENGTH))
    .split(/[\n{]/, 1)
    .join();
}
