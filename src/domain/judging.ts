import type { ModelSettings } from './model.js';
import type { Problem } from './problem.js';
import { checksOf, type Scenario } from './scenario.js';

export const MODEL_ROLES = ['judge', 'simulator'] as const;
export type ModelRole = (typeof MODEL_ROLES)[number];

/** The models that judge conversations and play users. */
export interface JudgingSettings {
  judge?: ModelSettings;
  simulator?: ModelSettings;
}

/** The check type under which a report says that a model played the user. */
export const SIMULATED = 'simulate';

/** One problem for each model that a scenario needs and the config does not name. */
export function missingModels(scenario: Scenario, settings: JudgingSettings): Problem[] {
  const needs = [
    { role: 'judge', what: 'check', place: checksOf(scenario).find(({ check }) => check.type === 'judge') },
    { role: 'simulator', what: 'turn', place: scenario.turns.find(({ simulate }) => simulate) },
  ] as const;
  return needs
    .filter(({ role, place }) => place && !settings[role])
    .map(({ role, what, place }) => ({
      file: scenario.file,
      line: place?.line,
      message: `This ${what} needs a ${role}, and the config names none`,
      fix: `Add one, such as "${role}: { openai: { model: gpt-5.5 } }".`,
    }));
}
