// The sources of the projects for which real runners wrote the reports in this folder.

const suite = (header) => `${header}
describe('cart', () => {
  describe('a > b & c', () => {
    it('adds <one>', () => {});
    it('fails', () => { helper(); });
    it.skip('later', () => {});
  });
  it('pays', () => {});
});
it('top', () => {});
`;
const HELPER = "const helper = require('../helper.cjs');";

export const JAVASCRIPT = {
  'helper.cjs': "module.exports = () => { throw new Error('1 is not 2'); };\n",
  'vi/cart.test.mjs': suite("import { describe, it } from 'vitest'; import helper from '../helper.cjs';"),
  'jest/cart.test.js': suite(HELPER),
  'mocha/cart.test.js': suite(HELPER),
  'bun/cart.test.js': suite(`import { describe, it } from 'bun:test'; ${HELPER}`),
  'node/other.test.js': "require('./missing.js')\n",
  'node/cart.test.js': `${suite(`const { describe, it, test } = require('node:test'); ${HELPER}`)}\
test('parent', async (t) => { await t.test('child #1', () => {}); await t.test('todo', { todo: true }, () => { throw new Error('x'); }); });
test('bad parent', async (t) => { await t.test('good child', () => {}); throw new Error('after'); });
describe('empty', () => {});
describe.skip('off', () => { it('x', () => {}); });
test('node/other.test.js', () => {});
`,
};

// Of the others, only what tells where a test is.

export const PYTHON = { 'tests/test_cart.py': '' };

export const GO = {
  'go.mod': 'module example.test/shop\n',
  'cart/cart_test.go': 'package cart\nfunc TestAdd(t *testing.T) {}\nfunc TestLater(t *testing.T) {}\n',
  'cart/pay_test.go': 'package cart\nfunc TestPays(t *testing.T) {}\n',
  'exits/exits_test.go': 'package exits\nfunc TestAdd(t *testing.T) {}\nfunc TestExits(t *testing.T) {}\n',
};

export const JAVA = {
  'src/test/java/shop/CartTest.java': 'package shop;\n',
  'src/test/java/old/shop/CartTest.java': 'package old.shop;\n',
};

export const RUST = {
  'Cargo.toml': '[package]\nname = "shop-core"\n',
  'src/lib.rs': 'pub mod cart;\nmod tests { #[test] fn top() {} }\n',
  'src/cart.rs': 'mod tests {\n #[test] fn adds() {}\n #[test] fn fails() {}\n}\n',
  'tests/api.rs': '#[test] fn pays() {}\n#[test] fn flaky() {}\n',
};
