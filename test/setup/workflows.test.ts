import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseConfig } from '../../src/config/load.js';
import { initProject } from '../../src/setup/init/init.js';
import { requireTool, TOOLS_PATH } from '../action/tools.js';
import { CLEAN_ENV, project, ROOT } from '../support/project.js';
import { validateWorkflow } from '../support/workflows.js';

const NODE = { 'package.json': { scripts: { test: 'node --test' } }, 'package-lock.json': {} };
/** With a config, `init` needs none of the bundle's starter files, so it can run in this process. */
const CONFIGURED = { 'greenproof.yml': 'verify: [{ run: "true" }]\n' };

async function init(files, { remote, folder = '.', ...options } = {}) {
  const app = project(files);
  app.git('init', '-q');
  if (remote) app.git('remote', 'add', 'origin', remote);
  const report = await initProject(options, { cwd: app.path(folder), env: CLEAN_ENV });
  const workflows = report.written.filter((file) => file.includes('/workflows/')).map((file) => join(folder, file));
  const gate = parse(app.read(workflows[0]));
  const step = (name) => gate.jobs.greenproof.steps.find(({ uses }) => uses?.includes(name));
  return { ...report, app, workflows, gate, step };
}

function actionlint(cwd, files, ...flags) {
  const { status, stdout, stderr } = spawnSync('actionlint', ['-shellcheck=', '-pyflakes=', ...flags, ...files], {
    cwd,
    env: { PATH: TOOLS_PATH },
    encoding: 'utf8',
  });
  return [status, stdout + stderr];
}

test.for([
  ['git@github.com:acme/shop.git', '.github', 'actions/upload-artifact@v4', 3],
  ['https://github.acme.test/acme/shop', '.github', 'actions/upload-artifact@v3.2.2', 3],
  ['ssh://git@gitea.acme.test:2222/acme/shop.git', '.gitea', 'actions/upload-artifact@v3.2.2', 2],
  ['https://codeberg.org/acme/shop.git', '.forgejo', 'https://github.com/actions/upload-artifact@v3.2.2', 2],
])('the workflows for %s fit that host, and pass actionlint', async ([remote, folder, upload, amount], { skip }) => {
  const files = {
    'my shop/package.json': NODE['package.json'],
    'my shop/package-lock.json': {},
    'my shop/greenproof.yml': '',
  };
  const { app, workflows, gate, step } = await init(files, { remote, folder: 'my shop', action: 'acme/greenproof@v1' });
  expect(workflows.map((file) => file.split('/')[0])).toEqual(Array(amount).fill(folder));
  expect([step('upload').uses, 'merge_group' in gate.on]).toEqual([upload, folder === '.github']);
  expect(parse(app.read(workflows[1])).on).toHaveProperty('issue_comment');
  expect(step('greenproof@').env.GREENPROOF_CACHE_DIR).toBe(step('cache/save').with.path);
  requireTool('actionlint', skip);
  // Forgejo needs an action's full URL, which GitHub does not take.
  const flags = folder === '.forgejo' ? ['-ignore', '^specifying action "https://'] : [];
  expect(actionlint(app.folder, workflows, ...flags)).toEqual([0, '']);
  if (folder !== '.forgejo') for (const file of workflows) expect(await validateWorkflow(app.read(file))).toEqual([]);
});

test("this repository's own workflows pass actionlint", ({ skip }) => {
  requireTool('actionlint', skip);
  const files = readdirSync(join(ROOT, '.github/workflows')).map((name) => `.github/workflows/${name}`);
  expect(actionlint(ROOT, files)).toEqual([0, '']);
});

test('a new folder of workflows does not hide the one in use, and an unknown host is named', async () => {
  const files = { ...NODE, ...CONFIGURED, '.github/workflows/ci.yml': '' };
  const remote = 'https://git.acme.test/acme/shop';
  const told = await init(files, { remote, host: 'gitea' });
  expect([told.workflows[0], told.gate.permissions.contents]).toEqual(['.github/workflows/greenproof.yml', 'write']);
  expect((await init(files, { remote })).notes.join('\n')).toMatch(/git\.acme\.test cannot be told.*--host/);
  await expect(init(files, { action: 'greenproof' })).rejects.toThrow('owner/repo@ref');
});

test.each([
  [{ ...NODE, '.nvmrc': '22\n' }, 'setup-node', { 'node-version-file': '.nvmrc' }],
  [
    { 'package.json': { engines: { node: '>=22' } }, '.tool-versions': 'ruby 3\n' },
    'setup-node',
    { 'node-version-file': 'package.json' },
  ],
  [NODE, 'setup-node', { 'node-version': process.versions.node.split('.')[0] }],
  [{ 'setup.py': '', '.python-version': '3.10\n' }, 'setup-python', { 'python-version-file': '.python-version' }],
  [
    { 'pyproject.toml': '[project]\nrequires-python = ">=3.11"\n' },
    'setup-python',
    { 'python-version-file': 'pyproject.toml' },
  ],
  [{ 'go.mod': 'module a\n\ngo 1.22\n', 'tools/a.py': '' }, 'setup-go', { 'go-version-file': 'go.mod' }],
  [
    { 'pom.xml': '<maven.compiler.source>1.8</maven.compiler.source>' },
    'setup-java',
    { distribution: 'temurin', 'java-version': '8' },
  ],
  [
    { ...NODE, '.gitattributes': '*.bin filter=lfs\n', '.gitmodules': '' },
    'checkout',
    { 'persist-credentials': false, lfs: true, submodules: 'recursive' },
  ],
])('the job follows the project: %j', async (files, name, inputs) => {
  expect((await init({ ...files, ...CONFIGURED })).step(name).with).toEqual(inputs);
});

test("a project in a folder takes the root's pin", async () => {
  const files = { '.nvmrc': '22\n', 'web/package.json': {}, 'web/greenproof.yml': '' };
  expect((await init(files, { folder: 'web' })).step('setup-node').with).toEqual({ 'node-version-file': '.nvmrc' });
});

test("the gate's step gets the keys of the project's models, and no other secret", async () => {
  const { step, notes } = await init({
    ...CONFIGURED,
    'package.json': { dependencies: { '@ai-sdk/anthropic': '2' } },
    '.env.example': 'STRIPE_API_KEY=\n',
    'src/model.ts': 'process.env.XAI_API_KEY',
  });
  const keys = ['ANTHROPIC_API_KEY', 'XAI_API_KEY'];
  expect(step('greenproof@').env).toEqual(Object.fromEntries(keys.map((key) => [key, `\${{ secrets.${key} }}`])));
  expect(notes.join('\n')).toMatch(/ANTHROPIC_API_KEY and XAI_API_KEY.*Dependabot/);
});

test.each([
  [{ 'go.mod': '' }, { run: 'go vet ./...' }],
  [
    { 'go.mod': '', 'a_test.go': '' },
    { run: expect.stringContaining('go test -json'), report: ['go-test.json'] },
  ],
  [
    { 'pom.xml': '<module>a</module>', mvnw: '', 'a/src/test/A.java': '' },
    { run: expect.stringMatching(/^\.\/mvnw/), report: ['**/target/surefire-reports/TEST-*.xml'] },
  ],
  [{ 'Cargo.toml': '', 'src/lib.rs': '#[test]' }, { report: ['target/nextest/default/junit.xml'] }],
  [
    {
      'Cargo.toml': '',
      'src/lib.rs': '#[tokio::test]',
      '.config/nextest.toml': '[profile.ci.junit]\npath = "out.xml"\n',
    },
    { run: expect.stringContaining('--profile ci'), report: ['target/nextest/ci/out.xml'] },
  ],
])('a project of %j is gated by its own command, with no agent', async (files, command) => {
  const { app, next_command } = await init(files);
  const settings = await parseConfig('greenproof.yml', app.read('greenproof.yml'));
  expect(settings).toMatchObject({ scenarios: [], verify: [command] });
  expect([app.exists('agent'), next_command]).toEqual([false, 'greenproof gate']);
});

test("it asks to ignore the tests' report only where git does not", async () => {
  const files = { 'go.mod': '', 'a_test.go': '' };
  expect((await init(files)).notes).toContain('The tests write go-test.json. Add it to .gitignore.');
  expect((await init({ ...files, '.gitignore': '*.json\n' })).notes.join()).not.toContain('.gitignore');
});
