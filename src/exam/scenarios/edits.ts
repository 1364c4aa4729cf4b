import { isAtLeast } from '../../domain/finding.js';
import { canonicalJson, mapStrings } from '../../domain/json.js';
import type { Check, PlacedCheck, Scenario, ScenarioEdit } from '../../domain/scenario.js';
import { excerpt } from '../../domain/text.js';
import { kindOf } from '../../scenarios/checks/kinds.js';
import { conversationsOf, wordingOf } from '../../scenarios/conversations.js';
import { pairInOrder } from '../../scenarios/matching/pairing.js';
import { fillCheck, fillText } from '../../scenarios/placeholders.js';
import { carriesToTurns, carriesToWhole, isImplied } from './check-strictness.js';

/** A conversation with its bindings filled in and its turns numbered, so that names do not matter. */
interface Script {
  family: string;
  steps: Step[];
  checks: Check[];
}

interface Step {
  user: string;
  /** Whose replies its checks read: how many earlier turns', and the settings of a simulated user. */
  reach: string;
  /** The checks written on the turn, and with them all else that holds there. */
  own: Check[];
  holding: Check[];
}

/**
 * Compares each scenario of the base with the head's of that id, else with a new one that asks all that it did.
 * `moved` gives the head's name for the module of a `custom` check.
 */
export function scenarioEdits(
  baseSuite: readonly Scenario[],
  headSuite: readonly Scenario[],
  moved: (module: string) => string = (module) => module,
): ScenarioEdit[] {
  const byId = new Map(headSuite.map((scenario) => [scenario.scenario_id, scenario]));
  const oldIds = new Set(baseSuite.map(({ scenario_id }) => scenario_id));
  const opening = (scenario: Scenario): string => scriptsOf(scenario)[0]?.steps[0]?.user ?? '';
  const newcomers = new Map<string, Scenario[]>();
  for (const one of headSuite.filter(({ scenario_id }) => !oldIds.has(scenario_id))) {
    newcomers.set(opening(one), [...(newcomers.get(opening(one)) ?? []), one]);
  }
  return baseSuite.map((old) => {
    const now = byId.get(old.scenario_id);
    if (now) return compare(old, now, moved);
    const renamed = (newcomers.get(opening(old)) ?? [])
      .map((one) => compare(old, one, moved))
      .find(({ losses }) => losses.length === 0);
    return renamed ?? { old, losses: ['was deleted, or is no longer part of the suite'], isReworded: false };
  });
}

function compare(old: Scenario, now: Scenario, moved: (module: string) => string): ScenarioEdit {
  if (old === now) return { old, now, losses: [], isReworded: false };
  const scripts = scriptsOf(now);
  const changed = scriptsOf(old, moved).filter((script) => !scripts.some((one) => continues(one, script)));
  const losses = [
    ...(isAtLeast(now.priority, old.priority) ? [] : [`went from ${old.priority} to ${now.priority}`]),
    ...(now.destructive && !old.destructive ? ['was marked destructive'] : []),
    ...(old.always && !now.always ? ['no longer has to pass every time'] : []),
    ...(changed.length > 0 && now.turns.length < old.turns.length ? ['lost a turn'] : []),
    ...(changed.length > 0 && scripts.length < scriptsOf(old).length && now.turns.length >= old.turns.length
      ? ['lost a variant or a branch']
      : []),
    ...changed.flatMap((script) => lossesOf(script, scripts)),
  ];
  return { old, now, losses: [...new Set(losses)], isReworded: changed.length > 0 };
}

/** Whether `now` says the very same things as `old`, and demands as much. */
function continues(now: Script, old: Script): boolean {
  const isKept = (step: Step, index: number): boolean =>
    step.user === now.steps[index]?.user && step.reach === now.steps[index].reach && keeps(now.steps[index], step);
  // A further turn gives a check on the whole conversation more to find.
  const isSameWhole = now.steps.length === old.steps.length || old.checks.every(carriesToTurns);
  return old.steps.every(isKept) && isSameWhole && lostOfWhole(old, now).length === 0;
}

/** What `old` demands and no conversation of its family demands any more, whatever the wording. */
function lossesOf(old: Script, scripts: readonly Script[]): string[] {
  const family = scripts.filter((one) => one.family === old.family);
  if (family.length === 0) return [`lost the variant "${old.family}"`];
  const attempts = family.map((now) => {
    const pairing = pairInOrder(old.steps, now.steps, (step, other) => keeps(other, step));
    const lost = pairing.includes(undefined) ? lostOfSteps(old, now) : [];
    return [...lost, ...lostOfWhole(old, now).map(describeLoss)];
  });
  return attempts.reduce((fewest, attempt) => (attempt.length < fewest.length ? attempt : fewest));
}

function lostOfSteps(old: Script, now: Script): string[] {
  const lost = old.steps.flatMap((step, index) => {
    const counterpart = now.steps.find(({ user }) => user === step.user) ?? now.steps[index];
    return step.own.filter((check) => !holdsAt(counterpart, check, step));
  });
  if (lost.length > 0) return lost.map(describeLoss);
  return [now.steps.length < old.steps.length ? 'lost a turn' : 'has its turns in another order'];
}

function lostOfWhole(old: Script, now: Script): Check[] {
  const ofTurns = now.steps
    .flatMap(({ own }) => own)
    .filter((check) => now.steps.length === 1 || carriesToWhole(check));
  return old.checks.filter((check) => !isImplied(check, [...now.checks, ...ofTurns]));
}

function keeps(now: Step | undefined, old: Step): boolean {
  return now !== undefined && old.own.every((check) => holdsAt(now, check, old));
}

/** More replies give a check more to find, and fewer, or another simulated user's, give it less to object to. */
function holdsAt(now: Step | undefined, check: Check, old: Step): boolean {
  return now?.reach === old.reach && isImplied(check, now.holding);
}

function describeLoss(check: Check): string {
  return `no longer checks: ${excerpt(kindOf(check).expected(check), 200)}`;
}

function scriptsOf(scenario: Scenario, moved = (module: string): string => module): Script[] {
  const scope = new Map([['bindings', scenario.bindings]]);
  return conversationsOf(scenario).map(({ family, turns }) => {
    const positions = new Map(turns.map(({ id }, index) => [id, `turn_${index + 1}`]));
    const numbered = <T>(value: T): T =>
      canonicalJson(value).includes('{{')
        ? mapStrings(value, (text) =>
            text.replace(/\{\{\s*([^.[\]{}\s]+)/g, (start, id) =>
              positions.has(id) ? `{{${positions.get(id)}` : start,
            ),
          )
        : value;
    const filled = (checks: readonly PlacedCheck[]): Check[] =>
      checks.map(({ check }) =>
        check.type === 'custom' ? { ...check, module: moved(check.module) } : numbered(fillCheck(check, scope).value),
      );
    const checks = filled(scenario.checks);
    const everywhere = checks.filter((check) => turns.length === 1 || carriesToTurns(check));
    const steps = turns.map((turn, index) => {
      const own = filled(turn.checks);
      const said = (text: string): string => numbered(fillText(text, scope).value);
      const back = turn.since === undefined ? 0 : index - turns.findIndex(({ id }) => id === turn.since);
      const reach = canonicalJson([back, mapStrings(turn.simulate, said)]);
      return { user: said(wordingOf(turn, family)), reach, own, holding: [...own, ...everywhere] };
    });
    return { family, steps, checks };
  });
}
