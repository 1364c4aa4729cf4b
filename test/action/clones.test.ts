import { execFile, execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { publishPullRefs } from '../support/github/forge/git-http.js';
import { startGitHub } from '../support/github/index.js';
import { CLEAN_ENV, project, repository } from '../support/project.js';
import { openPull, verdictOf } from '../support/pull.js';
import {
  bot,
  CLAIM,
  ISSUE,
  LIBRARY,
  NEW_MODULE,
  REPLIES,
  SHOP,
  SOLVED,
  TESTS_CONFIG,
  testFile,
} from '../support/quick-shop.js';
import { checkout, runAction } from '../support/runner.js';
import { SOAK, some } from '../support/soak.js';
import { requireTool, TOOLS_PATH } from './tools.js';

// Every host here is private, so git gets nothing from it without the token, and no checkout keeps that.

const PROVEN = { verdict: 'PASS', notes: [], coverage: { requirements: [{ evidence: [{ kind: 'proven' }] }] } };
const LFS =
  '[filter "lfs"]\nclean = git-lfs clean -- %f\nsmudge = git-lfs smudge -- %f\nprocess = git-lfs filter-process\nrequired = true\n';

const headerOf = (token) => `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;

/** The steps of actions/checkout, over HTTP. `before` and `after` are further commands around the checkout itself. */
async function cloneOf(server, pull, { filter, before = [], after = [], env = {}, token = server.token } = {}) {
  publishPullRefs(server.state, server.repository);
  const clone = project();
  const fetch = ['fetch', '-q', '--depth=1', ...(filter ? [`--filter=${filter}`] : []), 'origin', pull.mergeSha];
  const start = [['init', '-q'], ['remote', 'add', 'origin', server.gitUrl], fetch];
  for (const args of [...start, ...before, ['checkout', '-q', pull.mergeSha], ...after]) {
    const options = { cwd: clone.folder, env: { ...CLEAN_ENV, PATH: TOOLS_PATH, ...env } };
    await promisify(execFile)('git', ['-c', `http.extraheader=${headerOf(token)}`, ...args], options);
  }
  return clone;
}

async function pullOn(repo) {
  const server = await startGitHub({ git: repo });
  server.addIssue({ title: 'Refunds', body: ISSUE });
  return { server, pull: server.addPull({ body: 'Closes #1' }) };
}

// The sparse checkout below is blobless too.
test.runIf(SOAK > 1).each(['tree:0', 'blob:none'])('a clone with the filter %s is completed', async (filter) => {
  const { server, pull, run } = await openPull(SOLVED);
  const result = await run({ workspace: await cloneOf(server, pull, { filter }) });
  expect(verdictOf(result)).toMatchObject(PROVEN);
  expect(result.workspace.read('.git/config')).not.toContain('extraheader');
});

test('the base of a sparse checkout is as sparse, so the tests outside it are not missed, also in a repair', async () => {
  const fix = `fs.writeFileSync(path.join('src', 'refund.mjs'), ${JSON.stringify(NEW_MODULE['src/refund.mjs'])})`;
  const base = {
    ...LIBRARY,
    'greenproof.yml': `${TESTS_CONFIG}repair: ${JSON.stringify({ mode: 'auto', coder: { command: ['node', '-e', fix] } })}\n`,
    'other/far.test.mjs': testFile('price', { 'is far away': 'true' }),
  };
  const { server, pull, run } = await openPull(
    { ...NEW_MODULE, 'src/refund.mjs': 'export const refund = () => 0;\n' },
    { base },
  );
  const workspace = await cloneOf(server, pull, {
    filter: 'blob:none',
    before: [['sparse-checkout', 'set', 'src', 'test']],
  });
  expect(workspace.exists('other')).toBe(false);
  expect(verdictOf(await run({ workspace }))).toMatchObject({
    findings: [{ rule: 'verify/failed' }],
    notes: [expect.stringContaining('is sparse')],
  });
  expect(workspace.report('repair.json')).toMatchObject({
    status: 'accepted',
    iterations: [{ files: ['src/refund.mjs'] }],
  });
});

/** A repository whose `data.bin` is in LFS, and a machine that has the filter installed, as hosted runners do. */
function withLfs(base, change) {
  const settings = project({ gitconfig: LFS });
  const env = { PATH: TOOLS_PATH, GIT_CONFIG_GLOBAL: settings.path('gitconfig') };
  const repo = repository({ '.gitattributes': '*.bin filter=lfs -text\n' });
  const commit = (files) => {
    const options = { cwd: repo.write(files).folder, env: { ...CLEAN_ENV, ...env } };
    for (const args of [
      ['add', '-A'],
      ['commit', '-qm', 'Change'],
    ])
      execFileSync('git', args, options);
  };
  commit(base);
  repo.git('branch', '-f', 'main');
  commit(change);
  return { repo, env };
}

test('LFS files that the job left as pointers are pointers on the base too', async ({ skip }) => {
  requireTool('git-lfs', skip);
  const { repo, env } = withLfs(
    { ...SHOP, 'logo.bin': 'old', 'gone.bin': 'gone' },
    { ...SOLVED, 'logo.bin': 'new', 'gone.bin': null },
  );
  const { server, pull } = await pullOn(repo);
  const workspace = await cloneOf(server, pull, { env: { ...env, GIT_LFS_SKIP_SMUDGE: '1' } });
  expect(verdictOf(await runAction({ server, pull, workspace, env }))).toMatchObject(PROVEN);
  expect(server.gitRequests.filter(({ path }) => path.includes('/lfs/'))).toEqual([]);
});

/** A pull request that changes the LFS file which the agent reads, in a job that has the head's content. */
async function withLfsContent() {
  const reader = `import { readFileSync } from 'node:fs';\nconst replies = JSON.parse(readFileSync('replies.bin', 'utf8'));\nexport const answer = (text) => replies[text] ?? 'Sorry';\n`;
  const { repo, env } = withLfs(
    { ...SHOP, 'agent/bot.mjs': reader, 'replies.bin': REPLIES },
    { ...CLAIM, 'replies.bin': { ...REPLIES, refund: 'Refunded' } },
  );
  const { server, pull } = await pullOn(repo);
  const workspace = await cloneOf(server, pull, { env: { ...env, GIT_LFS_SKIP_SMUDGE: '1' } });
  execFileSync('cp', ['-r', repo.path('.git/lfs'), workspace.path('.git')]);
  execFileSync('git', ['lfs', 'checkout'], { cwd: workspace.folder, env: { ...CLEAN_ENV, ...env }, stdio: 'ignore' });
  const ofBase = repo
    .git('show', 'main:replies.bin')
    .replace(/[\s\S]*sha256:((..)(..)\w+)[\s\S]*/, '.git/lfs/objects/$2/$3/$1');
  rmSync(workspace.path(ofBase));
  const judge = async () => verdictOf(await runAction({ server, pull, workspace, env }));
  return { server, workspace, judge, loseBase: () => rmSync(repo.path(ofBase)) };
}

test.for(some(1, [false, true]))(
  "where the job has LFS content, the base's is fetched (stored token: %s)",
  async (isStored, { skip }) => {
    requireTool('git-lfs', skip);
    const { server, workspace, judge } = await withLfsContent();
    if (isStored) workspace.git('config', `http.${server.url}/.extraheader`, headerOf(server.token));
    expect(await judge()).toMatchObject(PROVEN);
    expect(workspace.read('.git/config')).not.toContain(server.token);
  },
);

test.runIf(SOAK > 1)('LFS content that the server has lost is named, and proves nothing', async ({ skip }) => {
  requireTool('git-lfs', skip);
  const { judge, loseBase } = await withLfsContent();
  loseBase();
  const { verdict, notes } = await judge();
  expect(verdict).not.toBe('PASS');
  expect(notes.join('\n')).toMatch(/The LFS files of \w+ could not be fetched/);
});

/** A pull request that bumps, and may move, the submodule that holds the agent. */
async function withSubmodule({ isPrivate, movedTo = 'brain' }) {
  const brain = repository({ 'bot.mjs': bot() });
  const [old, bumped] = [brain.git('rev-parse', 'HEAD'), brain.commit({ 'bot.mjs': SOLVED['agent/bot.mjs'] })];
  const repo = repository(SHOP);
  const pin = (path, commit, files = {}) => {
    repo.write({
      ...files,
      '.gitmodules': `[submodule "brain"]\npath = ${path}\nurl = ../brain\n`,
      'agent/bot.mjs': `export { answer } from '../${path}/bot.mjs';\n`,
    });
    repo.git('add', '-A');
    repo.git('update-index', '--add', '--cacheinfo', `160000,${commit},${path}`);
    repo.git('commit', '-qm', 'Change');
  };
  pin('brain', old);
  repo.git('branch', '-f', 'main');
  pin(movedTo, bumped, CLAIM);
  const { server, pull } = await pullOn(repo);
  server.addRepository('acme/brain', { git: brain, private: isPrivate });
  const token = server.addToken({ kind: 'app' });
  const workspace = await cloneOf(server, pull, { token, after: [['submodule', 'update', '--init', '--depth=1']] });
  return { token, workspace, run: (options) => runAction({ server, pull, workspace, ...options }) };
}

test("the base's commit of a private submodule is fetched, by a token that may read it", async () => {
  const { token, run } = await withSubmodule({ isPrivate: true, movedTo: 'moved' });
  const refused = verdictOf(await run());
  expect(refused.verdict).not.toBe('PASS');
  expect(refused.notes.join('\n')).toMatch(/of the submodule moved could not be fetched.*github-token/s);
  expect(verdictOf(await run({ token }))).toMatchObject(PROVEN);
});

test.skipIf(process.getuid?.() !== 0)(
  "in a container, git trusts the job's checkout, which is another user's",
  async () => {
    const { workspace, run } = await withSubmodule({ isPrivate: false });
    execFileSync('chown', ['-R', '1001', workspace.folder]);
    expect(() => workspace.git('status')).toThrow('dubious ownership');
    const result = await run();
    expect(verdictOf(result)).toMatchObject(PROVEN);
    expect(() => execFileSync('git', ['status'], { cwd: workspace.folder, env: result.env, stdio: 'pipe' })).toThrow(
      'dubious',
    );
  },
);

test.skipIf(process.getuid?.() !== 0)(
  "in a container, the project's commands can ask git, and keep its settings",
  async () => {
    const run = 'git status && test "$(git config user.name)" = Someone';
    const scene = await openPull(
      { 'a.txt': 'a' },
      { base: { 'greenproof.yml': { verify: [{ run }], gate: { require_issue: false } } }, pull: { body: '' } },
    );
    const [workspace, home] = [
      checkout(scene.server, scene.pull),
      project({ '.gitconfig': '[user]\nname = Someone\n' }),
    ];
    execFileSync('chown', ['-R', '1001', workspace.folder]);
    expect((await scene.run({ workspace, env: { HOME: home.folder } })).outputs.verdict).toBe('PASS');
  },
);
