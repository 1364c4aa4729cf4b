import { Octokit } from '@octokit/rest';
import { describe, expect, test } from 'vitest';
import { repository } from '../project.js';
import { startGitHub } from './index.js';

const HOME = { owner: 'acme', repo: 'shop' };
const QUIET = { debug() {}, info() {}, warn() {}, error() {} };
const client = (server, auth = server.token) => new Octokit({ baseUrl: server.apiUrl, auth, log: QUIET });
const statusOf = async (call) => (await call.catch((error) => error)).status;
const lines = (changes = {}) => Array.from({ length: 40 }, (_, at) => `${changes[at + 1] ?? at + 1}\n`).join('');

/** A pull request, number 1. With `git` it has two hunks: lines 2 to 8 and 27 to 33 of a.txt. */
async function setUp({ git, ...options } = {}) {
  const repo = git && repository({ 'a.txt': lines() });
  repo?.commit({ 'a.txt': lines({ 5: 'five', 30: 'thirty' }) }, 'Spell out');
  const server = await startGitHub({ git: repo, ...options });
  const pull = server.addPull();
  const api = client(server);
  const review = (fields, as = api) => as.pulls.createReview({ ...HOME, pull_number: 1, body: 'FAIL', ...fields });
  const comment = (body, as = api) => as.issues.createComment({ ...HOME, issue_number: 1, body });
  return { repo, server, pull, api, review, comment };
}

describe('requests', () => {
  test('are held to the description', async () => {
    const { server, api, review } = await setUp();
    expect(await statusOf(review({ event: 'APPROVED' }))).toBe(422);
    expect(await statusOf(review({ event: 'COMMENT', colour: 'red' }))).toBe(200);
    await api.pulls.list({ ...HOME, limit: 5 });
    expect(await statusOf(api.request('GET /repos/acme/shop/nothing'))).toBe(404);
    expect(await statusOf(api.repos.listTags(HOME))).toBe(501);
    expect(await statusOf(api.pulls.get({ ...HOME, pull_number: 1, mediaType: { format: 'diff' } }))).toBe(501);
    const reasons = [
      /body\/event must be/,
      /key colour/,
      /query has the unknown key limit/,
      /no such/,
      /tags is not modelled/,
      /diff is not modelled/,
    ];
    expect(server.violations).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
  });

  test('page through Link, under the Enterprise prefix alone', async () => {
    const { server, pull, api } = await setUp({ enterprise: true });
    for (let count = 0; count < 130; count++) server.addComment(pull, 'Hello');
    expect(await api.paginate(api.issues.listComments, { ...HOME, issue_number: 1, per_page: 500 })).toHaveLength(130);
    expect(server.requests).toHaveLength(2);
    expect((await api.issues.listComments({ ...HOME, issue_number: 1 })).data).toHaveLength(30);
    expect(await api.graphql('{ viewer { login } }')).toEqual({ viewer: { login: 'github-actions[bot]' } });
    expect(server.violations).toEqual([]);
    expect((await fetch(`${server.url}/repos/acme/shop`)).status).toBe(404);
  });

  test('meet faults and callbacks', async () => {
    const { server, pull, comment } = await setUp();
    server.fail('issues/create-comment', 429, { retryAfter: 3 });
    server.fail('issues/create-comment', 'drop');
    server.before('*', () => server.addComment(pull, 'between'), { nth: 3 });
    await expect(comment('limited')).rejects.toMatchObject({ response: { headers: { 'retry-after': '3' } } });
    await expect(comment('dropped')).rejects.toThrow();
    await comment('fine');
    expect(pull.comments.map(({ body }) => body)).toEqual(['dropped', 'between', 'fine']);
    expect(server.requests.map(({ status }) => status)).toEqual([429, 0, 201]);
    expect(() => server.fail('issues/comment', 500)).toThrow('No operation');
  });

  test('are throttled in a burst of writes', async () => {
    const { comment } = await setUp();
    for (let count = 0; count < 80; count++) await comment('Hello');
    await expect(comment('Hello')).rejects.toThrow('secondary rate limit');
  });
});

test('tokens have an identity and permissions', async () => {
  const { server, pull, api, comment } = await setUp();
  const as = (token) => client(server, server.addToken(token));
  expect(await statusOf(comment('x', as({ kind: 'fork' })))).toBe(403);
  expect(await statusOf(comment('x', as({ permissions: { issues: 'write' } })))).toBe(403);
  expect(await statusOf(comment('x', as({ kind: 'app', expired: true })))).toBe(401);
  for (const kind of ['job', 'app', 'pat']) await comment('x', as({ kind }));
  expect(pull.comments.map(({ author }) => author)).toEqual(['github-actions[bot]', 'gatekeeper[bot]', 'maintainer']);
  expect(await statusOf(api.users.getAuthenticated())).toBe(403);
  expect((await as({ kind: 'pat' }).users.getAuthenticated()).data.login).toBe('maintainer');
  const level = async (username) => (await api.repos.getCollaboratorPermissionLevel({ ...HOME, username })).data;
  expect(await level('maintainer')).toMatchObject({ permission: 'write', role_name: 'maintain' });
  expect((await level('stranger')).permission).toBe('none');
  server.repository.private = false;
  expect((await level('stranger')).permission).toBe('read');
});

test('issues can be moved, deleted, hidden, nested or pull requests', async () => {
  const { server, api } = await setUp();
  const get = (issue_number, place = HOME) => api.issues.get({ ...place, issue_number });
  server.addRepository('acme/secret', { private: true });
  const parent = server.addIssue({ number: 2 });
  server.addIssue({ repository: 'acme/secret', parent });
  server.addIssue({ number: 3, movedTo: server.addIssue({ repository: 'acme/docs', title: 'Moved', parent }) });
  server.addIssue({ number: 4, deleted: true });
  expect((await get(1)).data).toHaveProperty('pull_request');
  expect((await get(2)).data).toMatchObject({ body: null, sub_issues_summary: { total: 2 } });
  expect((await get(3)).data.title).toBe('Moved');
  expect([await statusOf(get(4)), await statusOf(get(1, { owner: 'acme', repo: 'secret' }))]).toEqual([410, 404]);
  expect((await api.issues.listSubIssues({ ...HOME, issue_number: 2 })).data).toMatchObject([{ title: 'Moved' }]);
});

test('comments and statuses have limits, and an edit shows', async () => {
  const { server, pull, api, comment } = await setUp();
  const { data: posted } = await comment('x'.repeat(65_536));
  const { data: edited } = await api.issues.updateComment({ ...HOME, comment_id: posted.id, body: 'y' });
  expect([posted.updated_at === posted.created_at, edited.updated_at > edited.created_at]).toEqual([true, true]);
  const post = (fields) => api.repos.createCommitStatus({ ...HOME, sha: pull.headSha, state: 'success', ...fields });
  await post({ context: 'Greenproof', state: 'pending' });
  await post({ context: 'greenproof', description: `✓${'x'.repeat(139)}` });
  expect(server.status(pull.headSha).state).toBe('success');
  const refused = [comment('x'.repeat(65_537)), post({ description: 'x'.repeat(141) }), post({ description: '🎉' })];
  expect(await Promise.all(refused.map(statusOf))).toEqual([422, 422, 422]);
  expect(server.violations).toHaveLength(3);
});

test('a pull request follows its branch', async () => {
  const { repo, server, api } = await setUp({ git: true });
  const sha = repo.commit({ 'b.txt': 'b' });
  expect((await api.pulls.get({ ...HOME, pull_number: 1 })).data).toMatchObject({ head: { sha } });
  expect(server.violations).toEqual([]);
});

describe('reviews', () => {
  test('fail whole on one bad anchor', async () => {
    const { server, pull, review } = await setUp({ git: true });
    const at = (...places) =>
      review({ event: 'COMMENT', comments: places.map((p) => ({ path: 'a.txt', body: 'x', ...p })) });
    for (const bad of [{ line: 9 }, { start_line: 5, line: 30 }, { path: 'b.txt', line: 5 }, {}]) {
      expect(await statusOf(at({ line: 5 }, bad))).toBe(422);
    }
    expect(pull.reviews).toEqual([]);
    await at({ line: 8 }, { start_line: 27, line: 33 }, { line: 5, side: 'LEFT' }, { position: 1 });
    expect(pull.reviews[0].comments.map(({ line }) => line)).toEqual([8, 33, 5, 2]);
    server.settings.failedReviewStays = true;
    expect([await statusOf(at({ line: 9 })), pull.reviews.length]).toEqual([422, 2]);
  });

  test('block until dismissed or approved', async () => {
    const { server, pull, api, review } = await setUp();
    const dismiss = ({ data }) =>
      api.pulls.dismissReview({ ...HOME, pull_number: 1, review_id: data.id, message: 'ok' });
    const block = await review({ event: 'REQUEST_CHANGES' });
    expect(await statusOf(dismiss(await review({ event: 'COMMENT' })))).toBe(422);
    expect(await statusOf(review({ event: 'APPROVE' }))).toBe(422);
    expect(server.reviewDecision(pull)).toBe('CHANGES_REQUESTED');
    await dismiss(block);
    expect(server.reviewDecision(pull)).toBe(null);
    server.settings.actionsMayApprove = true;
    await review({ event: 'APPROVE' });
    expect(server.reviewDecision(pull)).toBe('APPROVED');
    const author = client(server, server.addToken({ kind: 'pat', login: 'dev' }));
    await expect(review({ event: 'REQUEST_CHANGES' }, author)).rejects.toThrow('your own pull request');
    expect((await review({})).data.state).toBe('PENDING');
    expect(server.violations).toEqual([]);
  });
});

describe('GraphQL', () => {
  const ask = async (api, fields) =>
    (await api.graphql(`{ repository(owner: "acme", name: "shop") { pullRequest(number: 1) { ${fields} } } }`))
      .repository.pullRequest;

  test('links by keyword only on the default branch, and keeps edits', async () => {
    const { server, pull, api } = await setUp();
    server.edit(server.addIssue({ number: 2, body: 'old' }), 'new', { by: 'dev' });
    Object.assign(pull, { body: 'Fixes: #2, #3', linked: [server.addIssue({ number: 4 })] });
    server.addIssue({ number: 3 });
    const edits = 'userContentEdits(first: 5) { nodes { diff editor { login } } }';
    const linked = async () =>
      (await ask(api, `closingIssuesReferences(first: 9) { nodes { number ${edits} } }`)).closingIssuesReferences.nodes;
    const history = [{ diff: 'new', editor: { login: 'dev' } }, { diff: 'old' }];
    expect(await linked()).toMatchObject([{ number: 2, userContentEdits: { nodes: history } }, { number: 4 }]);
    pull.base = 'develop';
    expect(await linked()).toEqual([{ number: 4, userContentEdits: { nodes: [] } }]);
    expect(server.violations).toEqual([]);
  });

  test('records unknown, unpaged and unmodelled fields', async () => {
    const { server, api } = await setUp();
    for (const fields of ['colour', 'userContentEdits { nodes { diff } }', 'milestone { title }']) {
      await expect(ask(api, fields)).rejects.toThrow();
    }
    expect(server.violations).toHaveLength(3);
  });
});

test('a run is re-run only when finished, and with actions: write', async () => {
  const { server, pull, api } = await setUp({ permissions: { actions: 'write' } });
  const run = server.addRun({ pull });
  server.addRun();
  const { data } = await api.actions.listWorkflowRunsForRepo({ ...HOME, head_sha: pull.headSha });
  expect(data.workflow_runs).toMatchObject([{ id: run.id, pull_requests: [{ number: 1 }] }]);
  const target = { ...HOME, run_id: run.id };
  expect((await api.actions.listJobsForWorkflowRun(target)).data.jobs).toMatchObject([{ name: 'greenproof' }]);
  expect(await statusOf(client(server, server.addToken()).actions.reRunWorkflow(target))).toBe(403);
  await api.actions.reRunWorkflow(target);
  await expect(api.actions.reRunWorkflow(target)).rejects.toThrow('already running');
  expect([run.reruns, server.violations]).toEqual([[2], []]);
});
