import { groupBy, surplusOver } from '../domain/lists.js';
import { type CommandResult, failedTests, type TestResult, testKey } from '../domain/verification.js';

/**
 * The failures of a run that `base` does not have. Tests of one name are known by their order. Where one came or went,
 * or a renamed file may have moved them, they are known by where and how they fail.
 */
export function newFailures(run: CommandResult, base: CommandResult, hasRenames: boolean): TestResult[] {
  const onBase = byName(base);
  return [...byName(run)].flatMap(([name, tests]) => {
    const old = onBase.get(name) ?? [];
    if (tests.length !== old.length) return newInManner(tests, old);
    return hasRenames && newInManner(tests, old).length === 0 ? [] : newInOrder(tests, old);
  });
}

function byName({ tests }: CommandResult): Map<string, TestResult[]> {
  return groupBy(tests, (test) => testKey({ ...test, namesakes: 0 }));
}

function newInManner(tests: TestResult[], old: TestResult[]): TestResult[] {
  const mannerOf = (test: TestResult): string => `${filesOf(test)} ${test.message}`;
  return surplusOver(failedTests({ tests: old }), failedTests({ tests }), mannerOf);
}

function newInOrder(tests: TestResult[], old: TestResult[]): TestResult[] {
  return tests.filter((test, index) => {
    const was = old[index];
    if (test.status !== 'failed') return false;
    if (was?.status !== 'failed') return true;
    // A file may have been renamed, and a message may hold a random value. Both at once mean another test.
    return tests.length > 1 && filesOf(test) !== filesOf(was) && test.message !== was.message;
  });
}

/** Its own file where the report names it, else those of its stack. */
function filesOf({ path, output = '' }: TestResult): string {
  const words = output.split(/[\s()]/);
  return path ?? words.flatMap((word) => /^[^:]+\.\w+(?=:\d)/.exec(word.replace(/^file:/, '')) ?? []).join();
}
