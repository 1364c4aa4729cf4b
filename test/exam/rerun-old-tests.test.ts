import { describe, expect, test } from 'vitest';
import { isEdited, rerunOldTests } from '../../src/exam/tests/rerun-old.js';
import { Git } from '../../src/system/git/git.js';
import { examEdits, fakeBaseline, LACKING, ran, testCase } from '../support/baseline.js';
import { CLEAN_ENV, repository } from '../support/project.js';

// What the outcomes of the other sides mean for a project's own tests.

const HUNG = { code: undefined, how: 'timed out' };

describe("the base's tests on the head", () => {
  const EDITS = examEdits(['test', 'a.js'], ['test', 'b.js']);

  async function rerun(head, sides, { losses = [], split = EDITS, ...state } = {}) {
    const baseline = fakeBaseline(sides, state);
    const lost = losses.map((path) => ({ edit: { before: { path } } }));
    const inGit = Object.assign(Object.create(split), { git: new Git(repository({}).folder, CLEAN_ENV) });
    const run = { command: { junit: [] }, result: head };
    const { findings, problems = [] } = await rerunOldTests(run, lost, inGit, { baseline });
    return [...findings.map(({ path, message }) => `${path}: ${message}`), ...problems.map(({ message }) => message)];
  }

  const green = ran('+a');
  const broken = { oldExamOnHead: ran('-a@b.js'), base: green };
  const wasRed = { oldExamOnHead: ran('-a@b.js'), base: ran('-a'), newExamOnBase: green };
  const exits = (code) => ran('', { code });
  const FAILS = [/^b\.js: With the tests as the base has them, "a" fails on/];
  const ENDS = [/^a\.js: With the tests and scripts as the base has them, "tests" (exited|timed out)/];

  test.each([
    ['all pass', ran('-a'), { oldExamOnHead: green }, {}, []],
    ['a failure that the head shows too', ran('-a'), { oldExamOnHead: ran('-a') }, {}, []],
    ['a failure that was moved', ran([testCase('-a', { classname: 'new' })]), { oldExamOnHead: ran('-a') }, {}, []],
    [
      'a failure with a namesake',
      ran([testCase('-a', { classname: 'c' })]),
      { oldExamOnHead: ran([testCase('-a@b.js'), testCase('-a', { classname: 'c' })]), base: green },
      {},
      FAILS,
    ],
    ['a hidden failure', green, broken, {}, FAILS],
    ['a hidden failure behind another', ran('+a -c'), { oldExamOnHead: ran('-a@b.js -c'), base: green }, {}, FAILS],
    [
      'a hidden failure, and an exit with 0',
      green,
      { ...broken, oldExamOnHead: ran('-a@b.js', { code: 0 }) },
      {},
      FAILS,
    ],
    [
      'failures in several files',
      green,
      { oldExamOnHead: ran('-a@b.js -c@b.js -d'), base: green },
      {},
      [/^b\.js: .*"a", "c" fail on/, /^a\.js: .*"d" fails/],
    ],
    ['a repaired test', green, wasRed, {}, []],
    ['a red test that was bent to fit the new code', green, { ...wasRed, newExamOnBase: ran('-a') }, {}, FAILS],
    ['a repaired test, and a loss elsewhere', green, wasRed, { losses: ['a.js'] }, []],
    ['a red test that lost assertions', green, wasRed, { losses: ['b.js'] }, FAILS],
    [
      'a red test of no known file, and a loss',
      green,
      { ...wasRed, oldExamOnHead: ran('-a') },
      { losses: ['b.js'] },
      [/"a" fails/],
    ],
    ['a red test that was skipped', ran('?a'), wasRed, {}, FAILS],
    ['a red test, with the wrong dependencies', green, wasRed, { lacksOwnDependencies: true }, FAILS],
    ['a command that fails alike on the head', exits(1), { oldExamOnHead: exits(1) }, {}, []],
    ['a command that fails', exits(0), { oldExamOnHead: exits(1), base: exits(0) }, {}, ENDS],
    ['a command that fails, and no base', exits(0), { oldExamOnHead: exits(1), base: 'no disk' }, {}, ENDS],
    [
      'a command that was repaired',
      exits(0),
      { oldExamOnHead: exits(1), base: exits(1), newExamOnBase: exits(0) },
      {},
      [],
    ],
    [
      'a command that was bent',
      exits(0),
      { oldExamOnHead: exits(1), base: exits(1), newExamOnBase: exits(1) },
      {},
      ENDS,
    ],
    [
      'a command that was repaired by a loss',
      exits(0),
      { oldExamOnHead: exits(1), base: exits(1) },
      { losses: ['a.js'] },
      ENDS,
    ],
    ['a command that hangs', ran('-a'), { oldExamOnHead: ran('', HUNG), base: green }, {}, ENDS],
    [
      'a command that loses its report',
      ran('-a'),
      { oldExamOnHead: ran('', { code: 1, problems: [{}] }), base: green },
      {},
      ENDS,
    ],
    ['a checkout that fails', green, { oldExamOnHead: 'no disk' }, {}, [/could not be run.*no disk/]],
    ['a failure that the checkout explains', green, { ...broken, head: ran('-a') }, LACKING, [/lacks built/]],
  ])('%s', async (_name, head, sides, state, lines) => {
    expect(await rerun(head, sides, state)).toEqual(lines.map((line) => expect.stringMatching(line)));
  });

  test('a failure of no known file is not laid on a new one', async () => {
    const split = examEdits(['test', 'a.js'], ['runner', null, 'conftest.py']);
    expect(await rerun(green, { oldExamOnHead: ran('-a'), base: green }, { split })).toEqual([
      expect.stringMatching(/^a\.js/),
    ]);
  });

  test.each([
    [['test', 'a'], { run: 'go' }, true],
    [['test', 'a'], { run: 'lint' }, false],
    [['test', 'a'], { run: 'lint test' }, true],
    [['test', 'a'], { run: 'lint', junit: ['j'] }, true],
    [['test', 'a'], { run: 'go', sarif: ['s'] }, false],
    [['listed', 'a'], { run: 'lint' }, true],
    [['test', null, 'a'], { run: 'go' }, false],
    [['test', null, 'a', { endsRun: true }], { run: 'go' }, true],
    [['runner', null, 'a'], { run: 'go' }, true],
    [['scenario', 'a'], { run: 'go' }, false],
  ])('the edit %j touches the command %j: %s', (edit, command, expected) => {
    expect(isEdited({ name: '', junit: [], sarif: [], ...command }, examEdits(edit))).toBe(expected);
  });
});
