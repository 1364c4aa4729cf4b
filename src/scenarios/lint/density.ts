import type { Scenario } from '../../domain/scenario.js';
import { conversationsOf } from '../conversations.js';

/** How much of a suite goes beyond one message in one wording. */
export interface Density {
  scenarios: number;
  turns: number;
  conversations: number;
  multi_turn_scenarios: number;
  /** Of the scenarios, rounded down. */
  multi_turn_percent: number;
  paraphrased_turns: number;
  /** Of the turns, rounded down. */
  paraphrase_percent: number;
}

export function densityOf(suite: readonly Scenario[]): Density {
  const turns = suite.flatMap((scenario) => scenario.turns);
  const multiTurn = suite.filter(isMultiTurn).length;
  const paraphrased = turns.filter(({ variants }) => Object.keys(variants).length > 0).length;
  const percent = (part: number, whole: number): number => Math.floor((100 * part) / Math.max(whole, 1));
  return {
    scenarios: suite.length,
    turns: turns.length,
    conversations: suite.flatMap(conversationsOf).length,
    multi_turn_scenarios: multiTurn,
    multi_turn_percent: percent(multiTurn, suite.length),
    paraphrased_turns: paraphrased,
    paraphrase_percent: percent(paraphrased, turns.length),
  };
}

function isMultiTurn({ turns }: Scenario): boolean {
  return turns.length > 1 || turns.some(({ simulate }) => simulate && simulate.max_turns > 1);
}
