import { expect, test } from 'vitest';
import { checkCommand } from '../../src/setup/doctor/verify.js';
import { harness, one, turn } from '../support/harness.js';
import { commandModel } from '../support/models.js';
import { project, repository } from '../support/project.js';
import { serve } from '../support/servers.js';
import { workspaceIn } from '../support/workspace.js';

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

test('each model is asked, and the coder works away from the working tree', async () => {
  const { command } = (await commandModel(() => ({ findings: [], pass: false }))).settings;
  const down = ['node', '-e', 'process.exit(3)'];
  const repo = repository({
    'greenproof.yml': {
      verify: [{ name: 'tests', run: 'node -e 0' }],
      review: { reviewers: [{ command }, { command: down, name: 'second' }, { command: down, optional: true }] },
      judge: { command },
      simulator: { command },
      repair: { coder: { command: ['node', 'coder.cjs'] } },
    },
    'coder.cjs': "require('fs').writeFileSync('edited', '')",
  });
  const { checks, first_broken } = (await repo.run(['doctor', '--json'])).json();
  expect(checks.slice(4, -1).map(({ boundary, status }) => `${boundary} ${status}`)).toEqual([
    ...['verify ok', 'reviewer ok', 'reviewer broken', 'reviewer skipped'],
    ...['judge ok', 'simulator broken', 'coder ok'],
  ]);
  expect(first_broken.evidence).toContain('The reviewer second does not answer');
  expect(repo.exists('edited')).toBe(false);
});

test.each([
  ['no-such-runner --all', 'no-such-runner is not installed'],
  ['CI=1 node ok.js && no-such-runner', 'no-such-runner is not installed'],
  ['npm test', 'no-such-runner is not installed'],
  ['npm run lint', 'no script "lint"'],
  ['node gone.js', 'there is no file gone.js'],
  ['./ok.js', './ok.js is not installed, or cannot be run'],
  ['cd gone && node ok.js', 'there is no folder'],
  ['python3 -m no_such_runner', 'has no module no_such_runner'],
  ['node "ok.js', 'does not parse'],
  ['npm run check', 'can start: found npm, node'],
  ['npm ci && npm test', 'can start'],
  ['node ok.js && ./built/tests', 'can start'],
  ['. venv/bin/activate && no-such-runner', 'only a run can tell'],
  ['no-such-runner || true', 'only a run can tell'],
])('of the command %s it says: %s', async (run, words) => {
  const { folder } = project({
    'ok.js': '',
    'package.json': { scripts: { test: 'no-such-runner', check: 'node ok.js' } },
  });
  const said = await checkCommand({ name: 'a', run }, workspaceIn(folder)).catch(({ message }) => message);
  expect(said.excused ?? said).toContain(words);
});
