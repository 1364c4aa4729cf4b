import { mapStrings } from '../../domain/json.js';
import type { PlacedCheck, ScenarioTurn } from '../../domain/scenario.js';

export interface PlacedText {
  text: string;
  line: number;
}

/** What a turn says, in each of its wordings, and all that its checks look for. */
export function textsOfTurn({ user, simulate, variants, checks, line }: ScenarioTurn): PlacedText[] {
  const said = [user, ...Object.values(variants), ...(simulate?.persona ? [simulate.persona] : [])];
  return [...said.map((text) => ({ text, line })), ...textsOfChecks(checks)];
}

export function textsOfChecks(checks: readonly PlacedCheck[]): PlacedText[] {
  const texts: PlacedText[] = [];
  for (const { check, line } of checks) {
    if (check.type !== 'assistant_json_schema') mapStrings(check, (text) => texts.push({ text, line }));
  }
  return texts;
}
