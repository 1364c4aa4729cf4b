import { groupBy } from '../../domain/lists.js';
import type { Check, PlacedCheck, Scenario, ScenarioTurn } from '../../domain/scenario.js';
import { wordingOf } from '../conversations.js';
import { type Draft, type DraftTurn, SOME_REPLY } from './draft.js';
import type { Origin } from './recordings.js';

const BRACES = 'braces';

/**
 * A simulated conversation as a fixed scenario: what the model said becomes turns, and the checks stay as they are written.
 * Undefined where the scenario no longer has the turns that were recorded.
 */
export function fixedDraftOf(id: string, scenario: Scenario, { family, turns: said }: Origin): Draft | undefined {
  const taken = new Set(scenario.turns.map((turn) => turn.id));
  const turns: DraftTurn[] = [];
  /** By the id of each written turn, the first of the turns that stand for it. */
  const starts = new Map<string, string>();
  for (const [turnId, messages] of groupBy(said, ({ turn_id }) => turn_id)) {
    const written = scenario.turns.find((turn) => turn.id === turnId);
    if (!written) return undefined;
    const texts = written.simulate ? messages.map(({ user }) => escaped(user)) : [wordingOf(written, family)];
    const own = turnsFor(written, texts, taken);
    starts.set(turnId, own[0]?.id ?? turnId);
    const since = starts.get(written.since ?? turnId);
    const checks = bare(written.checks);
    turns.push(...own.map((turn) => (turn.id === turnId ? withChecks(turn, checks, since) : turn)));
  }
  const checks = bare(scenario.checks);
  // The agent may have broken down before any turn that has a check.
  const isChecked = checks !== undefined || turns.some((turn) => turn.checks);
  const hasBraces = turns.some(({ user }) => user.includes(`{{bindings.${BRACES}}}`));
  const bindings = { ...scenario.bindings, ...(hasBraces && { [BRACES]: '{{' }) };
  return {
    scenario_id: id,
    description: `A simulated conversation of ${scenario.scenario_id}`,
    tags: [...new Set([...scenario.tags, 'draft'])],
    ...(scenario.priority !== 'P0' && { priority: scenario.priority }),
    ...(scenario.destructive && { destructive: true }),
    ...(scenario.always && { always: true }),
    bindings: Object.keys(bindings).length > 0 ? bindings : undefined,
    turns,
    checks: isChecked ? checks : [SOME_REPLY],
  };
}

/** The last keeps the written turn's id, since placeholders read the data of its last reply. */
function turnsFor({ id }: ScenarioTurn, texts: readonly string[], taken: Set<string>): DraftTurn[] {
  return texts.map((user, index) => {
    if (index === texts.length - 1) return { id, user };
    let name = `${id}_${index + 1}`;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return { id: name, user };
  });
}

function withChecks(turn: DraftTurn, checks: Check[] | undefined, since: string | undefined): DraftTurn {
  return checks ? { ...turn, ...(since !== turn.id && { since }), checks } : turn;
}

function bare(checks: readonly PlacedCheck[]): Check[] | undefined {
  return checks.length > 0 ? checks.map(({ check }) => check) : undefined;
}

/** The format has no escape, so braces that could be taken for a placeholder come from a binding. */
function escaped(text: string): string {
  return text.replaceAll('{{', `{{bindings.${BRACES}}}`);
}
