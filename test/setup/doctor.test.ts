import { expect, test } from 'vitest';
import { harness, one, turn } from '../support/harness.js';
import { serve } from '../support/servers.js';

test('each boundary is named in turn, until nothing is broken', async () => {
  const app = harness([one('a', { user: 'no check' })], { 'greenproof.yml': 'agnet: 1' });
  let push = false;
  const host = await serve(() => ({ data: { viewer: { login: 'someone' } }, login: 'someone', permissions: { push } }));
  const env = { GITHUB_TOKEN: 'a-token-for-tests', GITHUB_API_URL: host.url, GITHUB_REPOSITORY: 'acme/shop' };
  const mend = {
    config: () => app.write({ 'greenproof.yml': 'agent: { module: gone.mjs }' }),
    git: () => [app.git('init', '-q'), app.commit()],
    scenarios: () => app.write({ 'scenarios/suite.json': one('a', turn('a')) }),
    agent: () => app.write({ 'gone.mjs': app.read('adapter.mjs') }),
    host: () => {
      push = true;
    },
  };
  for (const [boundary, fix] of Object.entries(mend)) {
    const { code, json } = await app.run(['doctor', '--json'], { env });
    expect([code, json().first_broken]).toMatchObject([
      2,
      { boundary, fix: expect.any(String), command: `greenproof doctor --only ${boundary}` },
    ]);
    fix();
  }
  expect(await app.run(['doctor'], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Nothing is broken'),
  });
  expect(host.requests.flatMap(({ method, url }) => (method === 'GET' || url === '/graphql' ? [] : url))).toEqual([]);
});

test('scenarios without an agent are broken, as they are for the gate', async () => {
  const app = harness([one('a', turn('a'))], { 'greenproof.yml': 'scenarios: scenarios' });
  expect((await app.run(['doctor', '--only', 'agent', '--json'])).json().first_broken.evidence).toContain('No agent');
});
