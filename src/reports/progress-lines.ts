import type { Progress } from '../domain/progress.js';
import { count } from '../domain/text.js';

const QUIET_MS = 5000;

/** Progress as plain lines, for a log: each step, and how far a long replay has come. */
export function progressAsLines(write: (line: string) => void): Progress {
  let replay = { title: '', total: 0, done: 0, failed: 0, toldAt: 0 };
  return (event) => {
    if (event.type === 'step') write(event.title);
    if (event.type === 'replay-started') {
      replay = { title: event.title, total: event.total, done: 0, failed: 0, toldAt: Date.now() };
      write(`${event.title}: playing ${count(event.total, 'scenario')}`);
    }
    if (event.type !== 'scenario-finished') return;
    replay.done++;
    if (!event.result.passed) replay.failed++;
    if (replay.done < replay.total && Date.now() - replay.toldAt < QUIET_MS) return;
    replay.toldAt = Date.now();
    write(`${replay.title}: ${replay.done}/${replay.total} done, ${replay.failed} failed`);
  };
}
