import { setOwn } from '../domain/json.js';
import type { AcceptanceMatrix, ConversationResult, MatrixCell, TurnResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';

type Cells = Record<string, MatrixCell>;

const WORST_FIRST: readonly MatrixCell[] = ['failed', 'blocked', 'passed'];

/** A cell shows the worst that any conversation of its family did there. An edge needs both of its turns. */
export function acceptanceMatrix(scenario: Scenario, conversations: readonly ConversationResult[]): AcceptanceMatrix {
  const matrix: AcceptanceMatrix = { families: [], turns: [], edges: [] };
  const rows = new Map<string, { turn: Cells; edge: Cells }>();
  for (const { id, after } of scenario.turns) {
    const row = { turn: {}, edge: {} };
    rows.set(id, row);
    matrix.turns.push({ turn: id, cells: row.turn });
    if (after !== undefined) matrix.edges.push({ from: after, to: id, cells: row.edge });
  }
  for (const { family, path, turns } of conversations) {
    if (!matrix.families.includes(family)) matrix.families.push(family);
    path.forEach((id, index) => {
      const cell = cellOf(turns[index]);
      record(rows.get(id)?.turn, family, cell);
      if (index > 0) record(rows.get(id)?.edge, family, worse(cell, cellOf(turns[index - 1])));
    });
  }
  return matrix;
}

function record(cells: Cells | undefined, family: string, cell: MatrixCell): void {
  if (cells) setOwn(cells, family, worse(cell, (Object.hasOwn(cells, family) && cells[family]) || 'passed'));
}

/** A turn that was never sent is blocked. */
function cellOf(turn: TurnResult | undefined): MatrixCell {
  if (turn?.passed) return 'passed';
  return turn?.checks.some((check) => !check.passed && check.check_type !== 'placeholder') ? 'failed' : 'blocked';
}

function worse(a: MatrixCell, b: MatrixCell): MatrixCell {
  return WORST_FIRST.indexOf(a) <= WORST_FIRST.indexOf(b) ? a : b;
}
