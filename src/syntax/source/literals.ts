import { calleeOf, calleeOfArguments } from './functions.js';
import {
  ancestorsOf,
  fieldOf,
  isDocString,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  textOfNode,
} from './tree.js';

const STRING_TYPES = new Set([
  'string',
  'template_string',
  'string_literal',
  'raw_string_literal',
  'interpreted_string_literal',
]);
const NUMBER = /^(?:number|integer|float|(?:int|integer|float|decimal_integer|decimal_floating_point)_literal)$/;
const EQUALITY = /^(?:[=!]==?|in|not in|is)$/;
const COMPARING_CALL =
  /^(?:equals|equalsIgnoreCase|contentEquals|eq|EqualFold|includes|contains|Contains|starts_?[wW]ith|HasPrefix|matches)$/;
const CASE_TYPES = /^(?:switch_label|case_pattern|match_pattern)$/;
/** Nodes that only hold a value, or several side by side. */
const WRAPPER =
  /^(?:parenthesized_expression|unary_(?:expression|operator)|literal_element|expression_list|array|list|tuple|set|array_expression|reference_expression|or_pattern)$/;

export interface Literal {
  kind: 'string' | 'number' | 'pattern';
  /** Without its quotes. */
  value: string;
  node: SourceNode;
}

/** The strings, numbers and regular expressions below a node. A string with a placeholder in it keeps that. */
export function literalsIn(source: ParsedSource, top: SourceNode = source.root): Literal[] {
  return nodesIn(top).flatMap((node): Literal[] => {
    if (!node.isNamed || isDocString(node)) return [];
    if (node.type === 'regex') return [{ kind: 'pattern', value: textOfNode(source, fieldOf(node, 'pattern')), node }];
    if (NUMBER.test(node.type)) return [{ kind: 'number', value: numberIn(textOfNode(source, node)), node }];
    return STRING_TYPES.has(node.type) ? [{ kind: 'string', value: unquoted(textOfNode(source, node)), node }] : [];
  });
}

/** Whether code chooses by this very value: it compares with it, has a case for it, or has it as a key of a table. */
export function isChosenBy(source: ParsedSource, { node, kind }: Literal): boolean {
  let outer = node;
  while (outer.parent && WRAPPER.test(outer.parent.type)) outer = outer.parent;
  const { parent, field } = outer;
  if (kind === 'pattern' || !parent) return kind === 'pattern';
  if (field === 'key' || CASE_TYPES.test(parent.type)) return true;
  if (/^(?:switch|expression)_case$/.test(parent.type)) return field === 'value';
  if (parent.type === 'keyed_element') return partsOf(parent)[0] === outer;
  // A list whose items are looked up, as in `[7, 97].includes(n)`.
  if (field === 'object' || field === 'value' || field === 'operand')
    return isComparingCall(source, parent) || isComparingCall(source, parent.parent);
  const callee = calleeOfArguments(source, parent);
  if (callee === undefined) return parent.children.some(({ type }) => EQUALITY.test(type)) && !/^for/.test(parent.type);
  // Java writes a table as `Map.of(key, value, ...)` or `put(key, value)`.
  return (
    COMPARING_CALL.test(callee) ||
    (/^(?:of|put|entry|insert)$/.test(callee) && partsOf(parent).indexOf(outer) % 2 === 0)
  );
}

/** Whether it is one side of `<`, `<=`, `>` or `>=`. */
export function isBound({ node }: Literal): boolean {
  return (
    /^(?:binary_expression|comparison_operator)$/.test(node.parent?.type ?? '') &&
    (node.parent?.children.some(({ type }) => /^[<>]=?$/.test(type)) ?? false)
  );
}

/** The names of the calls that it is handed to, the innermost first, within its statement. */
export function calleesAround(source: ParsedSource, { node }: Literal): string[] {
  const ancestors = ancestorsOf(node);
  const end = ancestors.findIndex(({ type }) => /block$|_statement$/.test(type));
  return ancestors.slice(0, end < 0 ? undefined : end).flatMap((list) => calleeOfArguments(source, list) ?? []);
}

function isComparingCall(source: ParsedSource, node: SourceNode | undefined): boolean {
  return node !== undefined && COMPARING_CALL.test(calleeOf(source, node) ?? '');
}

function numberIn(text: string): string {
  const value = Number(
    text
      .replace(/_/g, '')
      .replace(/(?<=\d)(?:[iuf]\d+|[iu]size|[nLlfFdD])$/, (ending) => (/^0x/i.test(text) ? ending : '')),
  );
  return Number.isNaN(value) ? text : String(value);
}

function unquoted(text: string): string {
  const [, , inner = text] = /^[a-zA-Z]*#*("""|'''|["'`])(.*)\1#*$/s.exec(text) ?? [];
  return inner.replace(/\\(["'`\\])/g, '$1');
}
