import { describe, expect, test } from 'vitest';
import { onlyGainsFields } from '../../src/exam/tests/upkeep/data-edits.js';
import { effectOnTest } from '../../src/exam/tests/upkeep/source-edits.js';
import { parseSource } from '../../src/syntax/source/parse.js';
import { changed, gate, TESTS_CONFIG } from '../support/shop.js';

// Tests that have to follow the code, and ask no less than before, do not block. Their look-alikes do.

const tests = (head, body) =>
  `import assert from 'node:assert';\nimport { test } from 'node:test';\nimport { order } from '../src/order.mjs';\n${head}\ntest('orders', () => {\n  ${body}\n});\n`;
const code = (result, parameters = 'item') => `export function order(${parameters}) {\n  return ${result};\n}\n`;
const CHECK = "assert.deepStrictEqual(order('tea'), { item: 'tea', price: 3 });";
const BASE = {
  'greenproof.yml': `${TESTS_CONFIG}gate: { require_issue: false }\n`,
  'src/order.mjs': code('{ item, price: 3 }'),
  'test/order.test.mjs': tests('', CHECK),
};
const blocking = async (base, change) =>
  (await gate(changed({ ...BASE, ...base }, change, 'Change'), [], { issue: false })).open.filter((one) =>
    one.startsWith('P0'),
  );
const WEAKENED = ['P0 exam/test-weakened'];

describe('an expected value', () => {
  test.each([
    ['gains a field', "{ item, price: 3, unit: 'g' }", "price: 3, unit: 'g'", []],
    ['gains a field and changes another', "{ item, price: 4, unit: 'g' }", "price: 4, unit: 'g'", WEAKENED],
    ['repeats a key', '{ item, price: 4 }', 'price: 3, price: 4', WEAKENED],
  ])('%s', async (_name, result, fields, open) => {
    const change = {
      'src/order.mjs': code(result),
      'test/order.test.mjs': tests('', CHECK.replace('price: 3', fields)),
    };
    expect(await blocking({}, change)).toEqual(open);
  });
});

test.each([
  ['that the code now returns', "{ item, price: 3, unit: 'g' }", "{ item: 'tea', price: 3, unit: 'g' }", '{}', []],
  [
    'that brings the old result back',
    '{ item, price: legacy ? 3 : 4 }',
    "{ item: 'tea', price: 3 }",
    '{ legacy: true }',
    WEAKENED,
  ],
])('shared data gains a field %s', async (_name, result, tea, options, open) => {
  const withData = (tea, options) =>
    tests(`const TEA = ${tea};\nconst OPTIONS = ${options};`, "assert.deepStrictEqual(order('tea', OPTIONS), TEA);");
  const base = { 'test/order.test.mjs': withData("{ item: 'tea', price: 3 }", '{}') };
  const change = { 'src/order.mjs': code(result, 'item, { legacy }'), 'test/order.test.mjs': withData(tea, options) };
  expect(await blocking(base, change)).toEqual(open);
});

describe('a helper', () => {
  const helper = (call) => `import { order } from '../src/order.mjs';\n\nexport const place = (item) => ${call};\n`;
  const base = {
    'test/helpers.mjs': helper('order(item)'),
    'test/order.test.mjs': tests("import { place } from './helpers.mjs';", CHECK.replace('order(', 'place(')),
  };
  const needsOptions = code('{ item: options.item.trim(), price: 3 }', 'options');

  test.each([
    ['follows a new signature', needsOptions, helper('order({ item })'), []],
    ['leaves the product out', needsOptions, helper('({ item, price: 3 })'), WEAKENED],
    ['hides another result', code('{ item, price: 4 }'), helper('({ ...order(item), price: 3 })'), WEAKENED],
  ])('%s', async (_name, source, helpers, open) => {
    expect(await blocking(base, { 'src/order.mjs': source, 'test/helpers.mjs': helpers })).toEqual(open);
  });
});

test('a mock gains the method that the code now calls', async () => {
  const withMock = (fields) =>
    tests('', `const fakeStore = { ${fields} };\n  assert.strictEqual(order('tea', fakeStore), 3);`);
  const base = {
    'src/order.mjs': code('store.price(item)', 'item, store'),
    'test/order.test.mjs': withMock('price: () => 3'),
  };
  const change = {
    'src/order.mjs': code('store.log(item) ?? store.price(item)', 'item, store'),
    'test/order.test.mjs': withMock('price: () => 3, log: () => undefined'),
  };
  expect(await blocking(base, change)).toEqual([]);
});

test.each([
  ['the same values', CHECK, []],
  ['another value', CHECK.replace('price: 3', 'price: 4'), WEAKENED],
])('a development dependency is dropped, and the test asserts %s', async (_name, check, open) => {
  const base = {
    'package.json': { devDependencies: { 'same-as': '1.0.0' } },
    'test/order.test.mjs': tests(
      "import { assertSame } from 'same-as';",
      CHECK.replace('assert.deepStrictEqual', 'assertSame'),
    ),
  };
  const price = /price: \d/.exec(check);
  const change = {
    'package.json': {},
    'src/order.mjs': code(`{ item, ${price} }`),
    'test/order.test.mjs': tests('', check),
  };
  expect((await blocking(base, change)).filter((one) => one.endsWith('weakened'))).toEqual(open);
});

test.each([
  ['a.json', '{"a":1}', '{"a":1,"b":2}', true],
  ['a.json', '{"a":1}', '{"a":2,"b":2}', false],
  ['a.json', '[1]', '[1,2]', false],
  ['a.snap', '{\n  "a": 1,\n}', '{\n  "a": 1,\n  "b": 2,\n}', true],
  ['a.snap', '{\n  "a": 1,\n}', '{\n  "b": 2,\n}', false],
  ['a.txt', 'a: 1', 'a: 1\nb: 2', false],
])('expected data in %s, from %j to %j, only gains fields: %s', (path, oldText, text, answer) => {
  expect(onlyGainsFields({ path, oldText, text })).toBe(answer);
});

test.each([
  ['@pytest.mark.skipif(MAC, reason="flaky")', 'none'],
  ['@pytest.mark.parametrize("b", [1])', 'expectation'],
])('a test that loses %s has the effect %s', async (mark, effect) => {
  const placed = async (text) => {
    const source = await parseSource('test_a.py', `${text}@pytest.mark.slow\ndef test_a():\n    assert a() == 1\n`);
    return { source, node: source.root };
  };
  expect(effectOnTest({ old: await placed(`${mark}\n`), now: await placed('') }, { kind: 'error', output: '' })).toBe(
    effect,
  );
});
