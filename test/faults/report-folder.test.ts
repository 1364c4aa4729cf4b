import { execFile } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLEAN_ENV, DIST, project } from '../support/project.js';
import { ADAPTER, BREAKING, CONFIG, changed, SHOP, SOLVED } from '../support/quick-shop.js';

const GATE = ['gate', '--issue', 'issues/1.md'];

test('a second run in one folder is refused, and a run that is killed leaves no earlier PASS', async () => {
  const waiting = `import { writeFileSync } from 'node:fs';\nif (process.env.WAIT) await new Promise(() => writeFileSync('.git/waiting', ''));\n${ADAPTER}`;
  const repo = changed({ ...SHOP, 'agent/adapter.mjs': waiting }, SOLVED);
  expect((await repo.run(GATE)).code).toBe(0);
  const { child, finished } = repo.start(GATE, { env: { WAIT: '1' } });
  await vi.waitUntil(() => repo.exists('.git/waiting'), { timeout: 60_000 });
  for (const args of [GATE, ['run']])
    expect(await repo.run(args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`Another run (process ${child.pid})`),
    });
  child.kill('SIGKILL');
  await finished;
  expect(readdirSync(repo.path('artifacts/reports')).sort()).toEqual(['.gitignore', 'greenproof.lock']);
  expect((await repo.run(['run'])).code).toBe(3);
});

test('a disk that fills up is BLOCKED, and leaves no PASS and no half of a file', async () => {
  const repo = changed(SHOP, SOLVED);
  // A limit on a file's size fails a write halfway, as a full disk does.
  const args = ['-c', 'ulimit -f 20; exec "$@"', 'sh', process.execPath, join(DIST, 'cli.js'), ...GATE];
  const [code, output] = await new Promise((done) =>
    execFile('sh', args, { cwd: repo.folder, env: CLEAN_ENV }, (error, stdout) => done([error?.code, stdout])),
  );
  expect([code, output]).toEqual([2, expect.stringMatching(/cannot be written.*free space/)]);
  expect(readdirSync(repo.path('artifacts/reports')).filter((name) => /^verdict|tmp$/.test(name))).toEqual([]);
});

test('a folder that cannot be written is BLOCKED, with the remedy', async () => {
  const repo = changed(SHOP, { ...SOLVED, 'locked/.gitignore': '*' });
  chmodSync(repo.path('locked'), 0o555);
  onTestFinished(() => chmodSync(repo.path('locked'), 0o755));
  // Root may write anywhere, but not below a file.
  const folder = process.getuid() === 0 ? 'locked/.gitignore/reports' : 'locked';
  for (const args of [GATE, ['run'], ['review']])
    expect(await repo.run([...args, '--report-dir', folder])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('writable folder with --report-dir'),
    });
});

test("a folder that is shared with the user's files hides and loses none of them", async () => {
  const repo = changed({ ...SHOP, 'greenproof.yml': `${CONFIG}repair: { coder: { command: ['true'] } }` }, BREAKING);
  repo.write({ 'verdict.js': '', 'latest-news.md': '', 'iterations/notes.md': 'Mine' });
  await repo.run(['repair', '--dry-run', '--issue', 'issues/1.md', '--report-dir', '.']);
  expect(repo.exists('iterations/1/prompt.md')).toBe(true);
  expect(repo.git('ls-files', '-o', '--exclude-standard').split('\n')).toEqual([
    'iterations/notes.md',
    'latest-news.md',
    'verdict.js',
  ]);
});

test("reports beside the user's own .gitignore are no change of the tree", async () => {
  const repo = changed(SHOP, { '.gitignore': 'node_modules\n' });
  await repo.run(['confirm', '--report-dir', '.']);
  expect((await repo.run(['status', '--report-dir', '.', '--json'])).json().confirmation_status).toBe('passing');
});

test('a repair that cannot read its config leaves no earlier PASS', async () => {
  const app = project({ 'greenproof.yml': 'agnet: 1', 'artifacts/reports/verdict.json': { verdict: 'PASS' } });
  expect([(await app.run(['repair'])).code, app.exists('artifacts/reports/verdict.json')]).toEqual([2, false]);
});
