import type { BacktestChange, BacktestReport } from '../domain/backtest.js';
import { decisionTitle } from '../domain/decision-words.js';
import { count, excerpt, shortSha, someOf } from '../domain/text.js';
import { type Paint, printable } from './plain-text.js';

const MAX_EXAMPLES = 3;

/** For a terminal: each change that would have been stopped, a table by rule, and the totals. */
export function backtestText({ changes, summary, notes }: BacktestReport, paint: Paint): string {
  const stopped = changes.filter(({ verdict }) => verdict !== 'PASS').flatMap((change) => changeLines(change, paint));
  const rules = Object.entries(summary.rules).map(([rule, amount]) => {
    const commits = changes.filter((change) => change.rules.includes(rule)).map(({ commit }) => shortSha(commit));
    return [printable(rule), String(amount), someOf(commits, MAX_EXAMPLES)];
  });
  const totals = [
    `${summary.passed} would have passed`,
    summary.decisions > 0 && `${summary.decisions} would have waited for one acceptance`,
    summary.failed > 0 && `${summary.failed} would have failed`,
    summary.blocked > 0 && `${summary.blocked} could not be judged`,
  ];
  const sections = [
    stopped,
    rules.length > 0 ? aligned([['Rule', 'Changes', 'Commits'], ...rules]) : [],
    notes,
    [paint('strong', `Of ${count(summary.total, 'change')}, ${totals.filter(Boolean).join(', ')}.`)],
  ];
  return sections
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function changeLines(change: BacktestChange, paint: Paint): string[] {
  const { commit, subject, verdict, only_decisions, decisions, next_action } = change;
  const mark = paint(
    verdict === 'FAIL' && !only_decisions ? 'bad' : 'warning',
    (only_decisions ? 'decision' : verdict).padEnd(8),
  );
  const why = only_decisions ? someOf(decisions.map(decisionTitle), MAX_EXAMPLES) : next_action;
  return [
    `${mark}  ${shortSha(commit)}  ${printable(excerpt(subject, 100))}`,
    `${' '.repeat(19)}${printable(excerpt(why, 300))}`,
  ];
}

function aligned(rows: readonly string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  );
}
