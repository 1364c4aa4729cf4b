import {
  ancestorsOf,
  fieldOf,
  namesIn,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  textOfNode,
} from './tree.js';

const FUNCTION_TYPES = new Set([
  ...['function_declaration', 'generator_function_declaration', 'function_expression', 'generator_function'],
  ...['arrow_function', 'method_definition', 'function_definition', 'lambda', 'method_declaration', 'func_literal'],
  ...[
    'constructor_declaration',
    'compact_constructor_declaration',
    'lambda_expression',
    'function_item',
    'closure_expression',
  ],
]);
const CALL_TYPES = new Set([
  'call_expression',
  'call',
  'method_invocation',
  'new_expression',
  'object_creation_expression',
  'macro_invocation',
]);
const OWNER_TYPES = new Set([
  'class_body',
  'class_definition',
  'enum_body',
  'interface_body',
  'impl_item',
  'trait_item',
]);

export interface Parameter {
  /** Several where it is taken apart, as in `{ a, b }`. */
  names: string[];
  type: string;
}

export interface SourceFunction {
  /** Its own, or that of the variable or the key that holds it. Empty for a callback. */
  name: string;
  node: SourceNode;
  /** A block, or the expression of an arrow function. */
  body: SourceNode;
  /** Without `self` or a Go method's receiver. */
  parameters: Parameter[];
  /** As written. Empty where it is left out. */
  returnType: string;
  isMethod: boolean;
  isConstructor: boolean;
}

/** Every function that has a body, the outer before the inner. */
export function functionsIn(source: ParsedSource, top: SourceNode = source.root): SourceFunction[] {
  return nodesIn(top).flatMap((node) => functionAt(source, node) ?? []);
}

export function functionAt(source: ParsedSource, node: SourceNode): SourceFunction | undefined {
  const body = node.isNamed && FUNCTION_TYPES.has(node.type) ? fieldOf(node, 'body') : undefined;
  if (!body) return undefined;
  const name = nameOf(source, node);
  const owner = ancestorsOf(node).find(({ type }) => OWNER_TYPES.has(type) || FUNCTION_TYPES.has(type));
  const isStatic = node.children.some(
    (child) => /^(?:modifiers|static)$/.test(child.type) && /\bstatic\b/.test(textOfNode(source, child)),
  );
  const returnType = fieldOf(node, 'return_type') ?? fieldOf(node, 'result') ?? fieldOf(node, 'type');
  return {
    name,
    node,
    body,
    parameters: parametersOf(source, node),
    returnType: textOfNode(source, returnType).replace(/^:\s*/, ''),
    isMethod: fieldOf(node, 'receiver') !== undefined || (OWNER_TYPES.has(owner?.type ?? '') && !isStatic),
    isConstructor:
      node.type.endsWith('constructor_declaration') || name === 'constructor' || /^__(?:init|new)__$/.test(name),
  };
}

function nameOf(source: ParsedSource, node: SourceNode): string {
  const holder = node.field === 'value' || node.field === 'right' ? node.parent : undefined;
  const named =
    fieldOf(node, 'name') ?? ['name', 'key', 'property', 'left'].map((role) => fieldOf(holder, role)).find(Boolean);
  return /[\w$#]+(?=["']?$)/.exec(textOfNode(source, named))?.[0] ?? '';
}

function parametersOf(source: ParsedSource, node: SourceNode): Parameter[] {
  const list = fieldOf(node, 'parameters') ?? fieldOf(node, 'parameter');
  const all = (list?.type === 'identifier' ? [list] : partsOf(list)).flatMap((parameter): Parameter[] => {
    const type = textOfNode(source, fieldOf(parameter, 'type')).replace(/^:\s*/, '');
    const named = parameter.children.filter(({ field }) => field === 'name' || field === 'pattern' || field === 'left');
    const patterns =
      named.length > 0 ? named : parameter.type === 'typed_parameter' ? partsOf(parameter).slice(0, 1) : [parameter];
    // Go lets several parameters share one type.
    return patterns.map((pattern) => ({ names: namesIn(source, pattern), type }));
  });
  return all.filter(({ names }) => names.length > 0 && !/^(?:self|cls)$/.test(names[0] ?? ''));
}

/** The name of what a node calls, without what it is called on. Nothing where it is no call. */
export function calleeOf(source: ParsedSource, node: SourceNode): string | undefined {
  if (!CALL_TYPES.has(node.type)) return undefined;
  const callee = ['function', 'name', 'constructor', 'type', 'macro'].map((role) => fieldOf(node, role)).find(Boolean);
  return /([\w$]+)(?:(?:::)?<.*>)?$/s.exec(textOfNode(source, callee).slice(-200))?.[1] ?? '';
}

/** The call that a list of arguments belongs to. Inside a Rust macro, a call is only a name before brackets. */
export function calleeOfArguments(source: ParsedSource, list: SourceNode): string | undefined {
  if (list.type !== 'token_tree')
    return /^(?:annotation_)?argument(?:s|_list)$/.test(list.type) && list.parent
      ? (calleeOf(source, list.parent) ?? textOfNode(source, fieldOf(list.parent, 'name')))
      : undefined;
  return /(\w+)!?$/.exec(source.text.slice(Math.max(0, list.start - 100), list.start))?.[1];
}
