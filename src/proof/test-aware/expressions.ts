import { calleeOf } from '../../syntax/source/functions.js';
import { ancestorsOf, fieldOf, type ParsedSource, type SourceNode } from '../../syntax/source/tree.js';

// How a value is used, in the terms that the five grammars share.

const ARGUMENTS = /^argument(?:s|_list)$/;
const MEMBER = /^(?:(?:member|selector|field)_expression|attribute|field_access)$/;
const STATEMENT = /(?:statement|declaration|definition|_item|block|body|clause|^program|^module|^source_file)$/;
const COMPARING_SIGN = /^(?:[=!]==?|in|not in|is|is not)$/;
const LOGICAL_SIGN = /^(?:&&|\|\||\?\?|!|and|or|not)$/;
const COMPARING_CALL =
  /^(?:\w*equals?\w*|eq|ne|includes|contains\w*|(?:starts|ends)_?with|has\w*|(?:last)?index(?:of)?|find|search|test|exec|(?:full)?match\w*|lookup|acceptsProfiles)$/i;
/** These hand a value on as it is, alone or among others. */
const HOLDER =
  /^(?:parenthesized_expression|array|list|tuple|set|(?:array|reference|as|tuple)_expression|expression_list|\w+_pattern|switch_label|token_tree)$/;
const HOLDING_CALL = /^(?:Ok|Some|from|to_string|to_owned|into|of|asList|Set|RegExp|compile|MustCompile)$/;

export function isMember({ type }: SourceNode): boolean {
  return MEMBER.test(type);
}

/** The `b` of `a.b`. */
export function isMemberName({ field, parent }: SourceNode): boolean {
  if (field === 'name') return parent?.type === 'method_invocation' && objectOf(parent) !== undefined;
  return field === 'property' || field === 'attribute' || field === 'field';
}

/** The `a` of `a.b` and `a[b]`. */
export function objectOf(node: SourceNode | undefined): SourceNode | undefined {
  return fieldOf(node, 'object') ?? fieldOf(node, 'operand') ?? fieldOf(node, 'value');
}

export function isLogical({ children }: SourceNode): boolean {
  return children.some(({ type, isNamed }) => !isNamed && LOGICAL_SIGN.test(type));
}

export function isStatement({ type }: SourceNode): boolean {
  return STATEMENT.test(type) && type !== 'for_in_clause';
}

/** The call that a node is an argument or the receiver of. */
export function callAround({ parent, field }: SourceNode): SourceNode | undefined {
  if (!parent) return undefined;
  if (ARGUMENTS.test(parent.type) || (isMember(parent) && parent.field === 'function')) return parent.parent;
  return parent.type === 'method_invocation' && field === 'object' ? parent : undefined;
}

/** The widest expression that holds a node, short of a statement and of an entry in a table. */
export function expressionAround(node: SourceNode): SourceNode {
  let outer = node;
  while (outer.parent && !isStatement(outer.parent) && !/^(?:pair|keyed_element)$/.test(outer.parent.type)) {
    if (outer.field === 'condition' || /^(?:if|match)_expression$/.test(outer.parent.type)) break;
    outer = outer.parent;
  }
  return outer;
}

export function isComparison(source: ParsedSource, node: SourceNode): boolean {
  const isOperation = /^(?:binary_expression|comparison_operator)$/.test(node.type);
  return isOperation
    ? node.children.some(({ type }) => COMPARING_SIGN.test(type))
    : COMPARING_CALL.test(calleeOf(source, node) ?? '');
}

/** The comparison that a value takes part in. For the value of a case, it is what the switch looks at. */
export function comparisonOf(source: ParsedSource, value: SourceNode): SourceNode | undefined {
  for (let node = value; node.parent; ) {
    const outer = callAround(node) ?? node.parent;
    if (isComparison(source, outer) || calleeOf(source, outer) === 'matches') return outer;
    if (/^(?:switch_(?:case|rule|block_statement_group)|expression_case|case_clause|match_arm)$/.test(outer.type)) {
      const isLabel = outer.children.find(({ isNamed }) => isNamed) === node;
      const choice = ancestorsOf(outer).find(({ type }) => /(?:switch|match)_(?:statement|expression)$/.test(type));
      return isLabel ? ['value', 'subject', 'condition'].map((role) => fieldOf(choice, role)).find(Boolean) : undefined;
    }
    if (!HOLDER.test(outer.type) && !HOLDING_CALL.test(calleeOf(source, outer) ?? '')) return undefined;
    node = outer;
  }
  return undefined;
}

/** Whether what the code does next depends on this value. */
export function isCondition(source: ParsedSource, value: SourceNode): boolean {
  for (let node = value; node.parent; node = node.parent) {
    const { parent, field } = node;
    if (field === 'condition' || isLogical(parent) || isComparison(source, parent)) return true;
    if (parent.type === 'conditional_expression' && source.language === 'python') return true;
    if (isStatement(parent) || ARGUMENTS.test(parent.type)) return false;
  }
  return false;
}

export function isAssignedTo({ field, parent }: SourceNode): boolean {
  return (
    (field === 'left' && /assignment/.test(parent?.type ?? '')) || parent?.children[0]?.type.startsWith('del') === true
  );
}
