import { type Change, fromRoot } from '../../domain/change.js';
import type { DecidableFinding, Expectation } from '../../domain/decision.js';
import { groupBy } from '../../domain/lists.js';
import type { PlacedCheck, Scenario, ScenarioEdit, ScenarioTurn } from '../../domain/scenario.js';
import { count } from '../../domain/text.js';
import { kindOf } from '../../scenarios/checks/kinds.js';
import { createFinding } from '../../verdict/finding.js';
import { changeOf } from '../tests/expectations.js';

const MAX_NAMED = 5;

/** One finding for each file of the base's suite in which a scenario now asks less. */
export function weakenedScenarios(edits: readonly ScenarioEdit[], change: Change): DecidableFinding[] {
  const byFile = groupBy(
    edits.filter(({ losses }) => losses.length > 0),
    ({ old }) => old.file,
  );
  const blobs = (side: 'before' | 'after'): Map<string | undefined, string | undefined> =>
    new Map(change.files.map((file) => [file[side]?.path, file[side]?.blob]));
  const [before, after] = [blobs('before'), blobs('after')];
  return [...byFile].map(([file, weakened]) => {
    const sentences = weakened.map(({ old, losses }) => `The scenario ${old.scenario_id} ${losses.join(', and ')}.`);
    const rest =
      sentences.length > MAX_NAMED ? [`${sentences.length - MAX_NAMED} more in this file ask less too.`] : [];
    const kept = weakened.flatMap(({ now }) => now ?? []);
    const files = [file, ...kept.map((one) => one.file)].map((one) => fromRoot(change, one));
    const finding = createFinding(
      {
        priority: 'P0',
        rule: 'exam/scenario-weakened',
        path: fromRoot(change, kept[0]?.file ?? file),
        line: kept[0]?.line,
        message: [...sentences.slice(0, MAX_NAMED), ...rest].join(' '),
        fix: 'Undo that. If it is intended, a maintainer can accept it.',
      },
      [weakened.map(({ old }) => old.scenario_id), files.map((path) => [before.get(path), after.get(path)])],
    );
    return { ...finding, expectations: weakened.map(expectationOf) };
  });
}

/** One that reads the same as before asks less in another way, which its losses say. */
function expectationOf({ old, now, losses }: ScenarioEdit): Expectation {
  const check = old.scenario_id;
  if (!now) return { check, before: inWords(old) };
  const [change] = changeOf(check, inWords(old), inWords(now));
  return change ?? { check, before: inWords(old), after: `It ${losses.join(', and ')}.` };
}

function inWords({ turns, checks }: Scenario): string {
  const expected = (all: readonly PlacedCheck[]): string[] => all.map(({ check }) => kindOf(check).expected(check));
  return [...turns.flatMap((turn) => [...userIn(turn), ...expected(turn.checks)]), ...expected(checks)].join('\n');
}

function userIn({ user, simulate, since }: ScenarioTurn): string[] {
  const who = simulate?.persona === undefined ? '' : ` "${simulate.persona}"`;
  return [
    simulate
      ? `a model plays the user${who} for up to ${count(simulate.max_turns, 'message')}, with the goal "${user}"`
      : `the user says "${user}"`,
    ...(since === undefined ? [] : [`over all replies since the turn ${since}`]),
  ];
}
