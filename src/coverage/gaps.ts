import type { ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import type { Policy, VerifyCommand } from '../domain/settings.js';
import type { Gap } from '../domain/verdict.js';
import { type CommandResult, testLabel } from '../domain/verification.js';
import { didYouMean } from '../system/nearest.js';

/** Why a claim gives no evidence. */
export type Shortfall = Pick<Gap, 'kind' | 'detail'>;

export const FAILING: Shortfall = { kind: 'failing', detail: 'fails on this change' };

/** For a scenario that did not pass on the head. */
export function scenarioShortfall(
  { destructive }: Scenario,
  result: ScenarioResult | undefined,
  policy: Policy,
): Shortfall {
  if (destructive && policy.destructive === 'skip')
    return { kind: 'skipped', detail: 'it is destructive, so it was not played' };
  return result && result.status !== 'blocked' ? FAILING : { kind: 'unjudged', detail: 'could not be played' };
}

/** For a name that fits no test of the head's runs. */
export function unknownTest(
  name: string,
  runs: readonly { command: VerifyCommand; result: CommandResult }[],
): Shortfall {
  if (runs.some(({ result }) => result.problems.length > 0))
    return { kind: 'unjudged', detail: 'a test report could not be read' };
  if (runs.every(({ command }) => command.junit.length === 0))
    return { kind: 'skipped', detail: 'no verify command names a junit report' };
  const names = runs.flatMap(({ result }) => result.tests.flatMap((test) => [test.name, testLabel(test)]));
  return { kind: 'skipped', detail: ['no test has this name.', didYouMean(name, names)].filter(Boolean).join(' ') };
}
