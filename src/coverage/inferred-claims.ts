import { needsCheck, type Requirement } from '../domain/requirement.js';
import type { Scenario, ScenarioEdit } from '../domain/scenario.js';
import { type CommandRun, type TestResult, testLabel } from '../domain/verification.js';
import type { MatchedClaim } from './claims.js';
import { namedBy } from './likeness.js';
import { testsNamed } from './test-names.js';
import { titleOf, type WrittenTest } from './written-tests.js';

/** More would spend the budget of the probes on one requirement. */
const MAX_FOR_EACH = 3;

/** The scenarios that the base does not have. */
export function newScenarios(suite: readonly Scenario[], edits: readonly ScenarioEdit[]): Scenario[] {
  const known = new Set(edits.map(({ now }) => now?.scenario_id));
  return suite.filter(({ scenario_id }) => !known.has(scenario_id));
}

/** Claims for the new scenarios whose id or description leaves no doubt about their requirement. */
export function inferredOfScenarios(
  requirements: readonly Requirement[],
  written: readonly MatchedClaim[],
  scenarios: readonly Scenario[],
): MatchedClaim[] {
  const claims = scenarios.flatMap((scenario) => {
    const { scenario_id, description, covers } = scenario;
    const requirement = namedBy(description, '', requirements) ?? namedBy(scenario_id, '', requirements);
    return requirement && covers.length === 0 ? [{ ...inferredFor(requirement), scenario }] : [];
  });
  return forUnclaimed(claims, written);
}

/** The same for the new tests. */
export function inferredOfTests(
  requirements: readonly Requirement[],
  written: readonly MatchedClaim[],
  tests: readonly WrittenTest[],
  runs: readonly CommandRun[],
): MatchedClaim[] {
  const claims = tests.flatMap(({ test, isNew }) => {
    const requirement = isNew ? namedBy(titleOf(test), suitesOf(test), requirements) : undefined;
    return requirement ? [{ ...inferredFor(requirement), test: nameToClaim(test, runs) }] : [];
  });
  return forUnclaimed([...new Map(claims.map((claim) => [claim.test, claim])).values()], written);
}

/** The shortest name that stands for this test alone, with the other rows of its table. */
export function nameToClaim(test: TestResult, runs: readonly CommandRun[]): string {
  const all = runs.flatMap(({ result }) => result.tests.map((one) => ({ test: one })));
  const isOwn = (other: TestResult): boolean =>
    titleOf(other) === titleOf(test) && other.path === test.path && other.classname === test.classname;
  const names = [titleOf(test), testLabel(test), ...(test.path ? [`${test.path} > ${test.name}`] : [])];
  const isClear = (name: string): boolean => {
    const named = testsNamed(name, all);
    return named.length > 0 && named.every((one) => isOwn(one.test));
  };
  return names.find(isClear) ?? testLabel(test);
}

/** The titles around a test, without the path of its file. */
export function suitesOf({ classname, suites, path }: TestResult): string {
  return [classname, ...suites].filter((title) => title !== path && !title.includes('/')).join(' ');
}

function inferredFor(requirement: Requirement): Omit<MatchedClaim, 'scenario' | 'test'> {
  return { requirement, issue: requirement.issue, phrase: requirement.text, isInferred: true };
}

/** Whoever wrote a claim for a requirement has said which check is meant. */
function forUnclaimed(claims: readonly MatchedClaim[], written: readonly MatchedClaim[]): MatchedClaim[] {
  const isOpen = (requirement: Requirement): boolean =>
    needsCheck(requirement.kind) && !written.some((one) => one.requirement === requirement);
  const open = [...new Set(claims.map(({ requirement }) => requirement))].filter(isOpen);
  return open.flatMap((requirement) => claims.filter((one) => one.requirement === requirement).slice(0, MAX_FOR_EACH));
}
