import { expect, test } from 'vitest';
import { startForgejo } from './forgejo/index.js';
import { startGitHub } from './github/index.js';
import { project, repository } from './project.js';
import { checkout, commandsIn, payloads, runAction, startAction } from './runner.js';

const METADATA = `inputs:
  github-token: { default: "\${{ github.token }}" }
  report-dir: { default: reports }
  config: { description: None by default }
`;

const PRELUDE = `
  const { appendFileSync, readFileSync } = require('node:fs');
  const { spawnSync } = require('node:child_process');
  const { env } = process;
  const token = env['INPUT_GITHUB-TOKEN'];
  const event = JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8'));
  const post = () => fetch(env.GITHUB_API_URL + '/repos/acme/shop/issues/' + event.number + '/comments', {
    method: 'POST', headers: { authorization: 'token ' + token }, body: '{"body":"Hello"}' });
`;

function action(script = '') {
  const files = project({ 'action.cjs': PRELUDE + script, 'action.yml': METADATA });
  return { entry: files.path('action.cjs'), metadata: files.path('action.yml') };
}

/** A pull request whose base has moved on since it branched. */
async function setUp(start = startGitHub) {
  const repo = repository({ 'a.txt': 'a\n' });
  const head = repo.commit({ 'b.txt': 'b\n' });
  repo.git('checkout', '-q', 'main');
  const base = repo.commit({ 'c.txt': 'c\n' });
  const server = await start({ git: repo });
  return { repo, server, pull: server.addPull(), head, base };
}

test('the action gets the environment of a runner, and its effects are read back', async () => {
  const { server, pull, head } = await setUp();
  const script = `
    appendFileSync(env.GITHUB_OUTPUT, 'verdict=FAIL\\ntext<<END\\na=b\\n\\nc\\nEND\\n');
    appendFileSync(env.GITHUB_STEP_SUMMARY, '# FAIL');
    console.log('::error file=a%2Cb.txt,line=2::one%0Atwo');
    post().then(() => process.exit(1));`;
  const result = await runAction({ server, pull, inputs: { 'report-dir': 'out' }, ...action(script) });
  expect(result).toMatchObject({ code: 1, summary: '# FAIL', outputs: { verdict: 'FAIL', text: 'a=b\n\nc' } });
  expect(result.annotations).toEqual([{ level: 'error', file: 'a,b.txt', line: '2', message: 'one\ntwo' }]);
  expect(result.env).toMatchObject({
    'INPUT_GITHUB-TOKEN': server.token,
    'INPUT_REPORT-DIR': 'out',
    INPUT_CONFIG: '',
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_REF: 'refs/pull/1/merge',
    GITHUB_SHA: result.workspace.git('rev-parse', 'HEAD'),
  });
  expect(Object.keys(result.env)).not.toContain('GITHUB_TOKEN');
  expect(server.runs).toMatchObject([{ headSha: head, status: 'completed', conclusion: 'failure' }]);
  expect([pull.comments.length, server.violations]).toEqual([1, []]);
});

test("a fork's run cannot write, and its workflow_run names no pull request", async () => {
  const server = await startGitHub();
  const pull = server.addPull({ fork: 'guest/shop' });
  const { stdout, run } = await runAction({ server, pull, ...action('post().then((r) => console.log(r.status));') });
  expect(stdout).toBe('403\n');
  expect(payloads.workflowRun(server, run).workflow_run).toMatchObject({ head_sha: pull.headSha, pull_requests: [] });
});

test('the checkout is a shallow merge, and fetching more takes the token', async () => {
  const { server, pull, head, base } = await setUp();
  const workspace = checkout(server, pull);
  expect(workspace.git('rev-list', '--count', '--all')).toBe('1');
  expect(workspace.git('cat-file', '-p', 'HEAD')).toContain(`parent ${base}\nparent ${head}`);
  const script = `
    const header = 'http.extraheader=Authorization: Basic ' + btoa('x-access-token:' + token);
    const fetchWith = (...args) =>
      spawnSync('git', [...args, 'fetch', '--depth=9', 'origin', '${head}', 'main', 'refs/pull/1/head'],
        { env: { ...env, GIT_TERMINAL_PROMPT: '0' } }).status;
    console.log(fetchWith(), fetchWith('-c', header));`;
  expect((await runAction({ server, pull, workspace, ...action(script) })).stdout).toBe('128 0\n');
  expect(workspace.git('merge-base', head, base)).toBe(workspace.git('rev-parse', `${head}^`));
  expect(workspace.read('.git/config')).not.toContain(server.token);
  expect([server.requests, server.violations]).toEqual([[], []]);
  expect(checkout(server, pull, { depth: 0 }).git('rev-list', '--count', 'HEAD')).toBe('4');
  expect(checkout(server, pull, { ref: 'head', origin: 'file' }).git('rev-parse', 'HEAD')).toBe(head);
});

test('each event runs on its own commit', async () => {
  const { server, pull, base } = await setUp();
  const run = (payload) => runAction({ server, payload, ...action() });
  const group = payloads.mergeGroup(server, pull);
  const queued = await run(group);
  expect(queued.env.GITHUB_REF).toBe(`refs/heads/gh-readonly-queue/main/pr-1-${base}`);
  expect(queued.workspace.git('rev-parse', 'HEAD')).toBe(group.merge_group.head_sha);
  expect((await run(payloads.push(server))).env).toMatchObject({ GITHUB_EVENT_NAME: 'push', GITHUB_SHA: base });
  const commented = await run(payloads.issueComment(server, server.addComment(pull, '/greenproof help')));
  expect(commented.env).toMatchObject({ GITHUB_EVENT_NAME: 'issue_comment', GITHUB_SHA: base });
  expect(commented.workspace.exists('.git')).toBe(false);
});

test('Forgejo runs on the head, under its own variables too', async () => {
  const { server, pull, head } = await setUp(startForgejo);
  const { env } = await runAction({ server, pull, ...action('post();') });
  expect(env).toMatchObject({ FORGEJO_ACTIONS: 'true', FORGEJO_SHA: head, GITHUB_API_URL: `${server.url}/api/v1` });
  expect(pull.comments).toMatchObject([{ author: 'forgejo-actions' }]);
});

test('a run can be cancelled at a chosen request', async () => {
  const server = await startGitHub();
  const script = "process.on('SIGINT', () => process.exit(2)); post();";
  const { child, finished } = startAction({ server, pull: server.addPull(), ...action(script) });
  server.fail('issues/create-comment', 'hang');
  server.before('issues/create-comment', () => child.kill('SIGINT'));
  expect(await finished).toMatchObject({ code: 2, run: { conclusion: 'cancelled' } });
});

test.each([
  ['  ::Warning::x', ['warning']],
  ['said ::warning::x', []],
  ['said\r::warning::x', ['warning']],
  ['said ##[error]x', ['error']],
  ['::nothing::##[add-mask]x', ['add-mask']],
  ['::stop-commands::t0k\n::error::x\n##[error]x\n::t0k::\n::notice::x', ['stop-commands', 'notice']],
])('the runner finds in %j the commands %j', (output, names) => {
  expect(commandsIn(output).map(({ name }) => name)).toEqual(names);
});
