import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import type { ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import type { Baseline } from './baseline.js';
import type { ScenarioEdit } from './exam/scenario-edits.js';

/** One stage as it went on the working tree, and all that is needed to play it on other trees. */
export interface Comparison {
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  stage: Stage;
  agent: AgentSettings;
  /** Missing where the base's config names none. */
  baseAgent?: AgentSettings;
  /** The base has no config. */
  isAdoption: boolean;
  /** The scenarios that were played, and their results by id. */
  scenarios: readonly Scenario[];
  results: ReadonlyMap<string, ScenarioResult>;
  /** What became of each scenario of the base. */
  edits: readonly ScenarioEdit[];
}

/** Whether a check passes only with the change. */
export interface Proof {
  kind: 'proven' | 'tested' | 'unchanged' | 'unproven';
  detail: string;
}

export const NO_BASELINE: Proof = { kind: 'tested', detail: 'the baseline is switched off' };
export const FIRST_ADOPTION: Proof = { kind: 'tested', detail: 'the base has no config yet' };

export function unchanged({ lacksOwnDependencies }: Baseline): Proof {
  const remedy = lacksOwnDependencies
    ? "; the base ran with this change's dependencies, which baseline.setup would avoid"
    : '';
  return { kind: 'unchanged', detail: `passes without this change too${remedy}` };
}
