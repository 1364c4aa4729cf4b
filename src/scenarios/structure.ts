import { parseClaim } from '../domain/claim.js';
import { flatMap } from '../domain/lists.js';
import type { Problem } from '../domain/problem.js';
import { CANONICAL, checksOf, type Scenario, type ScenarioTurn } from '../domain/scenario.js';
import { didYouMean } from '../system/nearest.js';
import { branchesOf } from './conversations.js';

type Fault = Omit<Problem, 'file'>;

/** What is wrong with a scenario as a whole, though each of its parts is well formed. */
export function structureProblems(scenario: Scenario): Problem[] {
  const earlier = new Set<string>();
  const faults = flatMap(scenario.turns, (turn) => {
    const found = [
      idFault(turn, earlier),
      afterFault(turn, earlier, scenario),
      sinceFault(turn, scenario),
      familyFault(turn),
    ];
    earlier.add(turn.id);
    return found;
  });
  faults.push(uncheckedFault(scenario), ...scenario.covers.map((claim) => claimFault(claim, scenario)));
  return faults.filter((fault) => fault !== undefined).map((fault) => ({ file: scenario.file, ...fault }));
}

function idFault({ id, line }: ScenarioTurn, earlier: ReadonlySet<string>): Fault | undefined {
  const fix = 'Give the turn another id.';
  if (id === 'bindings') return { line, message: 'The turn id "bindings" is taken by placeholders', fix };
  return earlier.has(id) ? { line, message: `Duplicate turn id "${id}"`, fix } : undefined;
}

function afterFault(
  { after, line }: ScenarioTurn,
  earlier: ReadonlySet<string>,
  scenario: Scenario,
): Fault | undefined {
  if (after === undefined || earlier.has(after)) return undefined;
  if (scenario.turns.some((turn) => turn.id === after)) {
    return {
      line,
      message: `"after: ${after}" is a forward reference`,
      fix: 'Name a turn that stands above this one.',
    };
  }
  const fix = didYouMean(after, earlier) ?? 'Give an earlier turn that id.';
  return { line, message: `"after: ${after}" names an unknown turn`, fix };
}

function sinceFault(turn: ScenarioTurn, scenario: Scenario): Fault | undefined {
  const { since, line } = turn;
  if (since === undefined) return undefined;
  const path = branchesOf(scenario).find((turns) => turns.includes(turn)) ?? [];
  const earlier = path.slice(0, path.indexOf(turn)).map(({ id }) => id);
  if (earlier.includes(since)) return undefined;
  const fix = didYouMean(since, earlier) ?? 'Name a turn that comes before this one in its branch.';
  return { line, message: `"since: ${since}" names no earlier turn of this conversation`, fix };
}

function familyFault({ variants, line }: ScenarioTurn): Fault | undefined {
  if (!Object.hasOwn(variants, CANONICAL)) return undefined;
  return {
    line,
    message: `The family "${CANONICAL}" is the turn's own wording`,
    fix: 'Give the variant another name.',
  };
}

function uncheckedFault(scenario: Scenario): Fault | undefined {
  if (checksOf(scenario).length > 0) return undefined;
  const message = `Scenario "${scenario.scenario_id}" has no check, so it cannot fail`;
  return { line: scenario.line, message, fix: 'Add "checks" to a turn, or to the scenario.' };
}

function claimFault(claim: string, { line }: Scenario): Fault | undefined {
  if (parseClaim(claim)) return undefined;
  return {
    line,
    message: `"${claim}" in covers is not a claim`,
    fix: 'Write it as "#45: a phrase of the requirement".',
  };
}
