import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { project, tempFolder } from '../support/project.js';
import { ADAPTER, bot, CLAIM, CONFIG, changed, gate, HANGING, ISSUE, SHOP, SOLVED } from '../support/shop.js';

const PROVEN = { verdict: 'PASS', requirement: { evidence: [{ kind: 'proven' }] } };

test("uncommitted work is judged and confirmed, the user's tree and index stay, and the checkout is removed", async () => {
  const repo = changed(SHOP, CLAIM).write({ 'staged.txt': 'a' });
  repo.git('add', 'staged.txt');
  repo.write(SOLVED);
  const state = () => [
    repo.git('status', '--porcelain'),
    repo.git('worktree', 'list'),
    repo.git('for-each-ref'),
    readFileSync(repo.path('.git/index')),
  ];
  const [before, TMPDIR] = [state(), tempFolder()];
  expect(await gate(repo, [], { env: { TMPDIR } })).toMatchObject({ ...PROVEN, uncommitted: true });
  expect((await repo.run(['status', '--json'])).json().confirmation_status).toBe('passing');
  expect(state()).toEqual(before);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('a checkout has the variables of the working tree, and no telling name', async () => {
  const marks = project({ log: '' });
  const note = "appendFileSync(process.env.LOG, JSON.stringify([process.cwd(), process.env]) + '\\n');\n";
  const adapter = `import { appendFileSync } from 'node:fs';\n${note}${ADAPTER}`;
  const repo = changed({ ...SHOP, 'agent/adapter.mjs': adapter }, SOLVED);
  expect(await gate(repo, [], { env: { LOG: marks.path('log'), PYTHONPATH: '/own' } })).toMatchObject(PROVEN);
  const runs = new Map(
    marks
      .read('log')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );
  const [checkout] = [...runs.keys()].filter((folder) => folder !== repo.folder);
  const shape = (env) => ({ ...env, PYTHONPATH: env.PYTHONPATH.replace(/-\w{6}:/, ':') });
  expect(shape(runs.get(checkout))).toEqual(shape(runs.get(repo.folder)));
  expect(basename(dirname(checkout))).toMatch(/^tmp-[\da-f]+-\d+-\w{6}$/);
});

test('an interruption on the base removes the checkout and is BLOCKED', async () => {
  const [marks, TMPDIR] = [project(), tempFolder()];
  const repo = changed({ ...SHOP, 'agent/bot.mjs': HANGING }, SOLVED);
  const { child, finished } = repo.start(['gate', '--issue', 'issues/1.md'], {
    env: { TMPDIR, MARK: marks.path('asked') },
  });
  await vi.waitUntil(() => marks.exists('asked'), { timeout: 60_000 });
  child.kill('SIGINT');
  expect((await finished).code).toBe(2);
  expect(repo.report('verdict.json').next_action).toContain('interrupted');
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('setup runs only for another lock file, and nothing runs when nothing must be compared', async () => {
  const marks = project({ log: '' });
  const config = `${CONFIG}baseline:\n  setup: echo setup >> "$LOG"\n  build: echo build >> "$LOG"\nproof: false\n`;
  const repo = changed({ ...SHOP, 'greenproof.yml': config, 'package-lock.json': { version: 1 } }, {});
  const logAfter = async (files) => {
    await gate(repo.write(files), [], { env: { LOG: marks.write({ log: '' }).path('log') } });
    return marks.read('log');
  };
  expect(await logAfter({ 'README.md': 'a' })).toBe('');
  expect(await logAfter(SOLVED)).toBe('build\n');
  expect(await logAfter({ 'package-lock.json': { version: 2 } })).toBe('setup\nbuild\n');
});

test("installed packages are reused, and a workspace link leads to the base's code", async () => {
  const base = {
    ...SHOP,
    '.gitignore': 'node_modules\n',
    'agent/adapter.mjs': `import 'installed';\n${ADAPTER.replace('./bot.mjs', '@shop/bot/index.mjs')}`,
    'packages/bot/index.mjs': bot(),
  };
  const repo = changed(base, { ...CLAIM, 'packages/bot/index.mjs': bot({ refund: 'Refunded' }) });
  repo.write({ 'node_modules/installed/index.js': '' });
  mkdirSync(repo.path('node_modules/@shop'));
  symlinkSync('../../packages/bot', repo.path('node_modules/@shop/bot'));
  expect(await gate(repo)).toMatchObject(PROVEN);
});

test("an editable Python install leads to the base's code", async () => {
  const report = (outcome) =>
    `open('junit.xml', 'w').write('<testsuite><testcase name="refunds">' + ${outcome} + '</testcase></testsuite>')`;
  const base = {
    '.gitignore': '.venv\n',
    'greenproof.yml': 'verify: [{ name: tests, run: .venv/bin/python tests/run.py, junit: junit.xml }]\n',
    'src/shop/__init__.py': 'refund = 0\n',
    'tests/run.py': `import shop\n${report("('' if shop.refund else '<failure/>')")}\n`,
    'issues/1.md': ISSUE,
  };
  const repo = changed(base, { 'src/shop/__init__.py': 'refund = 100\n' }, 'Covers: #1: refunded => refunds');
  execFileSync('python3', ['-m', 'venv', '--without-pip', repo.path('.venv')]);
  const [version] = readdirSync(repo.path('.venv/lib'));
  writeFileSync(join(repo.path('.venv/lib'), version, 'site-packages/shop.pth'), `${repo.path('src')}\n`);
  expect(await gate(repo, [], { env: { LANG: 'C.UTF-8' } })).toMatchObject(PROVEN);
});

test('compiled code that a checkout lacks proves nothing, until baseline.build makes it', async () => {
  const optional =
    "const { answer } = await import('../built/bot.mjs').catch(() => ({ answer: () => 'Not built' }));\nexport default () => ({ send: ({ text }) => answer(text) });";
  const gateWith = (config) => {
    const repo = changed(
      { ...SHOP, '.gitignore': 'built\n', 'greenproof.yml': config, 'agent/adapter.mjs': optional },
      SOLVED,
    );
    return gate(repo.write({ 'built/bot.mjs': SOLVED['agent/bot.mjs'] }));
  };
  expect((await gateWith(CONFIG)).requirement).toMatchObject({
    status: 'partial',
    gaps: [{ detail: expect.stringContaining('baseline.build') }],
  });
  expect(await gateWith(`${CONFIG}baseline: { build: mkdir -p built && cp agent/bot.mjs built }\n`)).toMatchObject(
    PROVEN,
  );
});
