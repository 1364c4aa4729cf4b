import type { AcceptanceMatrix, ConversationResult, MatrixCell, TurnResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';

const WORST_FIRST: readonly MatrixCell[] = ['failed', 'blocked', 'passed'];

/** A cell shows the worst that any conversation of its family did there. An edge needs both of its turns. */
export function acceptanceMatrix(scenario: Scenario, conversations: readonly ConversationResult[]): AcceptanceMatrix {
  const rows = new Map(scenario.turns.map(({ id }) => [id, { turn: new Cells(), edge: new Cells() }]));
  for (const { family, path, turns } of conversations) {
    for (const [index, id] of path.entries()) {
      const cell = cellOf(turns[index]);
      rows.get(id)?.turn.record(family, cell);
      if (index > 0) rows.get(id)?.edge.record(family, worse(cell, cellOf(turns[index - 1])));
    }
  }
  return {
    families: [...new Set(conversations.map(({ family }) => family))],
    turns: scenario.turns.map(({ id }) => ({ turn: id, cells: rows.get(id)?.turn.byFamily() ?? {} })),
    edges: scenario.turns.flatMap(({ id, after }) =>
      after === undefined ? [] : [{ from: after, to: id, cells: rows.get(id)?.edge.byFamily() ?? {} }],
    ),
  };
}

class Cells {
  readonly #cells = new Map<string, MatrixCell>();

  record(family: string, cell: MatrixCell): void {
    this.#cells.set(family, worse(cell, this.#cells.get(family) ?? 'passed'));
  }

  byFamily(): Record<string, MatrixCell> {
    return Object.fromEntries(this.#cells);
  }
}

/** A turn that was never sent is blocked. */
function cellOf(turn: TurnResult | undefined): MatrixCell {
  if (turn?.passed) return 'passed';
  return turn?.checks.some((check) => !check.passed && check.check_type !== 'placeholder') ? 'failed' : 'blocked';
}

function worse(a: MatrixCell, b: MatrixCell): MatrixCell {
  return WORST_FIRST.indexOf(a) <= WORST_FIRST.indexOf(b) ? a : b;
}
