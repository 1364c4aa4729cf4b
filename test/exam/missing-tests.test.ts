import { expect, test } from 'vitest';
import { toldApart } from '../../src/domain/verification.js';
import { missingTests } from '../../src/exam/tests/missing.js';
import { changeOf, fakeBaseline, LACKING, ran, testCase } from '../support/baseline.js';

const NO_FILES = { git: undefined, change: { files: [] } };
const cases = (...all) =>
  ran(toldApart(all.map((one) => (typeof one === 'string' ? testCase(one) : testCase(...one)))));

async function missing(base, head, { split = NO_FILES, sides, ...state } = {}) {
  const baseline = fakeBaseline({ base, ...sides }, state);
  const { findings, notes } = await missingTests({ command: {}, result: head }, split, baseline);
  return [...findings.map(({ path, message }) => `${path}: ${message}`), ...notes].join('\n');
}

test.each([
  ['nothing is gone', ran('+a -b ?c'), ran('+a +b +d'), /^$/],
  ['a test is gone', ran('+a@a.js +b@b.js'), ran('+a@a.js'), /^b\.js: 1 test ran on the base and does not run.*"b"/],
  ['a red test is gone', ran('+a -b'), ran('+a'), /does not run.*"b"/],
  ['a test is skipped, and another is new', ran('+a@a.js'), ran('?a@a.js +b@a.js'), /is skipped.*"a"/],
  ['a new test in another file makes up for nothing', ran('+a@a.js'), ran('+b@b.js'), /"a"/],
  ['a test moved', cases(['+a@a.js', { classname: 'a' }]), cases(['+a@b.js', { classname: 'b' }]), /^$/],
  ['a suite was renamed', cases(['+old > a']), cases(['+new > a']), /^$/],
  ['one of two namesakes is gone', cases('+a@a.js', '+a@b.js'), cases('+a@b.js'), /^a\.js: 1 test/],
  ['parameters are spelled anew', ran('+t[1]@a.py +t[2]@a.py'), ran('+t[one]@a.py +t[two]@a.py'), /^$/],
  ['a row is gone', ran('+t[1]@a.py +t[2]@a.py'), ran('+t[1]@a.py'), /"t\[2\]"/],
  ['a test got subtests', ran('+a'), cases(['+b', { suites: ['a'] }]), /^$/],
  ['a name holds a random value', ran('+id-81@a.js'), ran('+id-17@a.js'), /^$/],
  ['a file loads again', ran('+a -b.js@test/b.js'), ran('+a'), /^$/],
  ['a package builds again', cases('+a', ['-shop/cart', { classname: 'shop/cart' }]), ran('+a'), /^$/],
  ['a file ends before its tests', ran('+a@a.js'), ran('+a.js@a.js'), /"a"/],
  ['the base does not run', ran('', { code: 127 }), ran('+a'), /could not be compared.*exited with code 127/],
])('%s', async (_name, base, head, expected) => {
  expect(await missing(base, head)).toMatch(expected);
});

const BODY = 'const cart = cartOf([apple, pear]); assert.equal(total(cart), 7); assert.equal(cart.size, 2);';
const OTHER = 'assert.equal(shipping(50), 0);';
const js = (title, body) => `test('${title}', () => { ${body} });\ntest('last', () => {});`;

test.each([
  ['renamed', js('sums', BODY), /^$/],
  ['renamed, and grown', js('sums', BODY + OTHER), /^$/],
  ['replaced by another', js('sums', OTHER), /"adds"/],
])('a test that was %s', async (_name, text, expected) => {
  const split = await changeOf({ 'a.test.js': js('adds', BODY) }, { 'a.test.js': text });
  expect(
    await missing(ran('+adds@a.test.js +last@a.test.js'), ran('+sums@a.test.js +last@a.test.js'), { split }),
  ).toMatch(expected);
});

test('a kept list clears a change without a run, and blames none', async () => {
  expect(await missing('not to be run', ran('+a'), { keptRun: async () => ran('+a') })).toBe('');
  expect(await missing(ran('+a ?b'), ran('+a ?b'), { keptRun: async () => ran('+a +b') })).toBe('');
});

test.each([
  ['+a +b', /^$/],
  ['+a -b', /"b"/],
])('a test that runs only in a checkout, where the head gives "%s"', async (head, expected) => {
  expect(await missing(ran('+a +b'), ran('+a ?b'), { sides: { head: ran(head) }, ...LACKING })).toMatch(expected);
});
