import { type JudgingSettings, MODEL_ROLES } from '../domain/judging.js';
import { isSameBackEnd } from '../domain/model.js';

/** Another model, or the same one with other parameters, may pass what the base's would not. A first one is free. */
export function judgingChanges(old: JudgingSettings, now: JudgingSettings): string[] {
  return MODEL_ROLES.flatMap((role) => {
    const [before, after] = [old[role], now[role]];
    if (!before) return [];
    if (!after) return [`the ${role} was removed`];
    return isSameBackEnd(before, after) ? [] : [`the ${role} is another model, or is asked in another way`];
  });
}
