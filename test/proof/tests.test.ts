import { describe, expect, test } from 'vitest';
import { proveTest } from '../../src/proof/tests.js';
import { fakeBaseline, LACKING, ran, testCase } from '../support/baseline.js';
import { project } from '../support/project.js';

// What the outcomes of the other sides mean for a project's own tests.

const HUNG = { code: undefined, how: 'timed out' };

describe('proof', () => {
  async function prove(sides, state, subject = testCase('+a@a.js')) {
    const verified = { command: {}, result: ran([subject, testCase('+b@a.js')]) };
    const { kind, detail } = await proveTest(subject, verified, {
      baseline: fakeBaseline(sides, state),
      claimed: [subject],
    });
    return `${kind}: ${detail}`;
  }

  test.each([
    [{ newExamOnBase: ran('-a') }, /^proven: fails/],
    [{ newExamOnBase: ran('+a') }, /^unchanged/],
    [{ newExamOnBase: ran('?a') }, /^unproven: it is skipped/],
    [{ newExamOnBase: 'no disk' }, /^unproven: .*prepared: no disk/],
    [{ newExamOnBase: ran('-a', HUNG) }, /^unproven: .*timed out/],
    [{ newExamOnBase: ran('+c -file@a.js') }, /^proven: cannot load/],
    [{ newExamOnBase: ran('-file@b.js') }, /^unproven: it did not run/],
    [{ newExamOnBase: ran('-b@a.js') }, /^unproven: it did not run/],
    [{ newExamOnBase: ran('') }, /^unproven: .*ran no test/],
    [{ newExamOnBase: ran('', { code: 2 }), base: ran('+b') }, /^proven: cannot load/],
    [{ newExamOnBase: ran('', { code: 2 }), base: ran('+a') }, /^unchanged/],
    [{ newExamOnBase: ran('', { code: 2 }), base: ran('', { code: 2 }) }, /^unproven: .*ran no test/],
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
    expect((await prove({ newExamOnBase: ran(proof), head }, LACKING)).split(':')[0]).toBe(kind);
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
      { newExamOnBase: ran([testCase('-file', failure)]) },
      { change: { root } },
      testCase('+a', subject),
    );
    expect(proof.startsWith('proven')).toBe(isHeld);
  });
});
