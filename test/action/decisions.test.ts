import { expect, test } from 'vitest';
import { commandsIn } from '../../src/hosts/commands.js';
import { openPull, verdictOf } from '../support/pull.js';
import { BREAKING, bot, CONFIG, SHOP, scenario } from '../support/quick-shop.js';

const NEW_HOURS = { ...BREAKING, 'scenarios/hours.json': scenario('hours', 'No idea') };
const withGate = (settings) => ({ base: { ...SHOP, 'greenproof.yml': `${CONFIG}gate: { ${settings} }\n` } });

test('one comment accepts, outlasts another push, and lapses for an expectation that changes again', async () => {
  const { repo, server, pull, run, comments } = await openPull(NEW_HOURS);
  await run();
  const [command] = /\/greenproof accept \w+/.exec(comments()[0].body);
  server.addComment(pull, `${command} mine`, { author: 'dev' });
  server.addReview(pull, { state: 'APPROVED', author: 'admin' });
  expect((await run()).code).toBe(1);

  server.addComment(pull, `${command} the hours did change`);
  repo.commit({ 'README.md': 'We have no fixed hours.\n' });
  expect((await run()).code).toBe(0);
  expect(comments()[0].body).toMatch(/Accepted.* by `maintainer`.*the hours did change/);

  repo.commit({
    'agent/bot.mjs': bot({ refund: 'Refunded', hours: 'Never' }),
    'scenarios/hours.json': scenario('hours', 'Never'),
  });
  expect((await run()).code).toBe(1);
});

test("with accept_on_approval, only a maintainer's approval of the head accepts", async () => {
  const { repo, server, pull, run } = await openPull(NEW_HOURS, withGate('accept_on_approval: true'));
  server.addReview(pull, { state: 'APPROVED', author: 'admin' });
  repo.commit();
  server.addReview(pull, { state: 'APPROVED', author: 'stranger' });
  expect((await run()).code).toBe(1);
  server.addReview(pull, { state: 'APPROVED' });
  expect(verdictOf(await run())).toMatchObject({ verdict: 'PASS', decisions: [{ accepted: { by: 'maintainer' } }] });
});

test('advice posts the same report, requests no changes and lets the job pass', async () => {
  const { server, pull, run, comments, state } = await openPull(BREAKING, withGate('mode: advise'));
  const result = await run();
  expect([result.code, verdictOf(result).verdict, state(), server.reviewDecision(pull)]).toEqual([
    0,
    'FAIL',
    'success',
    null,
  ]);
  expect(comments()[0].body).toMatch(/Greenproof: FAIL.*This is advice.*### Broken/s);
});

test.each([
  [
    'waive 0123456789ab ba9876543210, coverage@abcdef1 both are fine',
    ['0123456789ab', 'ba9876543210', 'coverage@abcdef1'],
  ],
  ['attest 1-aaaa,1-bbbb 1-cccc abcdef1 both are fine', ['1-aaaa', '1-bbbb', '1-cccc']],
])('several ids share "%s"', (line, ids) => {
  expect(commandsIn({ body: `/greenproof ${line}` })).toMatchObject(ids.map((id) => ({ id, reason: 'both are fine' })));
});
