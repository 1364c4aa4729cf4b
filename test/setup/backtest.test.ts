import { expect, test } from 'vitest';
import { CART, cart, cartTests, criteria, OLD_TESTS } from '../support/cart.js';
import { project, repository } from '../support/project.js';

test("judges the last changes by today's config, and leaves the tree alone", async () => {
  const { 'greenproof.yml': config, ...code } = CART;
  const repo = repository({ ...code, 'issues/1.md': criteria('Orders of 50 or more ship free') });
  const dearer = cartTests({ ...OLD_TESTS, 'charges a small order': 'assert.equal(shipping(10), 6)' });
  const commits = [
    repo.commit({ 'README.md': '# Cart\n' }, 'Rename the shop'),
    repo.commit({ 'src/cart.mjs': cart({ shipping: '6' }), 'test/cart.test.mjs': dearer }, 'Charge more'),
    repo.commit({ 'README.md': '# Free\n' }, 'Ship free\n\nCloses #1'),
    repo.commit({ 'src/cart.mjs': cart({ shipping: '7' }) }, 'Break it'),
  ].reverse();
  repo.write({ 'greenproof.yml': config, 'notes.txt': 'not committed' });
  const before = repo.git('status', '--porcelain', '--ignored');

  const [json, text] = await Promise.all([repo.run(['backtest', '--json']), repo.run(['backtest', '--last', '1'])]);
  expect(json.json()).toMatchObject({
    changes: [
      { commit: commits[0], verdict: 'FAIL', rules: ['verify/failed'], only_decisions: false },
      { commit: commits[1], verdict: 'FAIL', rules: ['coverage'], only_decisions: false },
      {
        commit: commits[2],
        verdict: 'FAIL',
        rules: ['exam/test-weakened'],
        only_decisions: true,
        decisions: [{ kind: 'expectation' }],
      },
      { commit: commits[3], verdict: 'PASS', rules: [] },
    ],
    summary: { total: 4, passed: 1, decisions: 1, failed: 2, blocked: 0 },
  });
  expect([text.code, text.stderr]).toEqual([0, expect.stringContaining('1/1')]);
  expect(text.stdout).toMatch(
    /Break it.*Rule +Changes +Commits\nverify\/failed +1 .*Of 1 change, 0 would have passed/s,
  );
  expect([repo.git('status', '--porcelain', '--ignored'), repo.git('rev-parse', 'HEAD')]).toEqual([before, commits[0]]);
});

test.each([
  ['no repository', () => project(CART), /git/],
  ['no config', () => repository({ 'a.txt': 'a' }), /greenproof init/],
  ['only a first commit', () => repository(CART), /no merged change/],
])('with %s, it says what to do', async (_name, make, message) => {
  expect(await make().run(['backtest'])).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
