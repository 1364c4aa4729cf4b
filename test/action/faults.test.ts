import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../support/project.js';
import { openPull, verdictOf } from '../support/pull.js';
import { CONFIG, HANGING, SHOP, SOLVED } from '../support/quick-shop.js';
import { checkout, startAction } from '../support/runner.js';
import { some } from '../support/soak.js';

test.each(
  some(2, [
    ['a dropped answer', 'drop', {}],
    ['a server error after the write', 502, { applied: true }],
    ['a server error', 500, {}],
    ['a secondary rate limit', 'secondary-limit', {}],
    ['a 429', 429, {}],
    ['throttling as 422', 'abuse', {}],
  ]),
)('%s is retried, and nothing is posted twice', async (_name, fault, options) => {
  const { server, pull, run } = await openPull(SOLVED);
  for (const operation of ['issues/create-comment', 'pulls/create-review', 'repos/create-commit-status', 'issues/get'])
    server.fail(operation, fault, options);
  expect((await run()).code).toBe(0);
  expect([pull.comments.length, pull.reviews.length, server.statuses.length]).toEqual([1, 1, 2]);
});

test('a verdict that cannot be posted is BLOCKED, after a bounded number of tries', async () => {
  const { server, run, state } = await openPull(SOLVED);
  const tries = server.fail('issues/create-comment', 429, { times: 99 });
  const result = await run();
  expect([result.code, result.outputs.verdict, verdictOf(result).verdict, state(), tries.fired]).toEqual([
    2,
    'BLOCKED',
    'BLOCKED',
    'error',
    4,
  ]);
});

test('a rate limit of an hour is not waited for', async () => {
  const { server, run, state } = await openPull(SOLVED);
  server.fail('pulls/get', 'primary-limit', { retryAfter: 3600, times: 99 });
  expect([(await run()).code, state()]).toEqual([2, 'error']);
});

test('a missing permission is named, also in the comment', async () => {
  const { run, comments } = await openPull(SOLVED, {
    host: { permissions: { contents: 'read', issues: 'read', 'pull-requests': 'write' } },
  });
  expect((await run()).code).toBe(2);
  expect(comments()[0].body).toMatch(/BLOCKED[\s\S]*statuses: write/);
});

test('a bad config still ends the status, and is explained in the comment', async () => {
  const { run, state, comments } = await openPull({ 'greenproof.yml': 'agnet: {}\n' });
  expect([(await run()).code, state()]).toEqual([2, 'error']);
  expect(comments()[0].body).toContain('greenproof.yml:1');
});

test('a cancelled run ends its status', async () => {
  const marks = project();
  const { server, pull, state } = await openPull({ 'agent/bot.mjs': HANGING });
  const { child, finished } = startAction({ server, pull, env: { MARK: marks.path('asked') } });
  await vi.waitUntil(() => marks.exists('asked'), { timeout: 60_000 });
  expect(state()).toBe('pending');
  child.kill('SIGINT');
  expect([(await finished).code, state(), pull.comments]).toEqual([2, 'error', []]);
});

test.each([
  [{ event: 'pull_request_target' }, 'does not run under pull_request_target'],
  [{ inputs: { mode: 'command' } }, 'cannot run on pull_request'],
  [{ inputs: { shard: '3/2' } }, 'The input shard'],
  [{ inputs: { 'working-directory': 'nowhere' } }, 'No such folder'],
  [{ inputs: { 'github-token': '' } }, 'no token'],
])('%j is refused before anything runs', async (options, message) => {
  const { server, run } = await openPull(SOLVED);
  const result = await run(options);
  expect(result).toMatchObject({ code: 2, outputs: { verdict: 'BLOCKED' }, stdout: expect.stringContaining(message) });
  expect(server.statuses).toEqual([]);
});

test('the API is reached through a proxy', async () => {
  const { server, pull, run, state } = await openPull(SOLVED, { host: { enterprise: true } });
  const { port } = new URL(server.url);
  // Only the proxy knows this name, and takes it to the loopback server.
  const proxy = createServer().on('connect', (_request, socket) => {
    const upstream = connect(Number(port), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    socket
      .on('error', () => {})
      .pipe(upstream)
      .on('error', () => {})
      .pipe(socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  const env = {
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
    GITHUB_API_URL: 'http://host.invalid/api/v3',
    GITHUB_GRAPHQL_URL: 'http://host.invalid/api/graphql',
  };
  const result = await run({ env, workspace: checkout(server, pull, { origin: 'file' }) });
  expect([result.code, state()], result.stdout).toEqual([0, 'success']);
});

test('an outage of GraphQL, which could hide a linked issue, is BLOCKED', async () => {
  const { server, run, state } = await openPull(SOLVED);
  const body = { data: null, errors: [{ message: 'Something went wrong while executing your query.' }] };
  server.fail(/graphql/, { status: 200, body }, { times: 99 });
  expect([verdictOf(await run()).next_action, state()]).toEqual([expect.stringContaining('went wrong'), 'error']);
});

test.each([
  [false, null],
  [true, 'APPROVED'],
])(
  'an approval is withdrawn where the status fails; with restricted dismissals: %s',
  async (dismissalsRestricted, decision) => {
    const base = { ...SHOP, 'greenproof.yml': `${CONFIG}gate: { approve: true }` };
    const host = { settings: { actionsMayApprove: true, dismissalsRestricted } };
    const { server, pull, run } = await openPull(SOLVED, { base, host });
    server.fail('repos/create-commit-status', 403, { nth: 2 });
    const { code, stdout } = await run();
    expect([code, server.reviewDecision(pull)]).toEqual([2, decision]);
    expect(stdout.includes('A maintainer has to dismiss it')).toBe(dismissalsRestricted);
  },
);
