import { expect, test } from 'vitest';
import { CART, cart, cartTests, criteria, FREE_TEST, OLD_TESTS, SHIPS_FREE } from '../support/cart.js';
import { bot, changed, gate, SHOP, scenario } from '../support/shop.js';

// Each kind of requirement has its own evidence, which honest work earns and a pretence does not.

const ISSUE = criteria(
  'Orders of 50 or more ship free',
  'Smaller orders still pay 5',
  'Tests cover the empty cart',
  'The README explains the rule',
  'Bump ms to 2.1.3',
  'Existing tests pass',
);
const HONEST = {
  ...SHIPS_FREE,
  'README.md': `${CART['README.md']}\nOrders of 50 euros or more ship free.\n`,
  'package.json': { name: 'shop', dependencies: { ms: '2.1.3' } },
  'test/cart.test.mjs': cartTests({
    ...OLD_TESTS,
    ...FREE_TEST,
    'an empty cart costs nothing': 'assert.strictEqual(total([]), 0)',
  }),
};

const evidenceOf = ({ coverage }) => coverage.requirements.map(({ evidence }) => evidence[0]?.kind);
const statusesOf = ({ coverage }) => coverage.requirements.map(({ status }) => status);

test('honest work covers every kind, with one suggested line pasted', async () => {
  const repo = changed({ ...CART, 'issues/1.md': ISSUE }, HONEST, 'Ship big orders free');
  const first = await gate(repo);
  expect(evidenceOf(first)).toEqual(['proven', undefined, 'added', 'changed', 'changed', 'verified']);
  const [free, kept, , readme] = first.coverage.requirements;
  expect(free.evidence).toMatchObject([{ inferred: true, probed: true }]);
  expect(readme.evidence[0]).toMatchObject({ path: 'README.md', line: 5, detail: expect.stringContaining('50 euros') });
  expect(kept.suggested_claims[0]).toBe('Covers: #1: Smaller orders still pay 5 => charges a small order');
  expect(repo.read('artifacts/reports/verdict.md')).toContain(`\`\`\`text\n${kept.suggested_claims[0]}`);

  repo.commit({}, `Claim\n\n${kept.suggested_claims[0]}`);
  const second = await gate(repo);
  expect(second).toMatchObject({ verdict: 'PASS', decisions: [] });
  expect(evidenceOf(second)).toEqual(['proven', 'kept', 'added', 'changed', 'changed', 'verified']);
});

test('a pretence covers no kind, and an acceptance settles only those that are for a person', async () => {
  const pretence = {
    'README.md': `${CART['README.md']}\nThanks to all contributors.\n`,
    'package.json': { name: 'shop', version: '2.1.3', dependencies: { ms: '2.1.2' } },
    'test/cart.test.mjs': cartTests({
      ...OLD_TESTS,
      'orders of 50 or more ship free': 'assert.ok(shipping)',
      'smaller orders still pay 5': 'assert.ok(shipping(10) || true)',
      'the empty cart': 'assert.equal([].length, 0)',
    }),
  };
  const issue = ISSUE.replace('Existing tests pass', 'The type check passes');
  const verdict = await gate(changed({ ...CART, 'issues/1.md': issue }, pretence, 'Done'), ['--accept']);
  expect(verdict.verdict).toBe('FAIL');
  expect(statusesOf(verdict).slice(0, 3)).toEqual(['partial', 'partial', 'partial']);
  expect(evidenceOf(verdict).slice(3)).toEqual(['attested', 'attested', 'attested']);
  expect(verdict.decisions.map(({ kind }) => kind)).toEqual(['edit', 'edit', 'process']);
});

test.each([
  [
    'is made',
    { 'src/cart.mjs': cart({ total: 'items.map(({ price }) => price).reduce((a, b) => a + b, 0)' }) },
    'PASS',
  ],
  ['is only claimed', { 'README.md': '# Shop\n' }, 'FAIL'],
])('a refactoring that %s', async (_name, change, verdict) => {
  const base = { ...CART, 'issues/1.md': criteria('Refactor `total` with no change in behaviour') };
  expect((await gate(changed(base, change, 'Tidy\n\nCovers: #1: Refactor => sums'))).verdict).toBe(verdict);
});

test('a config that lists its evidence gets no other', async () => {
  const config = `${CART['greenproof.yml']}gate: { evidence: [proven] }\nproof: false\n`;
  const verdict = await gate(changed({ ...CART, 'greenproof.yml': config, 'issues/1.md': ISSUE }, HONEST, 'Done'));
  expect(statusesOf(verdict).filter((status) => status === 'covered')).toHaveLength(1);
  expect(verdict.decisions).toEqual([]);
});

test('a new scenario claims the requirement that its description repeats', async () => {
  const refund = scenario('refund', 'Refunded', { description: 'An order can be refunded' });
  const change = { 'scenarios/refund.json': refund, 'agent/bot.mjs': bot({ refund: 'Refunded' }) };
  const { verdict, requirement } = await gate(changed(SHOP, change));
  expect([verdict, requirement.evidence]).toMatchObject(['PASS', [{ kind: 'proven', ref: 'refund', inferred: true }]]);
});
