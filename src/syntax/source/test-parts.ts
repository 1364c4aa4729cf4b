import { calleeOf } from './functions.js';
import {
  ancestorsOf,
  fieldOf,
  isWithin,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  textOfNode,
} from './tree.js';

// The tests and assertions of a file, in the common frameworks' words.

const TEST_CALL = /^(?:(?:it|test)(?:\.(?:each|for|concurrent|only))*|t\.(?:Run|test)|Deno\.test)$/;
const TEST_FUNCTION = {
  python: /^test/,
  go: /^(?:Test|Fuzz|test)/,
  javascript: /^test/,
  java: undefined,
  rust: undefined,
};
const TEST_MARK = /^(?:#\[(?:\w+::)?test|@(?:Parameterized)?Test)\b/;
const ASSERTING_CALL =
  /(?:^|[.:])(?:expect(?:\.\w+)?|[aA]ssert\w*(?:\.\w+)*|require\.\w+|pytest\.raises|t\.(?:Error|Fatal|Fail)\w*)$/;

const BLOCK = /^(?:program|module|source_file|statement_block|block|class_body|declaration_list)$/;

/** A test as it is written. */
export interface WrittenTestNode {
  /** Its function's name, or the title that it is given. */
  title: string;
  node: SourceNode;
}

/** The outermost tests of a file. */
export function testsIn(source: ParsedSource): WrittenTestNode[] {
  const nodes = nodesIn(source.root).flatMap((node) => (isTest(source, node) ? (wholeTest(node) ?? []) : []));
  const outermost = [...new Set(nodes)].filter(
    (node) => !nodes.some((other) => other !== node && isWithin(node, other)),
  );
  return outermost.map((node) => {
    const own = fieldOf(node, 'definition') ?? node;
    const title = textOfNode(source, fieldOf(own, 'name') ?? partsOf(fieldOf(own, 'arguments'))[0]);
    return { title: title.replace(/^["'`]|["'`]$/g, ''), node };
  });
}

/** The statements that a node can depend on: the imports, helpers, hooks and tables of the blocks around it. */
export function supportOf(source: ParsedSource, tests: readonly WrittenTestNode[], node?: SourceNode): SourceNode[] {
  const blocks = node ? ancestorsOf(node).filter(({ type }) => BLOCK.test(type)) : [source.root];
  return blocks.flatMap(partsOf).filter((part) => !tests.some((test) => isWithin(test.node, part)));
}

/** A mark stands before its function, a decorator around it, and `test.each(rows)` is called once more. */
function wholeTest(node: SourceNode): SourceNode | undefined {
  if (node.type === '@') return ancestorsOf(node).find(({ type }) => type === 'method_declaration');
  if (node.type === '#')
    return partsOf(node.parent?.parent).find((next) => next.start > node.start && next.type === 'function_item');
  return node.field === 'function' || node.parent?.type === 'decorated_definition' ? node.parent : node;
}

export function isTest(source: ParsedSource, node: SourceNode): boolean {
  if (/^(?:function|method)_(?:definition|declaration)$/.test(node.type))
    return TEST_FUNCTION[source.language]?.test(textOfNode(source, fieldOf(node, 'name'))) ?? false;
  // The sign is looked at, since an attribute inside a Rust macro is only a row of tokens.
  if (node.type === '#' || node.type === '@') return TEST_MARK.test(source.text.slice(node.start, node.start + 60));
  return TEST_CALL.test(calledAt(source, node));
}

export function isAssertion(source: ParsedSource, node: SourceNode): boolean {
  if (node.type === 'assert_statement') return true;
  if (node.field === 'property') return textOfNode(source, node) === 'should';
  const isMacroInMacro =
    node.type === 'identifier' && node.parent?.type === 'token_tree' && source.text[node.end] === '!';
  return ASSERTING_CALL.test(isMacroInMacro ? textOfNode(source, node) : calledAt(source, node));
}

/** The end of what a node calls, with what it is called on. Empty where it is no call. */
function calledAt(source: ParsedSource, node: SourceNode): string {
  const name = calleeOf(source, node);
  const callee = name ? fieldOf(node, 'function') : undefined;
  return callee ? textOfNode(source, callee).slice(-200).replace(/\s+/g, '') : (name ?? '');
}
