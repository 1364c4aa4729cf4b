import { type Progress, ReplayCount } from '../domain/progress.js';
import { count } from '../domain/text.js';

const QUIET_MS = 5000;

/** Progress as plain lines, for a log: each step, and how far a long replay has come. */
export function progressAsLines(write: (line: string) => void): Progress {
  const replay = new ReplayCount();
  let toldAt = 0;
  return (event) => {
    if (event.type === 'step') write(event.title);
    if (event.type === 'count') write(`${event.title}: ${event.done + 1}/${event.total} ${event.current}`);
    if (!replay.follow(event)) return;
    const { title, total, done, failed } = replay;
    if (done > 0 && done < total && Date.now() - toldAt < QUIET_MS) return;
    toldAt = Date.now();
    write(
      `${title}: ${done === 0 ? `running ${count(total, 'scenario')}` : `${done}/${total} done, ${failed} failed`}`,
    );
  };
}
