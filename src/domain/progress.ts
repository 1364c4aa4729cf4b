import type { ScenarioResult } from './result.js';

/** What a run tells while it works. The entry points draw it. */
export type ProgressEvent =
  | { type: 'step'; title: string }
  | { type: 'count'; title: string; done: number; total: number; current: string }
  | { type: 'replay-started'; title: string; total: number }
  | { type: 'scenario-finished'; result: ScenarioResult }
  | { type: 'replay-finished' };

export type Progress = (event: ProgressEvent) => void;

/** How far the current replay has come. */
export class ReplayCount {
  title = '';
  total = 0;
  done = 0;
  failed = 0;

  /** Says whether the event changed the count. */
  follow(event: ProgressEvent): boolean {
    if (event.type === 'replay-started')
      Object.assign(this, { title: event.title, total: event.total, done: 0, failed: 0 });
    else if (event.type !== 'scenario-finished') return false;
    else {
      this.done++;
      if (!event.result.passed) this.failed++;
    }
    return true;
  }
}
