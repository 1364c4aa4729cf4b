import { describe, expect, test } from 'vitest';
import { rerunOldScenarios } from '../../src/exam/scenarios/rerun-old.js';
import { examEdits, fakeBaseline, LACKING, resultOf } from '../support/baseline.js';
import { comparing, kept, PASSING, s, t, u } from '../support/comparison.js';

// What the outcomes of the other sides mean for a scenario.

describe("the base's exam on the head", () => {
  const EDITED_ADAPTER = examEdits(['adapter', 'adapter.js']);

  async function rerun({ sides = {}, state, split = EDITED_ADAPTER, own = PASSING, ...more }) {
    const baseline = fakeBaseline(sides, state);
    const oldForm = await rerunOldScenarios(comparing(baseline, own, more), split, (batch) =>
      baseline.runScenarios('here', batch),
    );
    const losses = oldForm.edits.flatMap(({ old, losses }) => losses.map((loss) => `${old.scenario_id} ${loss}`));
    return [...baseline.asked, ...losses, ...oldForm.problems.map(({ message }) => message), ...oldForm.notes];
  }

  test.each([
    ['pass', 'pass', {}, false],
    ['x', 'pass', {}, true],
    ['x', 'x', {}, false],
    ['x', 'y', {}, true],
    ['x', 'y+crash', {}, false],
    ['x', 'crash', { priority: 'P1' }, true],
    ['x', 'crash pass', { passed: true }, true],
  ])('"%s" against "%s" %j in its own form is a loss: %s', async (oldForm, own, more, isLoss) => {
    const lines = await rerun({ sides: { oldExamOnHead: [resultOf('s', oldForm)] }, own: [resultOf('s', own, more)] });
    expect(lines).toEqual([
      'oldExamOnHead: s on new',
      ...(isLoss ? ["s fails with the base's adapter and exam files (lacks x)"] : []),
    ]);
  });

  const reworded = { edits: [kept(s, { isReworded: true }), kept(t)], split: examEdits() };
  const broken = [resultOf('s', 'x'), PASSING[1]];
  test.each([
    [
      'an adapter that no longer loads',
      { sides: { oldExamOnHead: 'gone' }, edits: [kept(s)] },
      [/^oldExamOnHead/, /^s fails .*\(gone\)/],
    ],
    [
      'a checkout that fails',
      { sides: { oldExamOnHead: 'unprepared' } },
      [/^oldExamOnHead/, /could not be run.*unprepared/],
    ],
    [
      'a failure that the checkout explains',
      { sides: { oldExamOnHead: broken, head: broken }, state: LACKING },
      [/^oldExamOnHead: s,t/, /^head: s /, /lacks built/],
    ],
    [
      'a failure that it does not',
      { sides: { oldExamOnHead: broken, head: PASSING }, state: LACKING },
      [/^oldExamOnHead/, /^head/, /^s fails/],
    ],
    [
      'a failure that the head cannot be a control for',
      { sides: { oldExamOnHead: broken }, own: [resultOf('s', 'y')], state: LACKING },
      [/^oldExamOnHead/, /lacks built/],
    ],
    ['no failure to explain', { sides: { oldExamOnHead: PASSING }, state: LACKING }, [/^oldExamOnHead/]],
    ['no baseline', { baseline: undefined }, [/switched off/]],
    ['no baseline and no edit', { baseline: undefined, split: examEdits() }, []],
    ['a new adapter', { split: examEdits(['adapter', null, 'adapter.js']) }, []],
    ['an edited test', { split: examEdits(['test', 'a.test.js']) }, []],
    ['a renamed adapter', { split: examEdits(['adapter', 'a', 'b', { rename: true }]) }, []],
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
        sides: { oldExamOnHead: PASSING },
        split: examEdits(['adapter', 'old', 'new'], ['listed', 'gone', null], ['listed', null, 'b']),
      },
      [/^oldExamOnHead: s,t on old$/],
    ],
  ])('%s', async (_name, options, lines) => {
    expect(await rerun(options)).toEqual(lines.map((line) => expect.stringMatching(line)));
  });
});
