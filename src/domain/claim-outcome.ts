import type { Requirement } from './requirement.js';
import type { Scenario } from './scenario.js';
import type { Evidence, Gap } from './verdict.js';
import type { CommandRun, TestResult } from './verification.js';

/** A test, and the run on the working tree that it was part of. */
export interface TestOfRun {
  test: TestResult;
  run: CommandRun;
}

/** Checks that pass on the head. */
export interface CheckSet {
  tests: readonly TestOfRun[];
  scenarios: readonly Scenario[];
}

/** What came of one claim. */
export interface ClaimOutcome {
  requirement: Requirement;
  outcome: Evidence | Gap;
  /** One scenario, or the tests that the claim names. */
  checks?: CheckSet;
}
