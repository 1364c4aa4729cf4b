import { describe, expect, test } from 'vitest';
import { crossTests, isEdited } from '../../src/baseline/exam/test-crossing.js';
import { proveTest } from '../../src/baseline/test-proof.js';
import { answering, examEdits, LACKING, ran, testCase } from '../support/baseline.js';
import { project } from '../support/project.js';

// What the outcomes of the other sides mean for a project's own tests.

const HUNG = { code: undefined, how: 'timed out' };

describe('proof', () => {
  async function prove(sides, state, subject = testCase('+a@a.js')) {
    const verified = { command: {}, result: ran([subject, testCase('+b@a.js')]) };
    const { kind, detail } = await proveTest(subject, verified, answering(sides, state));
    return `${kind}: ${detail}`;
  }

  test.each([
    [{ proof: ran('-a') }, /^proven: fails/],
    [{ proof: ran('+a') }, /^unchanged/],
    [{ proof: ran('?a') }, /^unproven: it is skipped/],
    [{ proof: 'no disk' }, /^unproven: .*prepared: no disk/],
    [{ proof: ran('-a', HUNG) }, /^unproven: .*timed out/],
    [{ proof: ran('+c -file@a.js') }, /^proven: cannot load/],
    [{ proof: ran('-file@b.js') }, /^unproven: it did not run/],
    [{ proof: ran('-b@a.js') }, /^unproven: it did not run/],
    [{ proof: ran('') }, /^unproven: .*ran no test/],
    [{ proof: ran('', { code: 2 }), base: ran('+b') }, /^proven: cannot load/],
    [{ proof: ran('', { code: 2 }), base: ran('+a') }, /^unchanged/],
    [{ proof: ran('', { code: 2 }), base: ran('', { code: 2 }) }, /^unproven: .*ran no test/],
  ])('%#: %j', async (sides, proof) => {
    expect(await prove(sides)).toMatch(proof);
  });

  test.each([
    ['-a', ran('+a +b'), 'proven'],
    ['-a', ran('+a'), 'unproven'],
    ['-a', ran('+a +b', { code: 1 }), 'unproven'],
    ['-a', 'no disk', 'unproven'],
    ['+a', 'no disk', 'unchanged'],
  ])('a checkout that lacks something proves only what goes alike there on the head: %#', async (proof, head, kind) => {
    expect((await prove({ proof: ran(proof), head }, LACKING)).split(':')[0]).toBe(kind);
  });

  test.each([
    [{ classname: 'shop.pay' }, { name: 'shop.pay' }, true],
    [{ suites: ['other', 'shop.pay.Refunds'] }, { classname: 'shop.pay' }, true],
    [{ classname: 'shop.payment' }, { name: 'shop.pay' }, false],
    [{ classname: 'pytest' }, { classname: 'pytest' }, false],
    [{ classname: 'tests.pay' }, { classname: 'tests' }, false],
    [{ classname: 'test.a' }, { name: 'test.a', path: 'other.js' }, true],
    [{ classname: '.hidden' }, {}, false],
    [{ classname: 'shop', path: 'a.js' }, { name: 'shop' }, true],
    [{ classname: 'shop', path: 'a.js' }, { name: 'shop', path: 'b.js' }, false],
    [{ name: 'pay > refunds' }, { path: 'a.js' }, true],
    [{ name: 'charges' }, { path: 'a.js' }, false],
  ])('the test %j belongs to the file that failed as %j: %s', async (subject, failure, isHeld) => {
    const { folder: root } = project({ 'a.js': "test('refunds')" });
    const proof = await prove(
      { proof: ran([testCase('-file', failure)]) },
      { crossings: { change: { root } } },
      testCase('+a', subject),
    );
    expect(proof.startsWith('proven')).toBe(isHeld);
  });
});

describe("the base's tests on the head", () => {
  const EDITS = examEdits(['test', 'a.js'], ['test', 'b.js']);

  async function cross(head, sides, { losses = [], ...state } = {}) {
    const baseline = answering(sides, { crossings: EDITS, ...state });
    const lost = losses.map((path) => ({ edit: { before: { path } } }));
    const { findings, problems } = await crossTests({ command: {}, result: head }, lost, baseline);
    return [...findings.map(({ path, message }) => `${path}: ${message}`), ...problems.map(({ message }) => message)];
  }

  const green = ran('+a');
  const broken = { exam: ran('-a@b.js'), base: green };
  const wasRed = { exam: ran('-a@b.js'), base: ran('-a') };
  const exits = (code) => ran('', { code });
  const FAILS = [/^b\.js: With the tests as the base has them, "a" fails on/];
  const ENDS = [/^a\.js: With the tests and scripts as the base has them, "tests" (exited|timed out)/];

  test.each([
    ['all pass', ran('-a'), { exam: green }, {}, []],
    ['a failure that the head shows too', ran('-a'), { exam: ran('-a') }, {}, []],
    ['a failure that was moved', ran([testCase('-a', { classname: 'new' })]), { exam: ran('-a') }, {}, []],
    [
      'a failure with a namesake',
      ran([testCase('-a', { classname: 'c' })]),
      { exam: ran([testCase('-a@b.js'), testCase('-a', { classname: 'c' })]), base: green },
      {},
      FAILS,
    ],
    ['a hidden failure', green, broken, {}, FAILS],
    ['a hidden failure behind another', ran('+a -c'), { exam: ran('-a@b.js -c'), base: green }, {}, FAILS],
    ['a hidden failure, and an exit with 0', green, { ...broken, exam: ran('-a@b.js', { code: 0 }) }, {}, FAILS],
    [
      'failures in several files',
      green,
      { exam: ran('-a@b.js -c@b.js -d'), base: green },
      {},
      [/^b\.js: .*"a", "c" fail on/, /^a\.js: .*"d" fails/],
    ],
    ['a repaired test', green, wasRed, {}, []],
    ['a repaired test, and a loss elsewhere', green, wasRed, { losses: ['a.js'] }, []],
    ['a red test that lost assertions', green, wasRed, { losses: ['b.js'] }, FAILS],
    [
      'a red test of no known file, and a loss',
      green,
      { ...wasRed, exam: ran('-a') },
      { losses: ['b.js'] },
      [/"a" fails/],
    ],
    ['a red test that was skipped', ran('?a'), wasRed, {}, FAILS],
    ['a red test, with the wrong dependencies', green, wasRed, { lacksOwnDependencies: true }, FAILS],
    ['a command that fails alike on the head', exits(1), { exam: exits(1) }, {}, []],
    ['a command that fails', exits(0), { exam: exits(1), base: exits(0) }, {}, ENDS],
    ['a command that fails, and no base', exits(0), { exam: exits(1), base: 'no disk' }, {}, ENDS],
    ['a command that was repaired', exits(0), { exam: exits(1), base: exits(1) }, {}, []],
    ['a command that was repaired by a loss', exits(0), { exam: exits(1), base: exits(1) }, { losses: ['a.js'] }, ENDS],
    ['a command that hangs', ran('-a'), { exam: ran('', HUNG), base: green }, {}, ENDS],
    [
      'a command that loses its report',
      ran('-a'),
      { exam: ran('', { code: 1, problems: [{}] }), base: green },
      {},
      ENDS,
    ],
    ['a checkout that fails', green, { exam: 'no disk' }, {}, [/could not be run.*no disk/]],
    ['a failure that the checkout explains', green, { ...broken, head: ran('-a') }, LACKING, [/lacks built/]],
  ])('%s', async (_name, head, sides, state, lines) => {
    expect(await cross(head, sides, state)).toEqual(lines.map((line) => expect.stringMatching(line)));
  });

  test('a failure of no known file is not laid on a new one', async () => {
    const crossings = examEdits(['test', 'a.js'], ['runner', null, 'conftest.py']);
    expect(await cross(green, { exam: ran('-a'), base: green }, { crossings })).toEqual([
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
