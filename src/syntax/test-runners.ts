import { programOf } from './calls.js';
import type { ShellWord } from './shell.js';

/** The test runners that Greenproof knows by their command. */
export type TestRunner = 'vitest' | 'jest' | 'node' | 'mocha' | 'bun' | 'pytest' | 'go' | 'maven' | 'nextest';

const RUNNERS: [TestRunner, RegExp][] = [
  ['vitest', /^vitest\b|^node .*\/vitest(?:\.mjs)?(?: |$)/],
  ['jest', /^jest\b|^node .*\/jest(?:\.js)?(?: |$)/],
  ['node', /^(?:node|tsx) (?:.* )?--test(?: |$)/],
  ['mocha', /^_?mocha\b/],
  ['bun', /^bun test\b/],
  ['pytest', /^py\.?test\b/],
  ['go', /^go test\b|^gotestsum\b/],
  ['maven', /^mvnw? (?:.* )?(?:test|verify|package|install)(?: |$)/],
  ['nextest', /^cargo(?: \+\S+)?[ -]nextest (?:.* )?run\b/],
];

/** Takes unwrapped words. */
export function testRunnerOf(words: readonly ShellWord[]): TestRunner | undefined {
  const line = [programOf(words), ...words.slice(1).map(({ value }) => value)].join(' ');
  return RUNNERS.find(([, pattern]) => pattern.test(line))?.[0];
}
