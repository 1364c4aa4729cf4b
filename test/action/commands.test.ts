import { expect, test } from 'vitest';
import { startForgejo } from '../support/forgejo/index.js';
import { openPull, verdictOf } from '../support/pull.js';
import { BREAKING } from '../support/quick-shop.js';
import { payloads, runAction } from '../support/runner.js';
import { some } from '../support/soak.js';

async function say(
  { server, pull },
  body,
  author = 'maintainer',
  permissions = { actions: 'write', 'pull-requests': 'write' },
) {
  const comment = server.addComment(pull, body, { author });
  const options = { server, payload: payloads.issueComment(server, comment), token: server.addToken({ permissions }) };
  const result = await runAction(options);
  return {
    ...result,
    reply: pull.comments.at(-1) === comment ? undefined : pull.comments.at(-1).body,
    again: () => runAction(options),
  };
}

test('a waiver is answered once, re-runs the gate, and shows in the report until it is deleted', async () => {
  const scene = await openPull(BREAKING);
  const first = await scene.run();
  const [{ id }] = verdictOf(first).findings;
  const answer = await say(scene, `Looks fine.\n/greenproof waive \`${id}\` the hours did change`);
  expect(answer).toMatchObject({ code: 0, reply: expect.stringMatching(/is waived\.\s+The gate is \[running again/) });
  await answer.again();
  expect([first.run.reruns.length, scene.pull.comments.length]).toEqual([1, 3]);

  expect((await scene.run({ run: first.run })).code).toBe(0);
  expect(scene.comments()[0].body).toMatch(/Waived.* by `maintainer`.*the hours did change/);
  scene.pull.comments.splice(1, 1);
  expect((await scene.run()).code).toBe(1);
  expect(scene.server.reviewDecision(scene.pull)).toBe('CHANGES_REQUESTED');
});

test.each(
  some(1, [
    ['GitHub', undefined],
    ['Forgejo', startForgejo],
  ]),
)('on %s, the gate ignores waivers that do not count', async (_name, start) => {
  const { server, pull, run } = await openPull(BREAKING, {
    start,
    host: { collaborators: { reader: 'read', 'helper[bot]': 'write' } },
  });
  const command = `/greenproof waive ${verdictOf(await run()).findings[0].id} fine`;
  for (const author of ['dev', 'reader', 'stranger', 'helper[bot]']) server.addComment(pull, command, { author });
  const wrapped = [
    '> X',
    '> quote\nX',
    '```\nX\n```',
    '    X',
    '`X`',
    '`a\nX\nb`',
    '<!--\nX\n-->',
    '<blockquote>\n\nX\n\n</blockquote>',
    'Try X',
  ];
  for (const body of wrapped) server.addComment(pull, body.replace('X', command));
  server.addComment(pull, command.replace(' fine', ''));
  server.edit(server.addComment(pull, 'Hello'), command, { by: 'dev' });
  expect(verdictOf(await run())).toMatchObject({ verdict: 'FAIL', waivers: [] });
  server.addComment(pull, command);
  expect((await run()).code).toBe(0);
});

test('an admin may attest their own change, until the next push', async () => {
  const { repo, server, pull, run } = await openPull({}, { pull: { author: 'admin' } });
  const [{ id }] = verdictOf(await run()).coverage.requirements;
  server.addComment(pull, `/greenproof attest ${id} ${pull.headSha.slice(0, 7)} tried it`, { author: 'admin' });
  expect(verdictOf(await run())).toMatchObject({
    verdict: 'PASS',
    coverage: { requirements: [{ evidence: [{ kind: 'attested', ref: 'admin' }] }] },
  });
  repo.commit();
  expect(verdictOf(await run())).toMatchObject({ verdict: 'FAIL', notes: [expect.stringContaining('another commit')] });
});

test('other commands are answered, and start a run only where they count', async () => {
  const scene = await openPull(BREAKING);
  const run = scene.server.addRun({ pull: scene.pull });
  scene.server.addRun({ pull: scene.pull, jobs: ['build'] });
  expect((await say(scene, '/greenproof help', 'stranger')).reply).toContain('/greenproof attest');
  expect((await say(scene, '/greenproof rerun', 'stranger')).reply).toContain('write access');
  expect((await say(scene, '/greenproof waive abc mine', 'dev')).reply).toContain('other than');
  expect((await say(scene, '/greenproof attest 1-abcd')).reply).toContain('not understood');
  expect((await say(scene, '> /greenproof rerun')).reply).toBeUndefined();
  expect((await say(scene, '/greenproof rerun', 'dev', { 'pull-requests': 'write' })).reply).toContain(
    'actions: write',
  );
  expect(run.reruns).toEqual([]);
  await say(scene, '/greenproof rerun', 'dev');
  expect(scene.server.runs.filter(({ reruns }) => reruns.length > 0)).toEqual([run]);
  expect(scene.server.statuses).toEqual([]);
});
