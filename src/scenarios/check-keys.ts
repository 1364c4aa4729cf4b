import { canonicalJson } from '../domain/json.js';
import type { Check, Scenario, ScenarioTurn } from '../domain/scenario.js';
import { digest } from '../system/hash.js';
import { conversationsOf, wordingOf } from './conversations.js';

/** Names a check by what it asks and by the user's messages that lead to it, so that two runs can be compared. */
export function checkKey(check: Check, wordings: readonly string[]): string {
  return digest([check, wordings]).slice(0, 16);
}

/** What a key takes in of a turn. Two turns may have one goal, and differ only in who pursues it. */
export function keyedWording(turn: ScenarioTurn, family: string): string {
  const { simulate, since } = turn;
  const wording = wordingOf(turn, family);
  return simulate || since ? canonicalJson([wording, simulate, since]) : wording;
}

/** The key of each check in each conversation of a scenario. */
export function checkKeysOf(scenario: Scenario): Set<string> {
  return new Set(
    conversationsOf(scenario).flatMap(({ family, turns }) => {
      const wordings = turns.map((turn) => keyedWording(turn, family));
      return [
        ...turns.flatMap(({ checks }, index) =>
          checks.map(({ check }) => checkKey(check, wordings.slice(0, index + 1))),
        ),
        ...scenario.checks.map(({ check }) => checkKey(check, wordings)),
      ];
    }),
  );
}
