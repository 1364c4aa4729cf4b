import { describe, expect, test } from 'vitest';
import { openPull, verdictOf } from '../support/pull.js';
import { checkout, payloads, runAction } from '../support/runner.js';
import { bot, CLAIM, SOLVED } from '../support/shop.js';
import { DONE, openBarePull } from './bare.js';

/** A pull request on top of the branch `lower`, with the event and the test merge of that time. */
async function stacked(lower, upper, open = openPull) {
  const scene = await open(lower);
  scene.repo.git('branch', 'lower');
  scene.repo.commit(upper);
  scene.pull.base = 'lower';
  const runOf = (options) => {
    const payload = payloads.pullRequest(scene.server, scene.pull);
    const workspace = checkout(scene.server, payload, options);
    return () => scene.run({ payload, workspace });
  };
  const commitOn = (branch, files) => {
    scene.repo.git('checkout', '-q', branch);
    return scene.repo.commit(files);
  };
  return { ...scene, runOf, commitOn };
}

describe('a test merge from before the base branch changed', () => {
  const BROKEN = { 'agent/bot.mjs': bot({ hours: 'No idea' }) };
  const ON_TOP = { ...CLAIM, 'agent/bot.mjs': bot({ hours: 'No idea', refund: 'Refunded' }) };

  test("does not excuse the lower branch's faults", async () => {
    const { repo, pull, runOf, state } = await stacked(BROKEN, ON_TOP);
    const run = runOf();
    pull.base = 'main';
    expect(verdictOf(await run())).toMatchObject({
      verdict: 'FAIL',
      base: repo.git('rev-parse', 'main'),
      findings: [{ origin: 'regression', path: 'scenarios/hours.json' }],
    });
    expect(state()).toBe('failure');
  });

  test('is refused where it holds code that will not be merged', async () => {
    const { pull, runOf, commitOn, state } = await stacked(BROKEN, ON_TOP);
    commitOn('lower', { 'later.txt': 'a' });
    const run = runOf();
    pull.base = 'main';
    expect([verdictOf(await run()).next_action, state()]).toEqual([
      expect.stringContaining('close and reopen'),
      'error',
    ]);
  });

  test("does not take the new base's work for the change's", async () => {
    const { pull, runOf } = await stacked(SOLVED, { 'README.md': 'a' });
    pull.base = 'main';
    const run = runOf();
    pull.base = 'lower';
    expect(verdictOf(await run())).toMatchObject({ verdict: 'FAIL', coverage: { covered: 0 } });
  });

  test('is not believed when the remote cannot be asked', async () => {
    const { server, pull, runOf, commitOn } = await stacked(BROKEN, ON_TOP);
    commitOn('lower', { 'later.txt': 'a' });
    const run = runOf({ depth: 0 });
    pull.base = 'main';
    server.state.tokens.get(server.token).permissions = { issues: 'read', 'pull-requests': 'write', statuses: 'write' };
    expect(verdictOf(await run())).toMatchObject({
      verdict: 'BLOCKED',
      next_action: expect.stringContaining('is not the base'),
    });
  });
});

test('a test merge still counts once its base has merely moved on', async () => {
  const { runOf, commitOn } = await stacked({ 'a.txt': 'a' }, DONE, openBarePull);
  const mergedInto = commitOn('lower', { 'b.txt': 'b' });
  const run = runOf();
  for (const file of ['c.txt', 'd.txt']) commitOn('lower', { [file]: file });
  expect(verdictOf(await run())).toMatchObject({ verdict: 'PASS', base: mergedInto });
});

test("a merged pull request's verdict outlasts an edit, a re-run and the command line", async () => {
  const { repo, server, pull, run, state } = await openBarePull(DONE);
  const early = payloads.pullRequest(server, pull);
  const earlyCheckout = checkout(server, early);
  await run();
  repo.git('checkout', '-q', 'main');
  repo.git('merge', '-q', '--no-ff', 'change');
  pull.state = 'merged';
  const payload = payloads.pullRequest(server, pull, { action: 'edited' });
  const workspace = checkout(server, payloads.push(server));
  const results = [
    await runAction({ server, payload, workspace }),
    await runAction({ server, payload, workspace, inputs: { shard: '1/2' } }),
    await runAction({ server, payload: early, workspace: earlyCheckout }),
  ];
  for (const result of results) expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('is merged') });
  const env = { GITHUB_TOKEN: server.token, GITHUB_API_URL: server.apiUrl };
  expect(await workspace.run(['gate', '--pr', '2'], { env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is merged'),
  });
  expect([state(), server.statuses.length, pull.comments[0].edits, pull.reviews.length]).toEqual(['success', 2, [], 1]);
});
