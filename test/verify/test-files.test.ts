import { expect, test } from 'vitest';
import { commandFindings } from '../../src/verify/findings.js';
import { listed, reported, resultOf } from '../support/reports.js';

const junit = (classname, name = 'adds', suite = classname) =>
  `<testsuite name="${suite}"><testcase classname="${classname}" name="${name}"><failure/></testcase></testsuite>`;

test('with the real node:test, a test stands on its own file or on none', async () => {
  const spec = (body) =>
    `import { describe, test } from 'node:test';\nimport { fail } from '../src/price.mjs';\n${body}\n`;
  const files = {
    'test.py': '',
    'src/price.mjs': "export const fail = () => { throw new Error('no'); };",
    'test/a.test.mjs': spec(
      "describe('src/price.mjs', () => test('adds', () => fail()));\ntest('works', () => fail());",
    ),
    'test/b.test.mjs': spec(
      "test('works', () => fail());\ntest('test/a.test.mjs', () => {});\ntest('twice', () => {});",
    ),
    'test/c.test.mjs': spec(
      "for (const title of ['twice', 'computed']) test(title, () => title === 'twice' || fail());",
    ),
  };
  const run = 'mkdir out; node --test --test-reporter=junit --test-reporter-destination=out/junit.xml test/*.mjs';
  const { tests } = await resultOf(run, { report: ['out/junit.xml'] }, files);
  const places = tests.map(({ name, path }) => [name, path]);
  expect(places.filter(([name]) => name !== 'twice')).toEqual([
    ['adds', 'test/a.test.mjs'],
    ['works', 'test/a.test.mjs'],
    ['works', 'test/b.test.mjs'],
    ['test/a.test.mjs', 'test/b.test.mjs'],
    ['computed', 'test/c.test.mjs'],
  ]);
  // Later versions of Node name the file themselves.
  expect([undefined, 'test/c.test.mjs']).toContain(places.findLast(([name]) => name === 'twice')[1]);
});

const CART = 'package shop;\n';
const ADD = 'func TestAdd(t *testing.T) {}';
test.each([
  [
    'a Go module in a folder',
    junit('x.test/api/cart', 'TestAdd'),
    { 'api/go.mod': 'module x.test/api', 'api/cart/a_test.go': ADD },
    'api/cart/a_test.go',
  ],
  [
    'a Go test in two files',
    junit('m', 'TestAdd'),
    { 'go.mod': 'module m', 'a_test.go': ADD, 'b_test.go': ADD },
    undefined,
  ],
  ['a class in two modules', junit('shop.CartTest'), { 'a/CartTest.java': CART, 'b/CartTest.java': CART }, undefined],
  [
    'a class beside a Python module',
    junit('shop.CartTest'),
    { 'shop.py': '', 'src/CartTest.kt': 'package shop' },
    'src/CartTest.kt',
  ],
  ['a class of another package', junit('till.CartTest'), { 'till/CartTest.java': CART }, undefined],
  [
    'a Rust binary',
    junit('shop::bin/till', 'a::adds'),
    { 'Cargo.toml': 'package.name = "shop"', 'src/main.rs': 'fn main() {}', 'src/a/mod.rs': 'fn adds() {}' },
    'src/a/mod.rs',
  ],
  [
    'a Rust test that a macro makes',
    junit('shop'),
    { 'Cargo.toml': 'package.name = "shop"', 'src/lib.rs': 'cases!(adds);' },
    undefined,
  ],
  [
    'pytest in a folder',
    junit('tests.test_cart', 'test_a', 'pytest'),
    { 'api/tests/test_cart.py': '' },
    'api/tests/test_cart.py',
  ],
  ['Vitest in a folder', junit('src/a.test.ts'), { 'web/src/a.test.ts': '' }, 'web/src/a.test.ts'],
  [
    'Vitest in one of two folders',
    junit('src/a.test.ts'),
    { 'web/src/a.test.ts': '', 'api/src/a.test.ts': '' },
    undefined,
  ],
])('the file of %s', async (_name, report, files, path) => {
  expect((await reported(report, { files })).tests.map((one) => one.path)).toEqual([path]);
});

test('a class in two modules is in the module of its report', async () => {
  const files = { given: junit('shop.CartTest'), 'a/src/CartTest.java': CART, 'b/src/CartTest.java': CART };
  const result = await resultOf('mkdir b/out; cp given b/out/TEST-a.xml', { report: ['*/out/*.xml'] }, files);
  expect(listed(result)).toEqual(['failed shop.CartTest > adds @ b/src/CartTest.java']);
});

test('a file that was found in the sources is no part of the id that a waiver names', async () => {
  const findingWith = async (files) => {
    const result = await reported(junit('shop.CartTest'), { files, exit: 1 });
    return (await commandFindings(result, { isClaimed: () => false, onBase: async () => undefined }))[0];
  };
  const { id } = await findingWith({});
  expect(await findingWith({ 'CartTest.java': CART })).toMatchObject({ id, path: 'CartTest.java' });
});
