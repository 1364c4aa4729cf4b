import { canonicalJson } from '../../domain/json.js';
import { CANONICAL, type Scenario, type ScenarioTurn } from '../../domain/scenario.js';
import { comparable } from '../../domain/text.js';
import type { LintFinding } from './finding.js';

/** Turns that cost a call to the agent and show nothing new. A shared opening, such as "Hi", is not one. */
export function duplicateFindings(suite: readonly Scenario[]): LintFinding[] {
  const copies = repeatsIn(suite, ({ turns, bindings }) => canonicalJson([bindings, turns.map(saidIn)]));
  return [
    ...copies.map(([copy, first]) =>
      duplicate(
        copy,
        copy.line,
        `"${copy.scenario_id}" has duplicate turns: all of "${first.scenario_id}"`,
        `Move its checks to ${first.file}:${first.line}, or change what the user says.`,
      ),
    ),
    ...suite.flatMap((scenario) => [...repeatedTurns(scenario), ...repeatedWordings(scenario)]),
  ];
}

function repeatedTurns(scenario: Scenario): LintFinding[] {
  const siblings = repeatsIn(scenario.turns, (turn) => canonicalJson([turn.after, saidIn(turn)]));
  const copies = repeatsIn(scenario.turns, (turn) =>
    canonicalJson([saidIn(turn), turn.checks.map(({ check }) => check)]),
  );
  const byId = new Map(scenario.turns.map((turn) => [turn.id, turn]));
  const echoes = scenario.turns.flatMap((turn): [ScenarioTurn, ScenarioTurn][] => {
    const before = byId.get(turn.after ?? '');
    return before && saidIn(before) === saidIn(turn) ? [[turn, before]] : [];
  });
  return [...new Map([...copies, ...siblings, ...echoes])].map(([turn, first]) =>
    duplicate(
      scenario,
      turn.line,
      `The turn "${turn.id}" is a duplicate of "${first.id}" (line ${first.line})`,
      'Remove it, unless the user is meant to repeat it.',
    ),
  );
}

function repeatedWordings(scenario: Scenario): LintFinding[] {
  return scenario.turns.flatMap(({ user, variants, line }) =>
    // Case and spacing are what some families vary, so only the very same text counts.
    repeatsIn(Object.entries({ [CANONICAL]: user, ...variants }), ([, text]) => text).map(([[family], [first]]) =>
      duplicate(
        scenario,
        line,
        `The variant "${family}" is a duplicate of the ${first} wording`,
        'Reword it, or remove it.',
      ),
    ),
  );
}

function saidIn({ user, simulate }: ScenarioTurn): string {
  return comparable(simulate ? canonicalJson([user, simulate]) : user);
}

/** Each item whose key came before, with the first that had it. */
function repeatsIn<T>(items: readonly T[], keyOf: (item: T) => string): [T, T][] {
  const firsts = new Map<string, T>();
  return items.flatMap((item): [T, T][] => {
    const key = keyOf(item);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, item);
    return first === undefined ? [] : [[item, first]];
  });
}

function duplicate({ file }: Scenario, line: number, message: string, fix: string): LintFinding {
  return { rule: 'duplicate-turn', severity: 'warning', file, line, message, fix };
}
