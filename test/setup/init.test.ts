import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { one, turn } from '../support/harness.js';
import { CLEAN_ENV, DIST, project, ROOT, tempFolder } from '../support/project.js';
import { validateWorkflow } from '../support/workflows.js';

const guide = readFileSync(join(ROOT, 'README.md'), 'utf8')
  .split(/^## /m)
  .find((part) => part.startsWith('Five minutes'));

test.each([
  ['Node', { 'package.json': { name: 'shop' } }],
  ['Python', { 'pyproject.toml': '[project]\nname = "shop"\n' }],
])("the README's commands take an empty %s project to a FAIL and then a PASS", async (language, files) => {
  const [app, bin] = [project(files), tempFolder()];
  symlinkSync(join(DIST, 'cli.js'), join(bin, 'greenproof'));
  app.git('init', '-qb', 'main');
  const results = [];
  for (const [, script] of guide.matchAll(/^```sh\n([\s\S]*?)^```/gm)) {
    const options = { cwd: app.folder, env: { ...CLEAN_ENV, PATH: `${bin}:${CLEAN_ENV.PATH}` } };
    results.push(
      await new Promise((done) =>
        execFile('sh', ['-ec', script], options, (error, stdout) => done([error?.code ?? 0, stdout])),
      ),
    );
  }
  const expected = [
    new RegExp(`^Found: ${language}[\\s\\S]*Next: greenproof run`),
    /^FAIL /m,
    /proven: support[\s\S]*^PASS /m,
  ];
  expect(results).toEqual([0, 1, 0].map((code, index) => [code, expect.stringMatching(expected[index])]));
  expect(await validateWorkflow(app.read('.github/workflows/greenproof.yml'))).toEqual([]);
});

test('it sees the framework and the tests, overwrites nothing, and adds to AGENTS.md once', async () => {
  const manifest = { dependencies: { ai: '6' }, scripts: { test: 'node --test' } };
  const app = project({
    'package.json': manifest,
    'package-lock.json': {},
    'AGENTS.md': '# Mine',
    '.github/workflows/greenproof.yml': 'mine',
  });
  await app.run(['init', '--agents-md']);
  const config = app.read('greenproof.yml');
  expect(await parseConfig('greenproof.yml', config)).toMatchObject({
    verify: [{ report: ['junit.xml'] }],
    baseline: { setup: 'npm ci' },
  });
  expect(app.read('agent/adapter.mjs')).toContain('Vercel AI SDK');
  expect((await app.run(['init', '--agents-md', '--json'])).json().written).toEqual([]);
  expect([app.read('greenproof.yml'), app.read('.github/workflows/greenproof.yml')]).toEqual([config, 'mine']);
  expect(app.read('AGENTS.md').match(/^#+ \w+/gm)).toEqual(['# Mine', '## Greenproof']);
  expect((await app.run(['run'])).code).toBe(3);
});

test("Tinkerloop's scenarios and adapter are taken as they are", async () => {
  const adapter =
    'class A:\n    def send_user_turn(self, user_text, **ids): return user_text\ndef create_adapter(): return A()';
  const app = project({
    'loop/adapter.py': adapter,
    'loop/scenarios/a.json': one('a', turn('hi')),
    'loop/other.json': {},
  });
  expect((await app.run(['init', '--json'])).json().written).toEqual([
    'greenproof.yml',
    '.github/workflows/greenproof.yml',
    '.github/workflows/greenproof-commands.yml',
    '.github/workflows/greenproof-forks.yml',
  ]);
  expect((await app.run(['run'])).code).toBe(3);
});

test('the workflow is told of a config in another place', async () => {
  const app = project({ 'package.json': {} });
  await app.run(['init', '--config', 'ci/gate.yml']);
  expect(app.read('.github/workflows/greenproof.yml')).toContain('with: { config: ci/gate.yml }');
});
