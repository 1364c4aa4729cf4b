import { objectsIn } from '../../../domain/json.js';
import type { CodexEntry } from '../../../domain/observer.js';
import type { RepairReport } from '../../../domain/repair.js';
import { badge, type Child, el, fold, json, paged, section, table } from './dom.js';

/** A line of Codex's log. */
export interface LogEntry extends CodexEntry {
  time: string;
}

export function repairSection({ status, summary, iterations }: RepairReport): HTMLElement {
  const rows = iterations.map(({ iteration, outcome, reason, files, tokens }) => [
    String(iteration),
    badge(outcome),
    reason,
    files.join(', '),
    String(tokens),
  ]);
  return section(
    'Repair',
    el('p', badge(status), ` ${summary}`),
    rows.length > 0 && table(['Iteration', 'Outcome', 'Why', 'Files', 'Tokens'], rows),
  );
}

/** The steps of each thread, the latest thread first. */
export function codexSection(entries: readonly LogEntry[]): Child {
  const threads = new Map<string, LogEntry[]>();
  for (const entry of entries) {
    if (entry.thread) threads.set(entry.thread, [...(threads.get(entry.thread) ?? []), entry]);
  }
  const draw = (steps: LogEntry[], index: number): HTMLElement =>
    fold([el('b', `Thread of ${steps[0]?.time}`), `${steps.length} steps`], () => paged(steps, stepItem), index === 0);
  return threads.size > 0 && section('Codex', paged([...threads.values()].reverse(), draw));
}

export function stepItem(entry: CodexEntry): HTMLElement {
  const { operation, item, subject, granted, error } = entry;
  const status = granted === undefined ? (error ? 'error' : item?.status) : granted ? 'granted' : 'declined';
  const files = objectsIn(item?.changes).map(({ path }) => String(path).split(/[\\/]/).at(-1));
  const about = String(subject ?? error ?? item?.command ?? item?.tool ?? item?.text ?? files.join(', ')).slice(0, 140);
  return fold(
    [el('b', item?.type ?? operation), typeof status === 'string' && badge(status), about && el('code', about)],
    () => json(entry),
  );
}
