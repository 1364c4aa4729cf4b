import { expect, test } from 'vitest';
import { CART, cart, cartTests, criteria, FREE_TEST, OLD_TESTS, SHIPS_FREE } from '../support/cart.js';
import { BREAKING, bot, changed, gate, SHOP, scenario } from '../support/shop.js';

const BASE = {
  ...CART,
  'greenproof.yml': `${CART['greenproof.yml']}proof: false\n`,
  'test/cart.test.mjs': cartTests({ ...OLD_TESTS, 'orders ship free or pay': 'assert.equal(shipping(80), 5)' }),
  'issues/1.md': criteria('Orders of 50 or more ship free', 'It looks right in both themes (manual)'),
};
const NEW_RULE = { ...OLD_TESTS, 'orders ship free or pay': 'assert.equal(shipping(80), 0)', ...FREE_TEST };

test('changed expectations and a manual check wait for one acceptance', async () => {
  const change = {
    'src/cart.mjs': cart({ shipping: 'amount >= 50 ? 0 : 5', total: 'items.length' }),
    'test/cart.test.mjs': cartTests({ ...NEW_RULE, sums: 'assert.equal(total([{ price: 2 }, { price: 3 }]), 2)' }),
  };
  const repo = changed(BASE, change, 'Ship free');
  expect(await gate(repo)).toMatchObject({
    code: 1,
    next_action: expect.stringMatching(/accept 2 decisions/),
    decisions: [{ kind: 'expectation', path: 'test/cart.test.mjs' }, { kind: 'manual' }],
  });
  const comment = repo.read('artifacts/reports/verdict.md');
  expect(comment).not.toContain('### Broken');
  expect(comment).toMatch(/`sums`: no requirement asks for this/);
  expect(comment).toMatch(
    /seems to be asked for by "Orders of 50 or more ship free"\s+```diff\s+- assert.equal\(shipping\(80\), 5\);\s+\+ assert.equal\(shipping\(80\), 0\);/,
  );
  const accepted = await gate(repo, ['--accept']);
  expect([accepted.code, accepted.decisions.filter((one) => one.accepted).length]).toEqual([0, 2]);
});

test('a removed test is a decision, and a command that leaves it out is not', async () => {
  const base = { ...BASE, 'issues/1.md': criteria('Orders of 50 or more ship free') };
  const removed = { ...SHIPS_FREE, 'test/cart.test.mjs': cartTests({ ...OLD_TESTS, ...FREE_TEST }) };
  expect(await gate(changed(base, removed, 'Ship free'), ['--accept'])).toMatchObject({
    verdict: 'PASS',
    decisions: [{ kind: 'removed_test', expectations: [{ before: expect.stringContaining('shipping(80), 5') }] }],
  });
  const filtered = {
    ...SHIPS_FREE,
    'greenproof.yml': base['greenproof.yml'].replace('node --test ', 'node --test --test-name-pattern=50 '),
    'test/cart.test.mjs': `${base['test/cart.test.mjs']}\n${cartTests(FREE_TEST).split('\n').slice(3).join('\n')}`,
  };
  expect((await gate(changed(base, filtered, 'Ship free'), ['--accept'])).verdict).toBe('FAIL');
});

test('an acceptance settles neither a failing check nor a behaviour without evidence', async () => {
  expect(await gate(changed(SHOP, BREAKING), ['--accept'])).toMatchObject({ code: 1, open: ['P0 scenario/failed'] });
  expect(await gate(changed(SHOP, {}), ['--accept'])).toMatchObject({ code: 1, decisions: [] });
});

test("a scenario's changed check is shown old beside new", async () => {
  const change = { ...BREAKING, 'scenarios/hours.json': scenario('hours', 'No idea') };
  const { verdict, decisions } = await gate(changed(SHOP, change), ['--accept']);
  const expectation = {
    check: 'hours',
    before: expect.stringContaining('nine'),
    after: expect.stringContaining('No idea'),
  };
  expect([verdict, decisions]).toMatchObject(['PASS', [{ expectations: [expectation] }]]);
});

test('several ids share one --waive or --attest', async () => {
  const base = { ...SHOP, 'issues/1.md': criteria('Orders are refunded', 'Refunds are logged') };
  const repo = changed(base, { 'agent/bot.mjs': bot({ hello: 'No', hours: 'No' }) });
  const { findings, coverage } = await gate(repo);
  const ids = (items) => items.map(({ id }) => id).join(',');
  expect([findings.length, coverage.requirements.length]).toEqual([2, 2]);
  expect((await gate(repo, ['--waive', ids(findings), '--attest', ids(coverage.requirements)])).code).toBe(0);
});

test('advice is read from the base, so a change cannot give itself that mode', async () => {
  const advising = { 'greenproof.yml': `${SHOP['greenproof.yml']}gate: { mode: advise }\n` };
  expect(await gate(changed({ ...SHOP, ...advising }, BREAKING))).toMatchObject({ verdict: 'FAIL', code: 0 });
  const own = await gate(changed(SHOP, { ...BREAKING, ...advising }), ['--accept']);
  expect([own.code, own.open]).toEqual([1, expect.arrayContaining(['P0 exam/config-changed'])]);
});
