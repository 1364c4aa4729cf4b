import type { ScenarioResult } from './result.js';

/** What a run tells while it works. The entry points draw it. */
export type ProgressEvent =
  | { type: 'step'; title: string }
  | { type: 'replay-started'; title: string; total: number }
  | { type: 'scenario-finished'; result: ScenarioResult }
  | { type: 'replay-finished' };

export type Progress = (event: ProgressEvent) => void;
