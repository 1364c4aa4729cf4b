import type { ClaimOutcome } from '../domain/claim-outcome.js';
import type { Requirement } from '../domain/requirement.js';
import type { ScenarioResult } from '../domain/result.js';
import type { Scenario, Suite } from '../domain/scenario.js';
import { type Policy, testReports } from '../domain/settings.js';
import type { Gap } from '../domain/verdict.js';
import { type CommandRun, testLabel } from '../domain/verification.js';
import { didYouMean } from '../system/nearest.js';

/** Why a claim gives no evidence. */
export type GapReason = Pick<Gap, 'kind' | 'detail'>;

export const FAILING: GapReason = { kind: 'failing', detail: 'fails on this change' };

/** For a scenario that did not pass on the head. */
export function scenarioGap({ destructive }: Scenario, result: ScenarioResult | undefined, policy: Policy): GapReason {
  if (destructive && policy.destructive === 'skip')
    return { kind: 'skipped', detail: 'it is destructive, so it was not run' };
  return result && result.status !== 'blocked' ? FAILING : { kind: 'unjudged', detail: 'could not be run' };
}

/** For a name that fits no test of the head's runs. */
export function unknownTest(name: string, runs: readonly CommandRun[]): GapReason {
  if (runs.some(({ result }) => result.problems.length > 0))
    return { kind: 'unjudged', detail: 'a test report could not be read' };
  if (runs.every(({ command }) => testReports(command).length === 0))
    return { kind: 'skipped', detail: 'no verify command names a junit report' };
  const names = runs.flatMap(({ result }) => result.tests.flatMap((test) => [test.name, testLabel(test)]));
  return { kind: 'skipped', detail: ['no test has this name.', didYouMean(name, names)].filter(Boolean).join(' ') };
}

/** A scenario file that does not load may hold a claim on any requirement. */
export function unreadSuiteGaps(requirements: readonly Requirement[], { problems }: Suite): ClaimOutcome[] {
  const outcome: Gap = { kind: 'unjudged', ref: 'scenarios', detail: 'the suite could not be read' };
  return problems.length > 0 ? requirements.map((requirement) => ({ requirement, outcome })) : [];
}
