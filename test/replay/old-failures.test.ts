import { describe, expect, test } from 'vitest';
import { scenarioOrigins } from '../../src/replay/old-failures.js';
import { fakeBaseline, LACKING, resultOf, suiteOf } from '../support/baseline.js';
import { comparing, PASSING, REMOTE, s, t, u } from '../support/comparison.js';

// What the outcomes of the other sides mean for a scenario.

describe('the origin of a failure', () => {
  async function originOf(repeats, baseline, more = {}) {
    const failure = resultOf('s', repeats);
    const {
      origins,
      notes,
      onBase = [],
    } = await scenarioOrigins([failure], comparing(baseline, [failure, PASSING[1]], more));
    const passing = onBase.filter(({ passed }) => passed);
    return [origins.get('s'), ...notes, ...passing.map(({ scenario_id }) => `${scenario_id} passed`)].join(' ').trim();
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
    expect(await originOf(head, fakeBaseline({ base: [resultOf('s', base)] }))).toBe(origin);
  });

  test.each([
    [{ edits: [{ old: u }] }, 'new'],
    [{ baseline: undefined }, ''],
    [{ baseAgent: undefined }, ''],
    [{ baseAgent: REMOTE }, ''],
  ])('with %j the base is not asked', async (more, origin) => {
    expect(await originOf('x', fakeBaseline({}), more)).toBe(origin);
  });

  const base = [resultOf('s', 'x')];
  test.each([
    [{ base: [] }, {}, {}, /^$/],
    [{ base: 'no module' }, {}, {}, /^Failures could not be compared with the base: no module/],
    [{ base }, { lacksOwnDependencies: true }, {}, /^Failures.*lock file/],
    [{ base: PASSING }, { lacksOwnDependencies: true }, {}, /^regression s passed$/],
    [{ base, head: PASSING }, LACKING, {}, /^already_failing$/],
    [{ base, head: [resultOf('t', 'crash')] }, LACKING, {}, /^Failures.*lacks built/],
    [{ base }, LACKING, { scenarios: [s] }, /^Failures.*lacks built/],
  ])('a base that cannot be trusted excuses nothing: %#', async (sides, state, more, origin) => {
    expect(await originOf('x', fakeBaseline(sides, state), more)).toMatch(origin);
  });

  test('the control is made of scenarios that pass', async () => {
    const failures = await suiteOf(...'abcde');
    const baseline = fakeBaseline({ base, head: PASSING }, LACKING);
    expect(await originOf('x', baseline, { scenarios: [...failures, s, t] })).toBe('already_failing');
  });
});
