import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { KEY, say, scriptedResponses } from './support/codex.js';
import { harness, has, one, turn } from './support/harness.js';
import { CLEAN_ENV, DIST, project, ROOT, startCli } from './support/project.js';
import { changed, SHOP, SOLVED } from './support/shop.js';

const greenproof = await import(join(DIST, 'index.js'));

function run({ folder }, program, args, env = {}) {
  const options = { cwd: folder, env: { ...CLEAN_ENV, NO_COLOR: '1', ...env } };
  return new Promise((done) =>
    execFile(program, args, options, (error, stdout, stderr) => done({ code: error?.code ?? 0, stdout, stderr })),
  );
}

/** Gives a project the package, and nothing else. */
function install(app) {
  mkdirSync(app.path('node_modules/greenproof'), { recursive: true });
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), app.path(`node_modules/greenproof/${name}`), { recursive: true });
  return app;
}

const exampleIn = (page) => /^```js\n([\s\S]*?)^```/m.exec(readFileSync(join(ROOT, 'docs', page), 'utf8'))[1];

test('the library loads, replays, checks and gates', async () => {
  const where = { cwd: changed(SHOP, SOLVED).folder, env: CLEAN_ENV };
  const results = await greenproof.replay(await greenproof.loadScenarios(where), { ...where, repeat: 2 });
  expect(results.map(({ repeats }) => repeats.passed)).toEqual([2, 2, 2]);
  await expect(greenproof.replay([], where)).rejects.toBeInstanceOf(greenproof.BlockedError);
  await expect(greenproof.replay([], { ...where, tag: 'a' })).rejects.toThrow('tag');
  await expect(greenproof.evaluateChecks('a', [{ type: 'nope' }])).rejects.toBeInstanceOf(greenproof.BlockedError);
  const checks = [has('a'), { type: 'duration_at_most', max: 5 }, { type: 'tool_not_used', values: ['x'] }];
  expect((await greenproof.evaluateChecks('a', checks)).map(({ passed }) => passed)).toEqual([true, false, false]);
  expect((await greenproof.gate({ ...where, issue: ['issues/1.md'] })).verdict).toBe('PASS');
});

test('its declarations need no other package', async () => {
  const consumer = `import { type AdapterFactory, createCodexClient, gate, loadScenarios, replay } from 'greenproof';
    export const adapter: AdapterFactory = () => ({ send: (turn) => turn.text.trim() });
    export const passed: boolean = (await replay(await loadScenarios()))[0].passed;
    export const text: string = (await (await (await createCodexClient()).startThread()).run('a')).text;
    // @ts-expect-error
    export const wrong: number = (await gate()).verdict;`;
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2022',
    lib: ['es2022'],
    types: [],
  };
  const app = install(project({ 'a.mts': consumer, 'tsconfig.json': { compilerOptions } }));
  expect(await run(app, join(ROOT, 'node_modules/.bin/tsc'), [])).toMatchObject({ code: 0, stdout: '' });
});

test("the manual's examples run: scenarios in Vitest, and the Codex client", async () => {
  const model = await scriptedResponses(() => say('It gates.'));
  const codex = exampleIn('codex.md').replace(
    'createCodexClient()',
    `createCodexClient(${JSON.stringify(model.settings)})`,
  );
  const app = install(
    harness([one('good', turn('a')), one('bad', turn('a', 'b'))], {
      'scenarios.test.js': exampleIn('library.md'),
      'codex.mjs': codex,
    }),
  );
  symlinkSync(join(ROOT, 'node_modules/vitest'), app.path('node_modules/vitest'));
  const { stdout, stderr } = await run(app, join(ROOT, 'node_modules/.bin/vitest'), ['run']);
  expect(stdout + stderr).toMatch(/1 failed \| 1 passed[\s\S]*missing substrings/);
  expect(await run(app, process.execPath, ['codex.mjs'], { OPENAI_API_KEY: KEY })).toMatchObject({
    code: 0,
    stdout: 'It gates.\n',
  });
});

const PYTHON = {
  'greenproof.yml': 'agent: { python: "agent/adapter.py:Agent" }',
  'agent/adapter.py':
    "import json\nclass Agent:\n    def send(self, turn): return json.load(open('agent/replies.json')).get(turn.text, 'Sorry')",
};
const TYPESCRIPT = {
  'greenproof.yml': 'agent: { module: agent/adapter.ts }',
  'agent/adapter.ts':
    "import replies from './replies.json';\nexport default () => ({ send: (turn: { text: string }) => replies[turn.text] ?? 'Sorry' });",
};

test.each([
  ['a tarball', process.execPath],
  ['a git URL', process.env.GREENPROOF_ACTION_NODE ?? process.execPath],
])('installed from %s, it is one package that runs the demo and gates Python and TypeScript', async (source, node) => {
  const [origin, app] = [project(), project({ 'package.json': {} })];
  for (const name of ['dist', 'package.json', 'action.yml', 'LICENSE', 'README.md'])
    cpSync(join(ROOT, name), origin.path(name), { recursive: true });
  origin.git('init', '-q');
  origin.commit();
  const npm = (where, ...args) =>
    run(where, 'npm', [...args, '--offline', '--no-audit', '--no-fund', '--cache', app.path('cache')]);
  const address =
    source === 'a tarball' ? origin.path((await npm(origin, 'pack')).stdout.trim()) : `git+file://${origin.folder}`;
  expect(await npm(app, 'install', address)).toMatchObject({ code: 0 });
  expect(readdirSync(app.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['greenproof']);
  const cli = (cwd, ...args) => startCli(args, { cwd, node, dist: app.path('node_modules/greenproof/dist') }).finished;
  const replies = { hello: 'Hello', hours: 'nine' };
  const repos = [PYTHON, TYPESCRIPT].map((files) =>
    changed(
      { ...SHOP, ...files, 'agent/replies.json': replies },
      { ...SOLVED, 'agent/replies.json': { ...replies, refund: 'Refunded' } },
    ),
  );
  const results = await Promise.all([
    cli(app.folder, 'demo', 'démo 1'),
    ...repos.map(({ folder }) => cli(folder, 'gate', '--issue', 'issues/1.md')),
  ]);
  expect(results).toMatchObject(results.map(() => ({ code: 0, stdout: expect.stringContaining('proven') })));
});
