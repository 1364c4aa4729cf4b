import type { Runners } from '../../checkouts/baseline.js';
import type { CheckoutPlan } from '../../checkouts/checkout.js';
import type { Change } from '../../domain/change.js';
import type { Scenario } from '../../domain/scenario.js';
import type { Settings } from '../../domain/settings.js';
import type { CommandRun } from '../../domain/verification.js';

/** All that running a reproduction takes. The other stages do the running, so the gate hands them in. */
export interface ReproductionGround {
  change: Change;
  settings: Settings;
  /** Of a checkout of the head. */
  plan: CheckoutPlan;
  runners: Runners;
  /** The suite. */
  scenarios: readonly Scenario[];
  /** The verify commands' runs on the working tree. `review` alone has none. */
  runs: readonly CommandRun[];
  /** Why the agent cannot be asked anything new now. */
  whyNoAgent(): string | undefined;
}

/** Why a failure in a checkout may come from the checkout. */
export function lacksFiles(missing: string): string {
  return `a fresh checkout lacks ${missing}, and the project's own checks do not pass there; set baseline.build to make what is missing`;
}
