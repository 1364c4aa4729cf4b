import { flatMap } from '../domain/lists.js';
import { CANONICAL, type Scenario, type ScenarioTurn } from '../domain/scenario.js';

/** One way through a scenario's tree of turns, in one wording. */
export interface ConversationPlan {
  family: string;
  turns: ScenarioTurn[];
}

/** Each path from the first turn to a last one: in its own wording, and in each family that a turn on it has. */
export function conversationsOf(scenario: Scenario): ConversationPlan[] {
  return flatMap(branchesOf(scenario), (turns) => {
    const families = new Set([CANONICAL, ...flatMap(turns, (turn) => Object.keys(turn.variants))]);
    return [...families].map((family) => ({ family, turns }));
  });
}

/** A turn with no variant of the family keeps its own wording. */
export function wordingOf(turn: ScenarioTurn, family: string): string {
  return (Object.hasOwn(turn.variants, family) && turn.variants[family]) || turn.user;
}

export function branchesOf({ turns }: Scenario): ScenarioTurn[][] {
  if (turns.every((turn, index) => turn.after === turns[index - 1]?.id)) return [turns];
  const byId = new Map(turns.map((turn) => [turn.id, turn]));
  const followed = new Set(turns.map((turn) => turn.after));
  return turns.filter((turn) => !followed.has(turn.id)).map((last) => pathTo(last, byId));
}

function pathTo(last: ScenarioTurn, byId: ReadonlyMap<string, ScenarioTurn>): ScenarioTurn[] {
  // A set, so that the circle of a scenario that failed validation ends too.
  const path = new Set([last]);
  for (const turn of path) {
    const before = byId.get(turn.after ?? '');
    if (before) path.add(before);
  }
  return [...path].reverse();
}
