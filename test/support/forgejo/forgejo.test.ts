import { expect, test } from 'vitest';
import { startForgejo } from './index.js';

async function setUp(options) {
  const server = await startForgejo(options);
  const call = async (request, body, token = server.token) => {
    const [method, path] = request.split(' ');
    const headers = { authorization: `token ${token}` };
    const reply = await fetch(`${server.apiUrl}/repos/acme/shop${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return { status: reply.status, headers: reply.headers, data: await reply.json() };
  };
  return { server, pull: server.addPull(), call };
}

test('has no GraphQL, no sub-issues, and its own shapes', async () => {
  const { server, pull, call } = await setUp({ permissions: {} });
  server.addIssue();
  expect((await call('GET /issues/2')).data).toMatchObject({ body: '', pull_request: null });
  const { user } = (await call('POST /issues/1/comments', { body: 'Hello' })).data;
  expect([user.login, user.id, user.type]).toEqual(['forgejo-actions', -2, undefined]);
  await call(`POST /statuses/${pull.headSha}`, { state: 'success', context: 'greenproof' });
  const [status] = (await call(`GET /commits/${pull.headSha}/statuses`)).data;
  expect([status.status, status.state]).toEqual(['success', undefined]);
  expect(server.violations).toEqual([]);
  expect((await fetch(`${server.url}/api/graphql`, { method: 'POST' })).status).toBe(404);
  expect((await call('GET /issues/2/sub_issues')).status).toBe(404);
  expect((await call('GET /pulls/1.diff')).status).toBe(404);
  expect(server.violations).toHaveLength(3);
});

test('pages by limit, up to 50, and comments not at all', async () => {
  const { server, pull, call } = await setUp();
  for (let count = 0; count < 60; count++) {
    server.addReview(pull);
    server.addComment(pull, 'Hello');
  }
  const paths = ['/pulls/1/reviews?per_page=100', '/pulls/1/reviews?limit=100', '/issues/1/comments?page=9'];
  const replies = await Promise.all(paths.map((path) => call(`GET ${path}`)));
  expect(replies.map(({ data }) => data.length)).toEqual([30, 50, 60]);
  expect(replies[1].headers.get('x-total-count')).toBe('60');
});

test("reviews take APPROVED and new_position, and GitHub's words are violations", async () => {
  const { server, pull, call } = await setUp();
  const review = (event, place) =>
    call('POST /pulls/1/reviews', { event, body: 'x', comments: [{ path: 'a', body: 'x', ...place }] });
  expect((await review('APPROVED', { new_position: 7 })).data.state).toBe('APPROVED');
  expect([pull.reviews[0].comments[0].line, server.violations]).toEqual([7, []]);
  expect((await review('APPROVE', { line: 7 })).data.state).toBe('PENDING');
  expect(server.violations).toHaveLength(3);
});

test("only an admin dismisses a review or reads another's permission", async () => {
  const { server, pull, call } = await setUp();
  const admin = server.addToken({ kind: 'pat', login: 'admin' });
  const { id } = (await call('POST /pulls/1/reviews', { event: 'REQUEST_CHANGES', body: 'FAIL' })).data;
  const dismiss = (method, token) => call(`${method} /pulls/1/reviews/${id}/dismissals`, { message: 'Fixed' }, token);
  expect([(await dismiss('PUT', admin)).status, (await dismiss('POST')).status]).toEqual([404, 403]);
  expect((await dismiss('POST', admin)).data).toMatchObject({ state: 'REQUEST_CHANGES', dismissed: true });
  expect(server.reviewDecision(pull)).toBe(null);
  expect((await call('GET /collaborators/dev/permission')).status).toBe(403);
  expect((await call('GET /collaborators/dev/permission', undefined, admin)).data.permission).toBe('write');
  expect((await call('GET /assignees')).data.map(({ login }) => login)).toEqual(['dev', 'maintainer', 'admin', 'acme']);
  expect((await call('POST /issues/1/comments', { body: 'x' }, server.addToken({ kind: 'fork' }))).status).toBe(403);
});
