import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { call, clientOf, say, scriptedResponses } from '../support/codex.js';
import { project } from '../support/project.js';
import { BREAKING, changed, SHOP, SOLVED } from '../support/shop.js';
import { connect, serverIn } from './clients.js';

test('a coding agent goes from the requirements through a FAIL to a PASS', async () => {
  const repo = changed(SHOP, BREAKING);
  const { ask } = await connect(new StdioClientTransport(serverIn(repo)));
  expect((await ask('list_requirements', { issue: 'issues/1.md' })).requirements).toMatchObject([
    { text: 'An order can be refunded' },
  ]);
  const onprogress = vi.fn();
  const gate = { issues: ['issues/1.md'], wait_seconds: 50, idempotency_key: 'one' };
  const failed = await ask('gate', gate, { onprogress });
  expect([failed, onprogress.mock.calls.length > 0]).toMatchObject([
    { status: 'completed', result: { verdict: 'FAIL' } },
    true,
  ]);
  expect((await ask('get_diagnosis')).failed).toMatchObject([
    { scenario_id: 'hours', primary_symptoms: ["missing substrings: ['nine']"] },
  ]);
  expect((await ask('get_handoff')).handoff).toContain('agent/bot.mjs');
  repo.write({ 'artifacts/reports/handoff.md': 'x'.repeat(30_000) });
  expect((await ask('get_handoff')).handoff).toHaveLength(20_000);
  repo.write(SOLVED);
  expect([await ask('gate', gate), await ask('confirm', { idempotency_key: 'one' })]).toEqual([
    failed,
    expect.stringContaining('another request'),
  ]);
  const jobs = await Promise.all(
    [['run_scenarios', { failed_only: true }], ['confirm'], ['review'], ['gate', { issues: gate.issues }]].map(
      ([name, input]) => ask(name, { ...input, wait_seconds: 50 }),
    ),
  );
  expect(jobs.map(({ result }) => result.outcome ?? result.verdict)).toEqual([
    'PASSED_UNCONFIRMED',
    'PASS',
    'PASS',
    'PASS',
  ]);
});

test('a job is polled and cancelled; nothing waives or leaves the repository; all is audited', async () => {
  const repo = changed(SHOP, { 'agent/bot.mjs': 'export const answer = () => new Promise(() => {});' });
  const outside = project({ 'secret.md': '- private' }).path('secret.md');
  symlinkSync(outside, repo.path('link.md'));
  const { ask } = await connect(new StdioClientTransport(serverIn(repo)));
  const { job_id } = await ask('run_scenarios', { wait_seconds: 0 });
  await vi.waitUntil(async () => (await ask('get_job', { job_id, wait_seconds: 0.2 })).progress.total === 2, {
    timeout: 60_000,
  });
  expect(await ask('cancel_job', { job_id })).toMatchObject({ status: 'failed', error: 'cancelled' });
  for (const issue of [outside, '../x.md', 'link.md'])
    expect(await ask('list_requirements', { issue })).toContain('outside the repository');
  expect([await ask('gate', { waive: ['x'] }), await ask('waive')]).toEqual([
    expect.stringContaining('Unrecognized key'),
    'There is no tool waive.',
  ]);
  expect(repo.read('artifacts/reports/mcp-audit.jsonl')).toMatch(
    /"run_scenarios".*"cancel_job".*link\.md.*"tool":"waive"/s,
  );
});

test('over HTTP, it needs its token, its own Host and Origin, and a small body', async () => {
  const { child, finished } = changed(SHOP, SOLVED).start(['mcp', '--http', '--read-token']);
  onTestFinished(() => child.kill() && finished);
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const [, full, read, url] = await vi.waitUntil(() => /TOKEN=(\S+)\n.*TOKEN=(\S+)\nListening on (\S+)\n/.exec(log), {
    timeout: 60_000,
  });
  const bearing = (token) => ({ authorization: `Bearer ${token}` });
  const statusOf = (headers, body = '{}') =>
    new Promise((done) =>
      request(url, { method: 'POST', headers }, (response) => done(response.resume().statusCode)).end(body),
    );
  const attempts = [
    statusOf({}),
    statusOf(bearing('wrong')),
    statusOf({ ...bearing(full), host: 'other.test' }),
    statusOf({ ...bearing(full), origin: 'http://other.test' }),
    statusOf(bearing(full), ' '.repeat(2 ** 21)),
  ];
  expect(await Promise.all(attempts)).toEqual([401, 401, 403, 403, 413]);
  const [writer, reader] = await Promise.all(
    [full, read].map((token) =>
      connect(new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers: bearing(token) } })),
    ),
  );
  const { job_id } = await writer.ask('confirm', { wait_seconds: 0 });
  expect(await reader.ask('get_job', { job_id, wait_seconds: 50 })).toMatchObject({
    result: { confirmation_status: 'passing' },
  });
  expect([await reader.ask('confirm'), (await reader.client.listTools()).tools.length]).toEqual([
    'This token is read-only.',
    5,
  ]);
});

test('the real Codex calls the gate', async () => {
  const model = await scriptedResponses((_text, [output]) =>
    output
      ? say(output)
      : call('gate', { issues: ['issues/1.md'], wait_seconds: 50 }, { namespace: 'mcp__greenproof' }),
  );
  const mcp_servers = {
    greenproof: { ...serverIn(changed(SHOP, SOLVED)), default_tools_approval_mode: 'approve', required: true },
  };
  const thread = await clientOf(model.settings).start({ mcp_servers });
  expect((await thread.run('Is it done?')).text).toMatch(/verdict\W+PASS/);
});
