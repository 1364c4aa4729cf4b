import type { Scenario } from '../domain/scenario.js';
import type { CommandRun } from '../domain/verification.js';
import type { ReproductionGround } from '../review/reproduce/ground.js';
import { type CheckoutInputs, runnersOf, untrackedOf } from './baseline.js';

/** The review runs reproductions as the other stages run their checks. It may not import them, so they are joined here. */
export async function reproductionGround(
  inputs: CheckoutInputs,
  scenarios: readonly Scenario[],
  runs: readonly CommandRun[],
): Promise<ReproductionGround> {
  const { repository, change, config, terms } = inputs;
  const { settings } = config;
  const untracked = (await untrackedOf(inputs))();
  // A reproduction needs no base, so it gets a checkout even where the baseline is off.
  const steps = settings.baseline || { timeout: settings.timeout };
  return {
    change,
    settings,
    plan: { repository, commit: change.head, settings: steps, untracked, needsSetup: false },
    runners: runnersOf(inputs),
    scenarios,
    runs,
    whyNoAgent: () =>
      terms.lackedKeys ? `${terms.lackedKeys.join(' and ')} is not set` : terms.meter.refusal?.message,
  };
}
