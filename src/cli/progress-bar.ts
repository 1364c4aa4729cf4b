import { type Progress, ReplayCount } from '../domain/progress.js';
import { excerpt, truncate } from '../domain/text.js';
import { printable } from '../reports/plain-text.js';

const BAR_WIDTH = 24;
const REDRAW_MS = 50;
const CLEAR_LINE = '\r\u001b[K';

/** Progress as one line that is redrawn in place. `clear` takes it away before anything else is printed. */
export function progressBar(stream: NodeJS.WriteStream): { progress: Progress; clear(): void } {
  const replay = new ReplayCount();
  let drawnAt = 0;

  function draw(line: string): void {
    drawnAt = Date.now();
    stream.write(`${CLEAR_LINE}${truncate(printable(line), (stream.columns || 80) - 1)}`);
  }

  function drawBar({ title, done, total }: Pick<ReplayCount, 'title' | 'done' | 'total'>, remark: string): void {
    const filled = Math.floor((BAR_WIDTH * done) / Math.max(1, total));
    draw(`${title} ${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total}${remark}`);
  }

  const clear = (): void => void stream.write(CLEAR_LINE);
  const progress: Progress = (event) => {
    if (event.type === 'step') draw(excerpt(event.title, 200));
    if (event.type === 'count') drawBar(event, ` ${excerpt(event.current, 200)}`);
    if (event.type === 'replay-finished') clear();
    if (replay.follow(event) && (replay.done === 0 || Date.now() - drawnAt >= REDRAW_MS))
      drawBar(replay, replay.failed > 0 ? `, ${replay.failed} failed` : '');
  };
  return { progress, clear };
}
