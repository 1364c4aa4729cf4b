/** How much a test file asks. Only the difference between two versions means anything. */
export interface TestCounts {
  tests: number;
  assertions: number;
}

// Strings and comments in one pattern, so that each is recognised only outside the other.
const STRINGS = String.raw`"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'`;
const WITH_SLASHES = new RegExp(String.raw`${STRINGS}|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)`, 'g');
const WITH_HASHES = new RegExp(String.raw`"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|${STRINGS}|#.*`, 'g');

const TEST =
  /(?<![\w.$])(?:it|test)(?:\.(?:each|for|concurrent|only))*\s*[("`]|\bdef test|\bfunc (?:Test|Fuzz|test)|\bt\.(?:Run|test)\(|#\[(?:\w+::)?test\b|@(?:Parameterized)?Test\b|@test "|\[(?:Fact|Theory|Test|TestMethod)\]|\bfunction test/g;
const ASSERTION =
  /(?<![\w$])(?:expect(?:\.\w+)?\s*[({]|[aA]ssert\w*(?:\.\w+)*!?\s*\(|assert\s+(?!from\b|=|\})|require\.\w+\(|pytest\.raises\b|t\.(?:Error|Fatal|Fail)\w*\(|XCTAssert|(?:EXPECT|ASSERT)_\w+\()|\.should\b/g;

/** Counts tests and assertions in the common frameworks' words. What is commented out does not count. */
export function countTests(path: string, source: string): TestCounts {
  const hasHashComments = /\.(?:py|rb|sh|bats|exs)$/.test(path);
  const code = source.replace(hasHashComments ? WITH_HASHES : WITH_SLASHES, (found) =>
    /^["']/.test(found) ? '""' : '',
  );
  return { tests: code.match(TEST)?.length ?? 0, assertions: code.match(ASSERTION)?.length ?? 0 };
}
