import type { Problem } from '../domain/problem.js';
import type { Scenario } from '../domain/scenario.js';
import type { VerifyCommand } from '../domain/settings.js';
import { someOf } from '../domain/text.js';
import { type CommandResult, testsByKey } from '../domain/verification.js';
import type { Baseline } from './baseline.js';
import type { Comparison } from './comparison.js';

// A checkout lacks what git ignores, such as compiled code. A failure there may then be the checkout's doing, so it
// counts only once the head's own code has passed in a checkout too. Each function gives the doubt, if one remains.

export async function doubtAboutScenarios(
  baseline: Baseline,
  { stage, agent, results }: Comparison,
  candidates: readonly Scenario[],
): Promise<string | undefined> {
  if (baseline.leftBehind.length === 0) return undefined;
  const scenarios = candidates.filter(({ scenario_id }) => results.get(scenario_id)?.passed);
  const answer = scenarios.length > 0 ? await baseline.play('head', { stage, agent, scenarios }) : undefined;
  return answer?.value && [...answer.value.values()].every(({ passed }) => passed) ? undefined : doubt(baseline);
}

export async function doubtAboutCommand(
  baseline: Baseline,
  command: VerifyCommand,
  onHead: CommandResult,
): Promise<string | undefined> {
  if (baseline.leftBehind.length === 0) return undefined;
  const { value: control } = await baseline.run('head', command);
  if (!control || control.code !== onHead.code) return doubt(baseline);
  const again = testsByKey(control);
  const isAlike = [...testsByKey(onHead)].every(([key, { status }]) => again.get(key)?.status === status);
  return isAlike ? undefined : doubt(baseline);
}

function doubt({ leftBehind }: Baseline): string {
  return `a fresh checkout lacks ${someOf(leftBehind)}, and this change does not work there either; set baseline.build to make what is missing`;
}

export const OTHER_DEPENDENCIES =
  "the lock file changed, and there is no baseline.setup to install the base's dependencies";

export function notCompared(cause: string): string {
  return `Failures could not be compared with the base: ${cause}`;
}

export function notChecked(cause: string): Problem {
  return { message: `The base's exam could not be run on this change: ${cause}` };
}
