import { groupBy } from '../../domain/lists.js';
import { failedTests, type TestResult, testKey } from '../../domain/verification.js';

const TEST_FUNCTION = /^(?:(?:Test|Example|Fuzz)\w*(?:\/\S+)?|test\w*(?:\[.*\])?)$/;
const JAVASCRIPT = /\.[cm]?[jt]sx?$|^Mocha Tests$/;
const METHOD = /^[\w$]+(?:\([\w$.,[\] ]*\))?(?:\[\d+\])?$/;
const TEST_CLASS = /^(?:\w+\.)+[A-Z][\w$]*$|^[A-Z]\w*(?:Tests?|IT)$/;

/**
 * Makes one flaky test of the cases of one report that are attempts at it: failures, and then a pass.
 * Only for a command that exited with 0, since a runner that repeats every test lists the same.
 */
export function joinRetries(tests: TestResult[]): TestResult[] {
  const failedNames = new Set(failedTests({ tests }).map(({ name }) => name));
  const suspects = tests.filter((test) => failedNames.has(test.name) && hasUniqueName(test));
  const superseded = new Set<TestResult>();
  for (const attempts of groupBy(suspects, (test) => `${test.path} ${test.line} ${testKey(test)}`).values()) {
    const last = attempts.pop();
    const hasFailedUntilLast = attempts.length > 0 && attempts.every(({ status }) => status === 'failed');
    if (last?.status !== 'passed' || !hasFailedUntilLast) continue;
    last.isFlaky = true;
    for (const attempt of attempts) superseded.add(attempt);
  }
  return superseded.size === 0 ? tests : tests.filter((test) => !superseded.has(test));
}

/** Two functions of a package or class cannot share a name. Two titles can, as in every JavaScript runner. */
function hasUniqueName({ name, classname, suites, path = '' }: TestResult): boolean {
  // Node's runner gives every test the class "test", and jest-junit gives each its own name.
  const hasNoClass = ['', 'test', name].includes(classname);
  if (hasNoClass || [path, classname, ...suites].some((owner) => JAVASCRIPT.test(owner))) return false;
  return TEST_FUNCTION.test(name) || (METHOD.test(name) && TEST_CLASS.test(classname));
}
