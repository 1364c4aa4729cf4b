import { functionAt, type SourceFunction } from './functions.js';
import {
  codeOfNode,
  fieldOf,
  isDocString,
  isWithin,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  type Span,
  textOfNode,
} from './tree.js';

const IMPORT =
  /^(?:import_\w*(?:statement|declaration)|future_import_statement|use_declaration|extern_crate_declaration|package_(?:clause|declaration))$/;
const CONTAINER =
  /^(?:(?:abstract_)?class(?:_declaration|_definition)?|(?:enum|interface|record)_declaration|(?:impl|trait|mod)_item|internal_module)$/;
const VALUE =
  /^(?:variable_declarator|(?:public_)?field_definition|assignment(?:_expression)?|(?:const|var)_spec|(?:const|static)_item|pair)$/;
/** These only wrap declarations. */
const WRAPPER =
  /^(?:(?:lexical|variable|field|constant|const|var)_declaration|var_spec_list|decorated_definition|enum_body_declarations)$/;
const TYPE_ALONE =
  /^(?:type_alias_declaration|ambient_declaration|(?:function|method|abstract_method)_signature|hash_bang_line|empty_statement|pass_statement|shorthand_property_identifier|function_signature_item)$/;

/** One thing that a file or a class holds. Two versions of a file are compared by these. */
export interface Declaration {
  /**
   * `value`: a variable or a field that is given one. `statement`: a call that is made when the file loads.
   * `inert`: an import or a mere type, which does nothing by itself. `other`: the rest, such as a struct or a decorator.
   */
  kind: 'function' | 'value' | 'statement' | 'inert' | 'other';
  /** The same in both versions: the names of its owners and its own, or its code where it has no name. */
  key: string;
  name: string;
  node: SourceNode;
  function?: SourceFunction;
  value?: SourceNode;
}

/** In the order of the text. Classes are taken apart into their members. */
export function declarationsOf(source: ParsedSource): Declaration[] {
  const seen = new Map<string, number>();
  return membersOf(source, source.root, '').map((declaration) => {
    // Overloads, and a getter beside its setter, are known by their order.
    const before = seen.get(declaration.key) ?? 0;
    seen.set(declaration.key, before + 1);
    return before === 0 ? declaration : { ...declaration, key: `${declaration.key} ${before}` };
  });
}

/** The text of each import. */
export function importsOf(source: ParsedSource): string[] {
  return partsOf(source.root)
    .filter(({ type }) => IMPORT.test(type))
    .map((node) => textOfNode(source, node));
}

/** The spans of Rust's unit tests, which stand in the file of the code that they test. */
export function inlineTestsOf(source: ParsedSource): Span[] {
  if (source.language !== 'rust') return [];
  const items = partsOf(source.root);
  return items.flatMap((item, index) => {
    if (item.type !== 'attribute_item' || !/^#\[(?:cfg\(test\)|(?:\w+::)?test)\]$/.test(textOfNode(source, item)))
      return [];
    const marked = items.slice(index).find(({ type }) => type !== 'attribute_item');
    return marked && (marked.type === 'mod_item' || !textOfNode(source, item).includes('cfg'))
      ? [{ start: item.start, end: marked.end }]
      : [];
  });
}

function membersOf(source: ParsedSource, body: SourceNode | undefined, owner: string): Declaration[] {
  const tests = body === source.root ? inlineTestsOf(source) : [];
  return partsOf(body).flatMap((node) =>
    tests.some((span) => isWithin(node, span)) ? [] : declared(source, node, owner),
  );
}

function declared(source: ParsedSource, node: SourceNode, owner: string): Declaration[] {
  const unnamed = (kind: Declaration['kind']): Declaration[] => [
    { kind, key: `${owner}${codeOfNode(source, node)}`, name: '', node },
  ];
  const [first] = partsOf(node);
  if (
    IMPORT.test(node.type) ||
    TYPE_ALONE.test(node.type) ||
    isInterface(source, node) ||
    (first && isDocString(first))
  )
    return unnamed('inert');
  if (WRAPPER.test(node.type))
    return partsOf(node).flatMap((part) =>
      part.field === 'type' || part.type === 'modifiers' ? [] : declared(source, part, owner),
    );
  if (node.type === 'export_statement') {
    const [inner, value] = [fieldOf(node, 'declaration'), fieldOf(node, 'value')];
    return inner
      ? declared(source, inner, owner)
      : value
        ? valued(source, node, 'default', value, owner)
        : unnamed('inert');
  }
  if (node.type === 'expression_statement' && first && (VALUE.test(first.type) || CONTAINER.test(first.type)))
    return declared(source, first, owner);
  if (CONTAINER.test(node.type)) return contained(source, node, owner);

  const own = functionAt(source, node);
  if (own) {
    const receiver = textOfNode(source, fieldOf(partsOf(fieldOf(node, 'receiver'))[0], 'type'));
    const overload = source.language === 'java' ? own.parameters.map(({ type }) => type).join() : '';
    return [
      { kind: 'function', key: `${owner}${receiver} ${own.name} ${overload}`, name: own.name, node, function: own },
    ];
  }
  const value = VALUE.test(node.type) ? (fieldOf(node, 'value') ?? fieldOf(node, 'right')) : undefined;
  const name = ['name', 'key', 'property', 'left'].map((role) => textOfNode(source, fieldOf(node, role))).find(Boolean);
  if (value && name) return valued(source, node, name, value, owner);
  return unnamed(node.type === 'expression_statement' ? 'statement' : 'other');
}

function valued(source: ParsedSource, node: SourceNode, name: string, value: SourceNode, owner: string): Declaration[] {
  const key = `${owner} ${name} `;
  const own = functionAt(source, value);
  if (own) return [{ kind: 'function', key, name: own.name || name, node, function: own }];
  if (/^(?:await )?(?:require|import)\(/.test(textOfNode(source, value)) || name === '__all__')
    return [{ kind: 'inert', key, name, node }];
  // An object of functions, or of a module's exports, is a class in all but name.
  const hasMembers =
    name === 'module.exports' || partsOf(value).some((part) => functionAt(source, fieldOf(part, 'value') ?? part));
  if (value.type === 'object' && hasMembers) return membersOf(source, value, `${owner}${name}.`);
  if (value.type === 'class') return membersOf(source, fieldOf(value, 'body'), `${owner}${name}.`);
  const isExport = /^(?:module\.)?exports\b/.test(name) && value.type === 'identifier';
  return [{ kind: isExport ? 'inert' : 'value', key, name: /[\w$]*$/.exec(name)?.[0] ?? name, node, value }];
}

/** Its head counts by itself, since a new base class changes what it does. */
function contained(source: ParsedSource, node: SourceNode, owner: string): Declaration[] {
  const body = fieldOf(node, 'body');
  const head = source.text
    .slice(node.start, body?.start ?? node.end)
    .replace(/\s+/g, ' ')
    .trim();
  const name = textOfNode(source, fieldOf(node, 'name')) || head;
  const isDerived = ['superclass', 'superclasses'].some((role) => fieldOf(node, role)) || /\bextends\b|@/.test(head);
  // An error's class does nothing until code throws it.
  const isError = /(?:Error|Exception)\W*$/.test(head);
  return [
    {
      kind: isDerived && !isError ? 'other' : 'inert',
      key: `${owner}${head}`,
      name,
      node: { ...node, end: body?.start ?? node.end, children: [] },
    },
    ...membersOf(source, body, `${owner}${name}.`),
  ];
}

/** Java's may hold code, so there only a method without a body counts. */
function isInterface({ language }: ParsedSource, node: SourceNode): boolean {
  if (language === 'go')
    return node.type === 'type_declaration' && fieldOf(partsOf(node)[0], 'type')?.type === 'interface_type';
  if (language === 'javascript') return node.type === 'interface_declaration';
  // A framework may write the method from its name or its annotations, if the interface extends one of its own.
  const isPlain = !node.parent?.parent?.children.some(({ type }) => type === 'extends_interfaces');
  const isAnnotated = nodesIn(node).some(({ type }) => type.endsWith('annotation'));
  return node.type === 'method_declaration' && !fieldOf(node, 'body') && isPlain && !isAnnotated;
}
