import type { Problem } from '../domain/problem.js';
import type { Scenario } from '../domain/scenario.js';
import type { VerifyCommand } from '../domain/settings.js';
import { someOf } from '../domain/text.js';
import { type CommandResult, testsByKey } from '../domain/verification.js';
import type { Baseline } from './baseline.js';
import type { Comparison } from './comparison.js';

// A checkout lacks what git ignores, such as compiled code. A failure there may come from that alone, so it
// counts only after a control run: the head's own code has to pass in a checkout too. Each function says why it did not.

export async function scenarioControlFailure(
  baseline: Baseline,
  { stage, agent, results }: Comparison,
  candidates: readonly Scenario[],
): Promise<string | undefined> {
  if (baseline.missingFiles.length === 0) return undefined;
  const scenarios = candidates.filter(({ scenario_id }) => results.get(scenario_id)?.passed);
  const control = scenarios.length > 0 ? await baseline.runScenarios('head', { stage, agent, scenarios }) : undefined;
  return control?.value && [...control.value.values()].every(({ passed }) => passed)
    ? undefined
    : controlFailure(baseline);
}

export async function commandControlFailure(
  baseline: Baseline,
  command: VerifyCommand,
  onHead: CommandResult,
): Promise<string | undefined> {
  if (baseline.missingFiles.length === 0) return undefined;
  const { value: control } = await baseline.runCommand('head', command);
  if (!control || control.code !== onHead.code) return controlFailure(baseline);
  const again = testsByKey(control);
  const isAlike = [...testsByKey(onHead)].every(([key, { status }]) => again.get(key)?.status === status);
  return isAlike ? undefined : controlFailure(baseline);
}

function controlFailure({ missingFiles }: Baseline): string {
  return `a fresh checkout lacks ${someOf(missingFiles)}, and this change does not work there either; set baseline.build to make what is missing`;
}

export const OTHER_DEPENDENCIES =
  "the lock file changed, and there is no baseline.setup to install the base's dependencies";

export function notCompared(cause: string): string {
  return `Failures could not be compared with the base: ${cause}`;
}

export function notChecked(cause: string): Problem {
  return { message: `The base's exam could not be run on this change: ${cause}` };
}
