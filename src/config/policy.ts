import type { Policy } from '../domain/settings.js';
import type { BaseConfigs } from './at-commit.js';
import type { Config } from './load.js';
import { defaultSettings } from './schema.js';

/** The `gate` section that applies. It is the base branch's, so that a change cannot loosen it. */
export function policyOf({ tip }: BaseConfigs, head: Config): { policy: Policy; notes: string[] } {
  if (!tip) return { policy: head.settings.gate, notes: ["The base has no config yet, so this change's own applies."] };
  if (tip.settings) return { policy: tip.settings.gate, notes: [] };
  return { policy: defaultSettings().gate, notes: ["The base's config is not valid, so the default policy applies."] };
}
