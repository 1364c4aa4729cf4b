import { calleeOf } from '../../syntax/source/functions.js';
import { parseSource } from '../../syntax/source/parse.js';
import { replaceTexts, textsByPattern } from '../../syntax/source/texts.js';
import { fieldOf, nodesIn, type ParsedSource, type SourceNode, textOfNode } from '../../syntax/source/tree.js';

/** How much a test file asks. Only the difference between two versions means anything. */
export interface TestCounts {
  tests: number;
  assertions: number;
}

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

// The words of the frameworks of languages that have no grammar here.
const OTHER_TEST =
  /(?<![\w.$])(?:it|test)\s*[("]|\b(?:def|func|function) test|@(?:Parameterized)?Test\b|@test "|\[(?:Fact|Theory|Test|TestMethod)\]/g;
const OTHER_ASSERTION =
  /(?<![\w$])(?:expect\s*[({]|[aA]ssert\w*(?:\.\w+)*\s*\(|assert\s+(?!=)|XCTAssert|(?:EXPECT|ASSERT)_\w+\()|\.should\b/g;

/** Counts tests and assertions in the common frameworks' words. What is in a string or a comment does not count. */
export async function countTests(path: string, text: string): Promise<TestCounts> {
  const source = await parseSource(path, text);
  if (!source) return countByPattern(path, text);
  const nodes = nodesIn(source.root);
  return {
    tests: nodes.filter((node) => isTest(source, node)).length,
    assertions: nodes.filter((node) => isAssertion(source, node)).length,
  };
}

function isTest(source: ParsedSource, node: SourceNode): boolean {
  if (/^(?:function|method)_(?:definition|declaration)$/.test(node.type))
    return TEST_FUNCTION[source.language]?.test(textOfNode(source, fieldOf(node, 'name'))) ?? false;
  // The sign is looked at, since an attribute inside a Rust macro is only a row of tokens.
  if (node.type === '#' || node.type === '@') return TEST_MARK.test(source.text.slice(node.start, node.start + 60));
  return TEST_CALL.test(calledAt(source, node));
}

function isAssertion(source: ParsedSource, node: SourceNode): boolean {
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

function countByPattern(path: string, text: string): TestCounts {
  const code = replaceTexts(text, textsByPattern(path, text), (_, isComment) => (isComment ? '' : '""'));
  return { tests: code.match(OTHER_TEST)?.length ?? 0, assertions: code.match(OTHER_ASSERTION)?.length ?? 0 };
}
