import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testsNamed } from '../../src/coverage/test-names.js';
import { listed, reported } from '../support/reports.js';
import { GO, JAVA, JAVASCRIPT, PYTHON, RUST } from './samples/projects.js';

const sample = (name, files) => reported(readFileSync(new URL(`samples/${name}`, import.meta.url)), { files, exit: 1 });
const claimed = ({ tests }, claim) =>
  testsNamed(
    claim,
    tests.map((test) => ({ test })),
  ).map(({ test }) => test);

describe('a report of a JavaScript runner', () => {
  test.each([
    ['vitest.xml', 'vi/cart.test.mjs'],
    ['vitest.tap', 'vi/cart.test.mjs'],
    ['jest.xml', 'jest/cart.test.js'],
    ['jest.ctrf', 'jest/cart.test.js'],
    ['mocha.xml', 'mocha/cart.test.js'],
    ['bun1.2.xml', 'bun/cart.test.js'],
    ['bun1.5.xml', 'bun/cart.test.js'],
    ['node20.xml', 'node/cart.test.js'],
    ['node20.tap', 'node/cart.test.js'],
    ['node24.xml', 'node/cart.test.js'],
  ])('%s gives each test its file, and is claimed as the runners print it', async (name, path) => {
    const result = await sample(name, JAVASCRIPT);
    const inner = ['passed', 'failed', 'skipped'];
    const claims = {
      'cart > a > b & c > adds <one>': ['passed'],
      'cart › a > b & c › fails': ['failed'],
      'cart a > b & c later': ['skipped'],
      [`${path} > top`]: ['passed'],
      pays: ['passed'],
      'cart > a > b & c': inner,
      'a > b & c': inner,
      cart: [...inner, 'passed'],
      adds: [],
      'cart > top': [],
      test: [],
    };
    for (const [claim, statuses] of Object.entries(claims)) {
      const tests = claimed(result, claim);
      expect(tests.map((one) => `${one.status} ${one.path}`).sort(), claim).toEqual(
        statuses.map((status) => `${status} ${path}`).sort(),
      );
    }
    expect(result.problems).toEqual([]);
  });

  test.each(['bun1.2.xml', 'bun1.5.xml'])('%s names suites from the outside in, with no entity', async (name) => {
    expect(listed(await sample(name, JAVASCRIPT))).toContain('failed cart > a > b & c > fails @ bun/cart.test.js:5');
  });

  test("Node's TAP shows a parent that fails by itself, and a file that does not load", async () => {
    expect(listed(await sample('node20.tap', JAVASCRIPT)).slice(5)).toEqual([
      'passed parent > child #1 @ node/cart.test.js:11',
      'skipped parent > todo @ node/cart.test.js:11',
      'passed bad parent > good child @ node/cart.test.js:12',
      'failed bad parent @ node/cart.test.js:12',
      'passed node/other.test.js @ node/cart.test.js:15',
      'failed /project/node/other.test.js @ node/other.test.js:1',
    ]);
  });

  test("Mocha's TAP names no file, so its tests get none", async () => {
    const result = await sample('mocha.tap', JAVASCRIPT);
    expect(listed(result).slice(0, 2)).toEqual(['passed top', 'passed cart pays']);
    expect(claimed(result, 'cart > a > b & c > fails')).toMatchObject([{ status: 'failed', message: '1 is not 2' }]);
  });
});

test('Go: a package that does not build, fails or exits outside its tests, and a test that never ends, have failed', async () => {
  const result = await sample('go.jsonl', GO);
  const failures = result.tests.filter(({ status }) => status === 'failed');
  expect(failures.map(({ name, path, message }) => [name, path, message])).toEqual([
    ['example.test/shop/broken', undefined, 'broken/broken_test.go:5:30: undefined: missing'],
    ['TestAdd/no_items', 'cart/cart_test.go', 'cart_test.go:7: got 1, want 0'],
    ['TestAdd', 'cart/cart_test.go', ''],
    ['TestExits', 'exits/exits_test.go', 'it started and never ended'],
    ['example.test/shop/hangs', undefined, 'the package exits before it runs its tests'],
    ['example.test/shop/mainfail', undefined, 'leak found'],
    ['TestPanics', undefined, 'panic: boom [recovered, repanicked]'],
  ]);
  expect(listed(result)).toContain('skipped example.test/shop/cart > TestLater @ cart/cart_test.go:3');
});

test("Perl's TAP", async () => {
  expect(listed(await sample('perl.tap', {}))).toEqual([
    'passed a',
    'failed cart > adds',
    'skipped test 3',
    'skipped later',
  ]);
});

const SUMS = ['test_sums[a::b]', 'test_sums[c/d]'];
test.each([
  [
    'pytest.xml',
    PYTHON,
    'tests/test_cart.py',
    {
      'tests/test_cart.py::TestCart::test_adds': ['test_adds'],
      'tests/test_cart.py::test_top': ['test_top'],
      'test_cart.py::TestCart::TestInner::test_sums': SUMS,
      'tests/test_cart.py::TestCart::TestInner::test_sums[a::b]': [SUMS[0]],
      'tests/test_cart.py::TestCart': ['test_adds', ...SUMS],
      'TestCart::test_adds': ['test_adds'],
      'tests/test_cart.py::TestOther::test_adds': [],
      'tests/test_other.py::test_top': [],
      pytest: [],
    },
  ],
  [
    'go.jsonl',
    GO,
    'cart/pay_test.go',
    {
      TestPays: ['TestPays'],
      'TestPays/by_card': ['TestPays/by_card'],
      'TestPays/by card': ['TestPays/by_card'],
      'cart.TestPays': ['TestPays'],
      'example.test/shop/cart.TestPays/by_card': ['TestPays/by_card'],
      'exits.TestPays': [],
      TestPay: [],
    },
  ],
  [
    'surefire.xml',
    JAVA,
    'src/test/java/shop/CartTest.java',
    {
      'shop.CartTest.adds': ['adds'],
      'CartTest#adds': ['adds'],
      'adds(shop.CartTest)': ['adds'],
      'CartTest.sums': ['sums(int)[1]', 'sums(int)[2]'],
      'shop.CartTest.sums(int)[2]': ['sums(int)[2]'],
      'shop.CartTest$Empty': ['isFree'],
      'CartTest.Empty.isFree': ['isFree'],
      'OtherTest.adds': [],
    },
  ],
  [
    'nextest.xml',
    RUST,
    'src/cart.rs',
    {
      'shop-core cart::tests::adds': ['cart::tests::adds'],
      adds: ['cart::tests::adds'],
      'cart::tests': ['cart::tests::adds', 'cart::tests::fails'],
    },
  ],
  ['nextest.xml', RUST, 'tests/api.rs', { 'shop-core::api pays': ['pays'], 'shop-core::api': ['pays', 'flaky'] }],
  ['nextest.xml', RUST, 'src/lib.rs', { 'tests::top': ['tests::top'] }],
])('%s is claimed as its runner prints it, and gives the file', async (name, files, path, claims) => {
  const result = await sample(name, files);
  for (const [claim, names] of Object.entries(claims))
    expect(claimed(result, claim), claim).toMatchObject(names.map((name) => ({ name, path })));
  expect(result.problems).toEqual([]);
});

test.each([
  ['surefire-flaky.xml', 'shop.PayTest > flaky'],
  ['nextest.xml', 'shop-core::api > flaky'],
  ['jest.ctrf', 'retry.test.js > flaky'],
])('%s marks a test that passed on a retry', async (name, label) => {
  const result = await sample(name, {});
  expect(listed(result)).toContain(`passed ${label}`);
  expect(result.notes).toEqual([`"tests" has 1 flaky test, which passed only on a retry: "${label}".`]);
});
