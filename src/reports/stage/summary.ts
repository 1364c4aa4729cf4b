import type { StageReport } from '../../domain/confirmation.js';
import type { AcceptanceMatrix, RecordingUse, RepairTarget, ScenarioResult } from '../../domain/result.js';
import { CANONICAL } from '../../domain/scenario.js';
import { count, excerpt, someOf, truncate } from '../../domain/text.js';
import { hanging, type Paint, printable } from '../plain-text.js';
import { failedTurnsOf } from './documents.js';

const MAX_TARGETS = 10;

/** A stage for the terminal. It opens as Tinkerloop's summary does, since scripts read those lines. */
export function stageSummary({ stage, targets }: StageReport, paint: Paint): string {
  const { results, skipped } = stage;
  const passed = results.filter((result) => result.passed).length;
  const lines = [`Scenarios: ${results.length}, passed: ${passed}, failed: ${results.length - passed}`];
  for (const result of results) {
    const mark = result.passed ? paint('good', '[PASS]') : paint('bad', '[FAIL]');
    lines.push(`- ${mark} ${printable(`${result.scenario_id}: ${excerpt(result.description, 500)}`)}`);
    const details = [...(result.passed ? [] : failureLines(result)), ...remarksOn(result)];
    for (const detail of details) lines.push(printable(`  ${hanging(detail, 6)}`));
  }
  for (const id of skipped) lines.push(`- ${paint('faint', '[SKIP]')} ${printable(id)}: destructive`);
  lines.push(...[...recordingLines(stage.recordings), ...(stage.notes ?? [])].map(printable));
  if (targets.length > 0) lines.push('', paint('strong', 'Repair targets'), ...targetLines(targets).map(printable));
  return lines.join('\n');
}

/** Each failed turn: Tinkerloop's line of symptoms, then what was said and where to look. */
export function failureLines(result: ScenarioResult): string[] {
  return failedTurnsOf(result).flatMap(({ turn_index, family, user, assistant, failing_checks }) => [
    `turn ${turn_index}: ${failing_checks.map(({ detail }) => truncate(detail, 4000)).join(', ')}`,
    `  user${family === CANONICAL ? '' : ` (${family})`}: ${excerpt(user, 160)}`,
    ...(assistant === '' ? [] : [`  agent: ${excerpt(assistant, 240)}`]),
    ...failing_checks.map(({ line = result.line, hint, expected, check_type }) => {
      const pointer = hint ?? (expected === undefined ? check_type : `expected ${expected}`);
      return `  ${result.file}:${line}: ${truncate(pointer, 1000)}`;
    }),
  ]);
}

function recordingLines(use: RecordingUse | undefined): string[] {
  if (!use) return [];
  const { replayed, live, misses, written, pruned } = use;
  if (replayed + live + misses.length === 0)
    return ['Recordings: no model call reached the recorder. The agent must read a variable of recordings.upstreams.'];
  if (written !== undefined) return [`Recordings: ${written} written, ${pruned} removed`];
  return [`Recordings: ${count(replayed, 'model call')} replayed, ${live} live`, ...misses.map((miss) => `  ${miss}`)];
}

function remarksOn({ status, passed, missing_tools, repeats, matrix, conversations }: ScenarioResult): string[] {
  const remarks: string[] = [];
  if (!passed && status !== 'failed') {
    remarks.push(`status: ${status}${missing_tools ? ` (the agent has no tool ${missing_tools.join(', ')})` : ''}`);
  }
  if (repeats.total > 1) {
    const chances = `pass^1 ${repeats.pass_k[0]}, pass^${repeats.total} ${repeats.pass_k.at(-1)}`;
    remarks.push(`${repeats.flaky ? 'flaky: ' : ''}${repeats.passed}/${repeats.total} repeats passed (${chances})`);
  }
  if (!passed && conversations.length > repeats.total) remarks.push(...matrixLines(matrix));
  const fault = conversations.find(({ passed, replayed_after }) => passed && replayed_after)?.replayed_after;
  if (fault) remarks.push(`run again alone, after: ${fault}`);
  return remarks;
}

function matrixLines({ families, turns, edges }: AcceptanceMatrix): string[] {
  const rows = [
    ['', ...families],
    ...[
      ...turns.map(({ turn, cells }) => ({ name: turn, cells })),
      ...edges.map(({ from, to, cells }) => ({ name: `${from} > ${to}`, cells })),
    ].map(({ name, cells }) => [
      name,
      ...families.map((family) => (Object.hasOwn(cells, family) && cells[family]) || '-'),
    ]),
  ];
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

function targetLines(targets: readonly RepairTarget[]): string[] {
  const lines = targets.slice(0, MAX_TARGETS).map(({ priority, cause, scenario_ids: ids }, index) => {
    return `${index + 1}. ${priority} ${excerpt(cause, 200)} (${someOf(ids)})`;
  });
  const rest = targets.length - lines.length;
  return rest > 0 ? [...lines, `The diagnosis has ${count(rest, 'more target')}.`] : lines;
}
