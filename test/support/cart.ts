import { TESTS_CONFIG } from './shop.js';

// A module with plain assertions, for the tests of evidence and decisions.

export const cart = ({ shipping = '5', total = 'items.reduce((sum, item) => sum + item.price, 0)' } = {}) =>
  `export function shipping(amount) {\n  return ${shipping};\n}\n\nexport function total(items) {\n  return ${total};\n}\n`;

export const cartTests = (tests) =>
  [
    "import assert from 'node:assert';",
    "import { test } from 'node:test';",
    "import { shipping, total } from '../src/cart.mjs';",
    ...Object.entries(tests).map(([name, body]) => `test('${name}', () => {\n  ${body};\n});`),
  ].join('\n');

export const criteria = (...lines) =>
  `# Free shipping\n\n## Acceptance criteria\n\n${lines.map((line) => `- ${line}\n`).join('')}`;

export const OLD_TESTS = {
  'charges a small order': 'assert.equal(shipping(10), 5)',
  sums: 'assert.equal(total([{ price: 2 }, { price: 3 }]), 5)',
};

export const CART = {
  'greenproof.yml': TESTS_CONFIG,
  'README.md': '# Shop\n\nPrices are in euros.\n',
  'package.json': { name: 'shop', dependencies: { ms: '2.1.2' } },
  'src/cart.mjs': cart(),
  'test/cart.test.mjs': cartTests(OLD_TESTS),
};

export const SHIPS_FREE = { 'src/cart.mjs': cart({ shipping: 'amount >= 50 ? 0 : 5' }) };
export const FREE_TEST = { 'orders of 50 or more ship free': 'assert.equal(shipping(50), 0)' };
