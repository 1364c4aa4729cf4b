import { groupBy } from '../../domain/lists.js';
import { inlineTestsOf } from '../../syntax/source/declarations.js';
import { calleeOf, functionsIn, type SourceFunction } from '../../syntax/source/functions.js';
import { literalsIn } from '../../syntax/source/literals.js';
import { replaceTexts, textsInTree } from '../../syntax/source/texts.js';
import {
  ancestorsOf,
  fieldOf,
  isWithin,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  type Span,
  textOfNode,
} from '../../syntax/source/tree.js';
import { callAround, isMember, isMemberName, objectOf } from './expressions.js';

/** How many variables a value is followed through, and how much of each is read. */
const MAX_STEPS = 4;
const MAX_VALUE_LENGTH = 400;
const MAX_BINDINGS = 8;

const BINDER =
  /^(?:variable_declarator|assignment(?:_expression|_statement)?|short_var_declaration|(?:var|const)_spec|let_(?:declaration|condition)|(?:const|static)_item|(?:enhanced_)?for_(?:in_)?(?:statement|clause|expression)|range_clause|named_expression|(?:public_)?field_definition)$/;
const NAME = /^(?:identifier|shorthand_property_identifier_pattern)$/;

/** A name, and what it is given. */
export interface Binding {
  name: string;
  /** The function that it belongs to, or the file. */
  scope: SourceNode;
  kind: 'variable' | 'import' | 'function' | 'parameter';
  /** For a callback's parameter, what the callback is run over. */
  value?: SourceNode;
}

export interface StringValue {
  value: string;
  node: SourceNode;
}

/** A file's shipped code, with where its names get their values. */
export class Code {
  readonly nodes: SourceNode[];
  readonly functions: SourceFunction[];
  readonly bindings: Binding[];
  /** Strings and patterns, also those that are put together from pieces or named by a constant. */
  readonly strings: StringValue[];
  readonly #uncommented: string;
  readonly #literals: Map<SourceNode, string>;
  readonly #functionNodes: Set<SourceNode>;
  readonly #byScope = new Map<SourceNode, Map<string, Binding[]>>();

  constructor(readonly source: ParsedSource) {
    const tests = testSpansOf(source);
    const isShipped = (node: SourceNode): boolean => !tests.some((span) => isWithin(node, span));
    const blank = (found: string, isComment: boolean): string => (isComment ? ' '.repeat(found.length) : found);
    const literals = literalsIn(source).filter(({ kind }) => kind !== 'number');
    this.#uncommented = replaceTexts(source.text, textsInTree(source), blank);
    this.#literals = new Map(literals.map(({ node, value }) => [node, value]));
    this.nodes = nodesIn(source.root).filter((node) => node.isNamed && isShipped(node));
    this.functions = functionsIn(source).filter(({ node }) => isShipped(node));
    this.#functionNodes = new Set(this.functions.map(({ node }) => node));
    this.bindings = [
      ...this.nodes.flatMap((node) => this.#boundAt(node)),
      ...this.functions.flatMap((one) => this.#boundBy(one)),
    ];
    for (const [scope, own] of groupBy(this.bindings, ({ scope }) => scope))
      this.#byScope.set(
        scope,
        groupBy(own, ({ name }) => name),
      );
    this.strings = this.nodes.flatMap((node) => {
      const value = this.stringAt(node);
      return value === undefined ? [] : { value, node };
    });
  }

  /** Without comments, and cut where it is long. */
  text(node: Span | undefined): string {
    return node ? this.#uncommented.slice(node.start, Math.min(node.end, node.start + MAX_VALUE_LENGTH)) : '';
  }

  callee(node: SourceNode | undefined): string {
    return (node && calleeOf(this.source, node)) ?? '';
  }

  /** The innermost function around a node, or the file. */
  scopeOf(node: SourceNode): SourceNode {
    return ancestorsOf(node).find((outer) => this.#functionNodes.has(outer)) ?? this.source.root;
  }

  /** What a name may stand for where it is used. */
  bindingsOf(node: SourceNode): Binding[] {
    const isOwnMember = isMemberName(node) && /^(?:this|self)$/.test(this.text(objectOf(node.parent)));
    if (!isOwnMember && (!NAME.test(node.type) || isMemberName(node))) return [];
    const name = this.text(node);
    for (let scope = isOwnMember ? this.source.root : node.parent; scope; scope = scope.parent) {
      const found = this.#byScope.get(scope)?.get(name);
      if (found) return found.slice(0, MAX_BINDINGS);
    }
    return [];
  }

  /** An expression's text, followed by that of the values that its names are given. */
  origin(node: SourceNode | undefined): string {
    const seen = new Set(node ? [node] : []);
    let latest = [...seen];
    for (let step = 0; step < MAX_STEPS; step++) {
      const names = latest.filter(({ start, end }) => end - start <= MAX_VALUE_LENGTH).flatMap(nodesIn);
      const values = new Set(names.flatMap((name) => this.bindingsOf(name)).flatMap(({ value }) => value ?? []));
      latest = [...values].filter((value) => !seen.has(value));
      for (const value of latest) seen.add(value);
    }
    return [...seen].map((one) => this.text(one)).join('\n');
  }

  /** The string that an expression always gives. */
  stringAt(node: SourceNode, steps = MAX_STEPS): string | undefined {
    const literal = this.#literals.get(node);
    if (literal !== undefined || steps === 0) return literal;
    if (node.type === 'identifier') {
      const [{ value, kind } = {}, ...others] = this.bindingsOf(node);
      const isConstant = kind === 'variable' && others.length === 0 && node.parent !== value?.parent;
      return value && isConstant ? this.stringAt(value, steps - 1) : undefined;
    }
    if (node.type !== 'concatenated_string' && node.children[1]?.type !== '+') return undefined;
    const pieces = partsOf(node).map((part) => this.stringAt(part, steps - 1));
    return pieces.includes(undefined) ? undefined : pieces.join('');
  }

  #boundAt(node: SourceNode): Binding[] {
    const bind = (top: SourceNode, kind: Binding['kind'], value: SourceNode): Binding[] => {
      const names = nodesIn(top).filter(({ type }) => NAME.test(type));
      return names.map((name) => ({ name: this.text(name), scope: this.scopeOf(node), kind, value }));
    };
    if (/^(?:import_(?:from_)?statement|use_declaration)$/.test(node.type)) return bind(node, 'import', node);
    if (!BINDER.test(node.type)) return [];
    const target = ['name', 'left', 'pattern', 'property'].map((role) => fieldOf(node, role)).find(Boolean);
    const given = fieldOf(node, 'value') ?? fieldOf(node, 'right');
    const value = given?.type === 'expression_list' && given.children.length === 1 ? given.children[0] : given;
    if (!target || !value || /subscript|index/.test(target.type)) return [];
    if (!isMember(target) && target.type !== 'property_identifier') return bind(target, 'variable', value);
    const [, name] = /^(?:this\.|self\.)?([\w$#]+)$/.exec(this.text(target)) ?? [];
    return name ? [{ name, scope: this.source.root, kind: 'variable', value }] : [];
  }

  #boundBy({ name, node, body, parameters }: SourceFunction): Binding[] {
    const call = callAround(node);
    const value = call && objectOf(call.type === 'method_invocation' ? call : fieldOf(call, 'function'));
    const own = parameters
      .flatMap(({ names }) => names)
      .map((name): Binding => ({ name, scope: node, kind: 'parameter', value }));
    const result = parameters.length === 0 ? body : undefined;
    return name ? [...own, { name, scope: this.scopeOf(node), kind: 'function', value: result }] : own;
  }
}

/** Tests that stand in a file of shipped code, and are left out of its build. */
function testSpansOf(source: ParsedSource): Span[] {
  const items = partsOf(source.root);
  const others = items.flatMap((item, index): Span[] => {
    if (/^\(import\.meta\.vitest\)$/.test(textOfNode(source, fieldOf(item, 'condition')))) return [item];
    if (!/^(?:inner_)?attribute_item$/.test(item.type) || !/^#!?\[cfg\((?:all\()?test\b/.test(textOfNode(source, item)))
      return [];
    if (item.type === 'inner_attribute_item') return [source.root];
    return items
      .slice(index)
      .filter(({ type }) => type !== 'attribute_item')
      .slice(0, 1);
  });
  return [...inlineTestsOf(source), ...others];
}
