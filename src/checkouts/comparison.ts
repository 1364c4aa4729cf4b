import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import type { ScenarioResult } from '../domain/result.js';
import type { Scenario, ScenarioEdit } from '../domain/scenario.js';
import type { RecheckSettings } from '../domain/settings.js';
import type { Baseline } from './baseline.js';

/** One stage as it went on the working tree, and all that is needed to run it on other trees. */
export interface Comparison {
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  stage: Stage;
  agent: AgentSettings;
  /** Missing where the base's config names none. */
  baseAgent?: AgentSettings;
  /** The base has no config. */
  isAdoption: boolean;
  /** The scenarios that ran, and their results by id. */
  scenarios: readonly Scenario[];
  results: ReadonlyMap<string, ScenarioResult>;
  /** Missing where the number of runs is fixed. */
  recheck?: RecheckSettings;
  /** The models' answers came from the change's own recordings. */
  isRecorded?: boolean;
  /** What became of each scenario of the base. */
  edits: readonly ScenarioEdit[];
}
