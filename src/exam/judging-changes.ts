import type { JudgingSettings } from '../domain/judging.js';

export function judgingChanges(_old: JudgingSettings, _now: JudgingSettings): string[] {
  return [];
}
