import { describe, expect, test } from 'vitest';
import { crossScenarios } from '../../src/baseline/exam/scenario-crossing.js';
import { scenarioOrigins } from '../../src/baseline/scenario-origins.js';
import { proveScenarios } from '../../src/baseline/scenario-proof.js';
import { answering, byId, examEdits, LACKING, played, suiteOf } from '../support/baseline.js';

// What the outcomes of the other sides mean for a scenario.

const [s, t, u] = await suiteOf('s', 't', 'u');
const kept = (scenario, more) => ({ old: scenario, now: scenario, losses: [], isReworded: false, ...more });
const REMOTE = { http: { url: 'u' } };

const comparing = (baseline, results, more = {}) => ({
  baseline,
  stage: 'confirm',
  agent: { module: 'new' },
  baseAgent: { module: 'old' },
  isAdoption: false,
  scenarios: [s, t],
  results: byId(results),
  edits: [kept(s), kept(t)],
  ...more,
});
const PASSING = [played('s', 'pass'), played('t', 'pass')];

describe('proof', () => {
  async function prove(baseline, more = {}, scenarios = [s]) {
    const proofs = await proveScenarios(scenarios, comparing(baseline, PASSING, more));
    return [...proofs.values()].map(({ kind, detail }) => `${kind}: ${detail}`).join(' | ');
  }

  test.each([
    ['x x', 'proven: only with this change: x'],
    ['blocked+x', 'proven: only with this change: x'],
    ['pass pass', 'unchanged: passes without this change too'],
    ['x pass', 'unchanged: passes 1 of 2 times without this change'],
    ['x crash', 'unproven: the base gave no answer to check: crashed'],
    ['crash+x', 'unproven: the base gave no answer to check: crashed'],
    ['blocked', 'unproven: the base gave no answer to check: unresolved'],
  ])('"%s" on the base is %s', async (repeats, proof) => {
    expect(await prove(answering({ proof: [played('s', repeats)] }))).toBe(proof);
  });

  test.each([
    [{ isAdoption: true }, 'tested: the base has no config yet'],
    [{ baseline: undefined }, 'tested: the baseline is switched off'],
    [{ baseAgent: REMOTE }, 'tested: the agent does not run from the checkout'],
    [{ baseAgent: undefined }, 'tested: the base has no agent yet'],
    [{}, 'unproven: the base did not start: no module'],
  ])('with %j it is %s', async (more, proof) => {
    expect(await prove(answering({ proof: 'no module' }), more)).toBe(proof);
  });

  test("the base's agent is played, else the head's, and nothing for no scenario", async () => {
    const baseline = answering({ proof: [played('s', 'x')] });
    expect(await prove(baseline, { baseAgent: undefined })).toMatch(/^proven/);
    await prove(baseline);
    await prove(baseline, {}, []);
    expect(baseline.asked).toEqual(['proof: s on new', 'proof: s on old']);
  });

  test("only what the head's adapter leaves unanswered is played with the base's", async () => {
    const crossings = examEdits(['adapter', 'adapter.js']);
    const baseline = answering(
      { proof: [played('s', 'crash'), played('t', 'pass')], base: [played('s', 'x')] },
      { crossings },
    );
    expect(await prove(baseline, {}, [s, t])).toMatch(/^proven.*base's adapter\) \| unchanged.*too$/);
    expect(await prove(baseline, { baseAgent: undefined })).toMatch(/^unproven/);
    await prove(baseline, {}, [t]);
    expect(baseline.asked.filter((one) => one.startsWith('base'))).toEqual(['base: s on old']);
  });

  test.each([
    [[played('s', 'pass')], /^proven.* \| unchanged/],
    [[played('s', 'x')], /^unproven: a fresh checkout lacks built.* \| unchanged/],
    ['no module', /^unproven: a fresh checkout/],
  ])('a checkout that lacks something proves only what passes there on the head: %#', async (head, proofs) => {
    const baseline = answering({ proof: [played('s', 'x'), played('t', 'pass')], head }, LACKING);
    expect(await prove(baseline, {}, [s, t])).toMatch(proofs);
    expect(baseline.asked.at(-1)).toBe('head: s on new');
  });

  test('a pass with the wrong dependencies names the remedy', async () => {
    expect(await prove(answering({ proof: PASSING }, { lacksOwnDependencies: true }))).toContain('baseline.setup');
  });
});

describe('the origin of a failure', () => {
  async function originOf(repeats, baseline, more = {}) {
    const failure = played('s', repeats);
    const {
      origins,
      notes,
      onBase = [],
    } = await scenarioOrigins([failure], comparing(baseline, [failure, PASSING[1]], more));
    return [origins.get('s'), ...notes, ...onBase.map(({ scenario_id }) => `${scenario_id} passed`)].join(' ').trim();
  }

  test.each([
    ['x', 'pass', 'regression s passed'],
    ['crash', 'pass', 'regression s passed'],
    ['x+y', 'pass', 'regression s passed'],
    ['x', 'x', 'already_failing'],
    ['x pass', 'x pass', 'already_failing'],
    ['x x', 'x pass', ''],
    ['x+y', 'x', ''],
    ['y', 'y', 'new'],
  ])('"%s" against "%s" on the base: %s', async (head, base, origin) => {
    expect(await originOf(head, answering({ base: [played('s', base)] }))).toBe(origin);
  });

  test.each([
    [{ edits: [{ old: u }] }, 'new'],
    [{ baseline: undefined }, ''],
    [{ baseAgent: undefined }, ''],
    [{ baseAgent: REMOTE }, ''],
  ])('with %j the base is not asked', async (more, origin) => {
    expect(await originOf('x', answering({}), more)).toBe(origin);
  });

  const base = [played('s', 'x')];
  test.each([
    [{ base: [] }, {}, {}, /^$/],
    [{ base: 'no module' }, {}, {}, /^Failures could not be compared with the base: no module/],
    [{ base }, { lacksOwnDependencies: true }, {}, /^Failures.*lock file/],
    [{ base: PASSING }, { lacksOwnDependencies: true }, {}, /^regression s passed$/],
    [{ base, head: PASSING }, LACKING, {}, /^already_failing$/],
    [{ base, head: [played('t', 'crash')] }, LACKING, {}, /^Failures.*lacks built/],
    [{ base }, LACKING, { scenarios: [s] }, /^Failures.*lacks built/],
  ])('a base that is in doubt excuses nothing: %#', async (sides, state, more, origin) => {
    expect(await originOf('x', answering(sides, state), more)).toMatch(origin);
  });

  test('the control is made of scenarios that pass', async () => {
    const failures = await suiteOf(...'abcde');
    const baseline = answering({ base, head: PASSING }, LACKING);
    expect(await originOf('x', baseline, { scenarios: [...failures, s, t] })).toBe('already_failing');
  });
});

describe("the base's exam on the head", () => {
  const RIG = examEdits(['adapter', 'adapter.js']);

  async function cross({ sides = {}, state, crossings = RIG, own = PASSING, ...more }) {
    const baseline = answering(sides, { crossings, ...state });
    const crossed = await crossScenarios(comparing(baseline, own, more), crossings, (play) =>
      baseline.play('here', play),
    );
    const losses = crossed.edits.flatMap(({ old, losses }) => losses.map((loss) => `${old.scenario_id} ${loss}`));
    return [...baseline.asked, ...losses, ...crossed.problems.map(({ message }) => message), ...crossed.notes];
  }

  test.each([
    ['pass', 'pass', {}, false],
    ['x', 'pass', {}, true],
    ['x', 'x', {}, false],
    ['x', 'y', {}, true],
    ['x', 'y+crash', {}, false],
    ['x', 'crash', { priority: 'P1' }, true],
    ['x', 'crash pass', { passed: true }, true],
  ])('"%s" against "%s" %j in its own form is a loss: %s', async (crossed, own, more, isLoss) => {
    const lines = await cross({ sides: { exam: [played('s', crossed)] }, own: [played('s', own, more)] });
    expect(lines).toEqual([
      'exam: s on new',
      ...(isLoss ? ["s fails with the base's adapter and exam files (lacks x)"] : []),
    ]);
  });

  const reworded = { edits: [kept(s, { isReworded: true }), kept(t)], crossings: examEdits() };
  const broken = [played('s', 'x'), PASSING[1]];
  test.each([
    [
      'an adapter that no longer loads',
      { sides: { exam: 'gone' }, edits: [kept(s)] },
      [/^exam/, /^s fails .*\(gone\)/],
    ],
    ['a checkout that fails', { sides: { exam: 'unprepared' } }, [/^exam/, /could not be run.*unprepared/]],
    [
      'a failure that the checkout explains',
      { sides: { exam: broken, head: broken }, state: LACKING },
      [/^exam: s,t/, /^head: s /, /lacks built/],
    ],
    [
      'a failure that it does not',
      { sides: { exam: broken, head: PASSING }, state: LACKING },
      [/^exam/, /^head/, /^s fails/],
    ],
    [
      'a failure that the head cannot be a control for',
      { sides: { exam: broken }, own: [played('s', 'y')], state: LACKING },
      [/^exam/, /lacks built/],
    ],
    ['no failure to explain', { sides: { exam: PASSING }, state: LACKING }, [/^exam/]],
    ['no baseline', { baseline: undefined }, [/switched off/]],
    ['no baseline and no edit', { baseline: undefined, crossings: examEdits() }, []],
    ['a new adapter', { crossings: examEdits(['adapter', null, 'adapter.js']) }, []],
    ['an edited test', { crossings: examEdits(['test', 'a.test.js']) }, []],
    ['a renamed adapter', { crossings: examEdits(['adapter', 'a', 'b', { rename: true }]) }, []],
    [
      'only what is a finding, gone or left out',
      { edits: [kept(s, { losses: ['lost'] }), { old: t, losses: [] }, kept(u)] },
      [/^s lost/],
    ],
    ['a new wording', { ...reworded, sides: { here: broken } }, [/^here: s /, /^s fails in its base form/]],
    ['a new wording and no agent', { ...reworded, sides: { here: 'gone' } }, [/^here/, /could not be run.*gone/]],
    [
      'an adapter that was renamed and edited',
      {
        sides: { exam: PASSING },
        crossings: examEdits(['adapter', 'old', 'new'], ['listed', 'gone', null], ['listed', null, 'b']),
      },
      [/^exam: s,t on old$/],
    ],
  ])('%s', async (_name, options, lines) => {
    expect(await cross(options)).toEqual(lines.map((line) => expect.stringMatching(line)));
  });
});
