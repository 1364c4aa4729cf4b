import { parseSource } from '../../syntax/source/parse.js';
import { isAssertion, isTest } from '../../syntax/source/test-parts.js';
import { replaceTexts, textsByPattern } from '../../syntax/source/texts.js';
import { nodesIn } from '../../syntax/source/tree.js';

/** How much a test file asks. Only the difference between two versions means anything. */
export interface TestCounts {
  tests: number;
  assertions: number;
}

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

function countByPattern(path: string, text: string): TestCounts {
  const code = replaceTexts(text, textsByPattern(path, text), (_, isComment) => (isComment ? '' : '""'));
  return { tests: code.match(OTHER_TEST)?.length ?? 0, assertions: code.match(OTHER_ASSERTION)?.length ?? 0 };
}
