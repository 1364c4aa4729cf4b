import { describe, expect, test } from 'vitest';
import { proveScenarios } from '../../src/proof/scenarios.js';
import { fakeBaseline, LACKING, resultOf } from '../support/baseline.js';
import { comparing, PASSING, REMOTE, s, t } from '../support/comparison.js';

// What the outcomes of the other sides mean for a scenario.

describe('proof', () => {
  async function prove(baseline, more = {}, scenarios = [s]) {
    const proofs = await proveScenarios(scenarios, comparing(baseline, PASSING, more), more.isAdapterEdited);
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
    expect(await prove(fakeBaseline({ newExamOnBase: [resultOf('s', repeats)] }))).toBe(proof);
  });

  test.each([
    [{ isAdoption: true }, 'tested: the base has no config yet'],
    [{ baseline: undefined }, 'tested: the baseline is switched off'],
    [{ baseAgent: REMOTE }, 'tested: the agent does not run from the checkout'],
    [{ baseAgent: undefined }, 'tested: the base has no agent yet'],
    [{}, 'unproven: the base did not start: no module'],
  ])('with %j it is %s', async (more, proof) => {
    expect(await prove(fakeBaseline({ newExamOnBase: 'no module' }), more)).toBe(proof);
  });

  test("the base's agent is run, else the head's, and nothing for no scenario", async () => {
    const baseline = fakeBaseline({ newExamOnBase: [resultOf('s', 'x')] });
    expect(await prove(baseline, { baseAgent: undefined })).toMatch(/^proven/);
    await prove(baseline);
    await prove(baseline, {}, []);
    expect(baseline.asked).toEqual(['newExamOnBase: s on new', 'newExamOnBase: s on old']);
  });

  test("only what the head's adapter leaves unanswered is run with the base's", async () => {
    const edited = { isAdapterEdited: true };
    const baseline = fakeBaseline({
      newExamOnBase: [resultOf('s', 'crash'), resultOf('t', 'pass')],
      base: [resultOf('s', 'x')],
    });
    expect(await prove(baseline, edited, [s, t])).toMatch(/^proven.*base's adapter\) \| unchanged.*too$/);
    expect(await prove(baseline, { ...edited, baseAgent: undefined })).toMatch(/^unproven/);
    await prove(baseline, edited, [t]);
    expect(baseline.asked.filter((one) => one.startsWith('base'))).toEqual(['base: s on old']);
  });

  test.each([
    [[resultOf('s', 'pass')], /^proven.* \| unchanged/],
    [[resultOf('s', 'x')], /^unproven: a fresh checkout lacks built.* \| unchanged/],
    ['no module', /^unproven: a fresh checkout/],
  ])('a checkout that lacks something proves only what passes there on the head: %#', async (head, proofs) => {
    const baseline = fakeBaseline({ newExamOnBase: [resultOf('s', 'x'), resultOf('t', 'pass')], head }, LACKING);
    expect(await prove(baseline, {}, [s, t])).toMatch(proofs);
    expect(baseline.asked.at(-1)).toBe('head: s on new');
  });

  test('a pass with the wrong dependencies names the remedy', async () => {
    expect(await prove(fakeBaseline({ newExamOnBase: PASSING }, { lacksOwnDependencies: true }))).toContain(
      'baseline.setup',
    );
  });
});
