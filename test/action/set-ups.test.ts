import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { startForgejo } from '../support/forgejo/index.js';
import { project } from '../support/project.js';
import { openPull, verdictOf } from '../support/pull.js';
import { payloads, runAction } from '../support/runner.js';
import { ADAPTER } from '../support/shop.js';
import { BARE, DONE, openBarePull } from './bare.js';

/** A workflow that `init` writes for a host, and its step that runs the action. */
async function generated(host, file) {
  const app = project({ 'package.json': {} });
  await app.run(['init', '--host', host]);
  const workflow = parse(app.read(file));
  const { steps } = Object.values(workflow.jobs)[0];
  return { ...workflow, step: steps.find(({ uses }) => uses?.includes('greenproof')) };
}

describe('on Gitea', () => {
  test("a team's member may waive only once a token can show their write access", async () => {
    const host = { gitea: true, teamMembers: { reader: 'read', writer: 'write' } };
    const { server, pull, run } = await openBarePull(DONE, { start: startForgejo, host, pull: { body: 'Closes #1' } });
    const command = `/greenproof waive coverage@${pull.headSha} fine`;
    const comment = server.addComment(pull, command, { author: 'reader' });
    const advice = /cannot learn whether reader has write access.*admins.*github-token/;
    expect(verdictOf(await run())).toMatchObject({ verdict: 'FAIL', notes: [expect.stringMatching(advice)] });
    expect((await runAction({ server, payload: payloads.issueComment(server, comment) })).code).toBe(0);
    expect(pull.comments.at(-1).body).toMatch(advice);

    server.addComment(pull, command, { author: 'writer' });
    expect(verdictOf(await run({ token: server.addToken({ kind: 'pat', login: 'admin' }) }))).toMatchObject({
      verdict: 'PASS',
      waivers: [{ by: 'writer' }],
      notes: [expect.stringMatching(/by reader does not count: it takes write access/)],
    });
  });

  test("GitHub's permissions set no status, and the advice and init both give those that do", async () => {
    const permissions = { contents: 'read', issues: 'read', 'pull-requests': 'write', statuses: 'write' };
    const { server, run, state } = await openBarePull(DONE, {
      start: startForgejo,
      host: { gitea: true, permissions },
    });
    const { verdict, next_action } = verdictOf(await run());
    expect([verdict, state()]).toEqual(['BLOCKED', undefined]);
    const advised = Object.fromEntries([...next_action.matchAll(/"([\w-]+): (\w+)"/g)].map(([, ...pair]) => pair));
    expect((await generated('gitea', '.gitea/workflows/greenproof.yml')).permissions).toEqual(advised);
    expect([(await run({ token: server.addToken({ permissions: advised }) })).code, state()]).toEqual([0, 'success']);
  });
});

test.each([
  ['does not start', "({ preflight: () => ({ status: 'blocked', summary: 'No key' }), send", 'BLOCKED'],
  ['fails each turn', "({ send: () => { throw new Error('No key'); }, other", 'FAIL'],
])("Dependabot's run says where its key goes, when the agent %s", async (_how, start, verdict) => {
  const change = { 'agent/adapter.mjs': ADAPTER.replace('({ send', start) };
  const { run } = await openPull(change, { pull: { body: '', author: 'dependabot[bot]' } });
  const { outputs, summary } = await run();
  expect(outputs.verdict).toBe(verdict);
  expect(summary).toContain("gets only Dependabot's secrets");
});

test("the generated workflow for forks gives a fork's commit the status of its run, whatever the report says", async () => {
  const { permissions, step } = await generated('github', '.github/workflows/greenproof-forks.yml');
  const { repo, server, pull, run, state } = await openBarePull(
    {},
    {
      pull: { fork: 'stranger/shop', author: 'stranger' },
    },
  );
  const publish = (finished, report) =>
    runAction({
      server,
      payload: payloads.workflowRun(server, finished),
      token: server.addToken({ permissions }),
      inputs: { ...step.with, 'report-dir': 'downloaded' },
      workspace: project(report ? { 'downloaded/verdict.json': report } : {}),
    });
  const failed = await run();
  expect(state()).toBeUndefined();
  expect([(await publish(failed.run, { ...verdictOf(failed), verdict: 'PASS' })).code, state()]).toEqual([
    0,
    'failure',
  ]);

  repo.commit(DONE);
  const [older, cancelled] = ['failure', 'cancelled'].map((conclusion) => server.addRun({ pull, conclusion }));
  expect([(await publish(cancelled)).code, state()]).toEqual([0, undefined]);
  expect([(await publish(older)).code, state()]).toEqual([0, 'failure']);
  const passed = await run();
  await publish(passed.run, verdictOf(passed));
  await publish(older);
  expect([state(), pull.reviews]).toEqual(['success', []]);
  expect(pull.comments[0].body).toContain('Greenproof: PASS');
});

test('two gates with one name are warned of, and one gate that runs again is not', async () => {
  const base = { ...BARE, 'web/greenproof.yml': BARE['greenproof.yml'], 'web/done': '' };
  const { run } = await openBarePull(DONE, { base });
  const warningsOf = ({ annotations }) =>
    annotations.filter(({ level }) => level === 'warning').map(({ message }) => message);
  const first = await run();
  expect(warningsOf(await run({ run: first.run }))).toEqual([
    expect.stringContaining('another job or step of this run'),
  ]);
  first.run.attempt++;
  expect([first, await run({ run: first.run })].flatMap(warningsOf)).toEqual([]);
  const other = await run({ inputs: { 'working-directory': 'web' } });
  expect([other.code, ...warningsOf(other)]).toEqual([
    0,
    expect.stringMatching(/Two gates are named "greenproof".*in web/),
  ]);
});
