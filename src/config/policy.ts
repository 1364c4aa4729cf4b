import type { Policy } from '../domain/settings.js';
import type { BaseConfigs } from './at-commit.js';
import type { Config } from './load.js';
import { defaultSettings } from './schema.js';

/** The `gate` section that applies. It is the base branch's, so that a change cannot loosen it. */
export function policyOf({ tip }: BaseConfigs, head: Config): { policy: Policy; notes: string[] } {
  if (!tip) {
    // The change that adds the gate was begun before any issue was asked for. One that it does link is judged.
    const policy = { ...head.settings.gate, require_issue: false };
    return { policy, notes: ["The base has no config yet, so this change's own applies."] };
  }
  if (tip.settings) return { policy: tip.settings.gate, notes: [] };
  return { policy: defaultSettings().gate, notes: ["The base's config is not valid, so the default policy applies."] };
}
