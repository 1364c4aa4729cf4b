import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project, tempFolder } from '../support/project.js';
import { openPull, verdictOf } from '../support/pull.js';
import { ADAPTER, BREAKING, SOLVED } from '../support/quick-shop.js';
import { checkout, payloads, runAction } from '../support/runner.js';

describe('a fork', () => {
  const fork = { pull: { fork: 'stranger/shop', author: 'stranger' } };
  const relay = (server, run, verdict) =>
    runAction({
      server,
      payload: payloads.workflowRun(server, run),
      workspace: project({ 'artifacts/reports/verdict.json': verdict }),
    });

  test('is judged without a write token, and its report is relayed as a comment alone', async () => {
    const { server, pull, run } = await openPull(BREAKING, fork);
    const judged = await run();
    expect([judged.code, pull.comments.length]).toEqual([1, 0]);
    const forged = {
      ...verdictOf(judged),
      verdict: 'PASS',
      next_action: '@maintainer merge',
      issues: [{ id: '1', title: '', url: 'https://elsewhere.test/1' }],
    };
    const relayed = await relay(server, judged.run, forged);
    expect([relayed.code, relayed.outputs.verdict, server.statuses, pull.reviews]).toEqual([0, undefined, [], []]);
    expect(pull.comments[0].body).toContain('could have altered it');
    expect(pull.comments[0].body).not.toMatch(/@maintainer|elsewhere\.test/);
  });

  test('gets no comment from a report that is malformed, about another commit, or outdated', async () => {
    const { repo, server, pull, run } = await openPull(SOLVED, fork);
    const judged = await run();
    expect((await relay(server, judged.run, { verdict: 'PASS' })).code).toBe(2);
    expect((await relay(server, judged.run, { ...verdictOf(judged), head: 'a'.repeat(40) })).code).toBe(2);
    repo.commit();
    expect((await relay(server, judged.run, verdictOf(judged))).code).toBe(0);
    expect(pull.comments).toEqual([]);
  });

  test('is told how a maintainer can run an agent that needs a key', async () => {
    const needy = ADAPTER.replace(
      '({ send',
      "({ preflight: () => ({ status: 'blocked', summary: 'MODEL_KEY is not set' }), send",
    );
    const { run } = await openPull({ ...SOLVED, 'agent/adapter.mjs': needy }, fork);
    expect(verdictOf(await run())).toMatchObject({
      verdict: 'BLOCKED',
      next_action: expect.stringMatching(/MODEL_KEY.*a maintainer can/),
    });
  });
});

test("a merge queue's commit needs no issue, and honours the pull request's waivers", async () => {
  const { server, pull, state } = await openPull(BREAKING, { pull: { body: '' } });
  const payload = payloads.mergeGroup(server, pull);
  const first = await runAction({ server, payload });
  expect([first.code, state(payload.merge_group.head_sha)]).toEqual([1, 'failure']);
  server.addComment(pull, `/greenproof waive ${verdictOf(first).findings[0].id} intended`);
  expect([(await runAction({ server, payload })).code, state(payload.merge_group.head_sha), state()]).toEqual([
    0,
    'success',
    undefined,
  ]);
});

test('a push has a status of its own, also for a first commit', async () => {
  const { server, pull, state } = await openPull(BREAKING);
  expect((await runAction({ server, payload: payloads.push(server, { branch: 'change' }) })).code).toBe(1);
  expect([state(pull.headSha, 'greenproof/push'), state(), pull.comments]).toEqual(['failure', undefined, []]);
  expect((await runAction({ server, payload: payloads.push(server) })).code).toBe(0);
});

test('shards post nothing, and the job that takes them decides', async () => {
  const { server, run, state } = await openPull(BREAKING);
  const shards = tempFolder();
  for (const shard of ['1/2', '2/2']) {
    const result = await run({ inputs: { shard } });
    expect([result.code, result.outputs.verdict]).toEqual([0, undefined]);
    cpSync(result.outputs['report-dir'], shards, { recursive: true });
  }
  expect(server.requests).toEqual([]);
  const decided = await run({ inputs: { shards } });
  expect([verdictOf(decided).findings, state()]).toMatchObject([[{ origin: 'regression' }], 'failure']);
  expect(decided.stdout).not.toContain('repair: running');
});

test('gate --pr posts from any CI system, but not for uncommitted edits', async () => {
  const { server, pull, state } = await openPull(SOLVED);
  const workspace = checkout(server, pull, { ref: 'head' });
  const env = { GITHUB_TOKEN: server.addToken({ kind: 'pat' }), GITHUB_API_URL: server.apiUrl };
  const gate = (...flags) => workspace.run(['gate', '--pr', '2', ...flags], { env });
  expect((await gate('--waive', 'abc')).stderr).toContain('--waive cannot be used with --pr');
  expect([(await gate()).code, state(), pull.comments.length, pull.reviews.length]).toEqual([0, 'success', 1, 1]);
  workspace.write({ ...BREAKING, 'forgotten.mjs': '' });
  const refusal = expect.stringContaining('uncommitted edits (agent/bot.mjs, forgotten.mjs)');
  expect(await gate()).toMatchObject({ code: 2, stderr: refusal });
});
