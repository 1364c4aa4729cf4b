import { expect, test } from 'vitest';
import { runSelected } from '../../src/verify/selection/run-selected.js';
import { testCase } from '../support/baseline.js';
import { project } from '../support/project.js';
import { workspaceIn } from '../support/workspace.js';

// The real runners are in test/runners. Here each is a script that prints its arguments.

const RUNNERS = ['vitest', 'jest', 'mocha', 'pytest', 'go', 'gotestsum', 'mvn', 'cargo', 'bun', 'mine'];
const JS = [testCase("+cart > it's $(free)@web/test/a.test.js")];
const GO = [testCase('+TestFree/big', { classname: 'shop/cart' })];

async function narrowed(command, tests, files = {}) {
  const app = project({ 'web/test/a.test.js': '', ...files });
  const define = RUNNERS.map((name) => `printf '#!/bin/sh\\necho "$@"' > bin/${name}`).join('; ');
  const workspace = workspaceIn(app.folder);
  const env = { ...workspace.env, PATH: `${app.path('bin')}:${process.env.PATH}` };
  const run = (one, selection) =>
    runSelected({ junit: [], sarif: [], timeout: 60_000, ...one }, selection, app.folder, { ...workspace, env });
  await run({ run: `mkdir bin; ${define}; chmod +x bin/*` });
  const { output, isPartial } = await run(typeof command === 'string' ? { run: command } : command, { tests });
  for (const [file, text] of Object.entries(files)) expect(app.read(file)).toBe(text);
  return isPartial ? output : 'whole';
}

const PATTERN = String.raw`(it's \$\(free\))$`;

test.each([
  ['cd web && vitest run test --dir test', JS, `run --dir test -t ${PATTERN} --passWithNoTests test/a.test.js`],
  [
    'A=b mocha --require test/set-up.js "web/**/*.js" 2>&1',
    JS,
    `--require test/set-up.js --grep ${PATTERN} web/test/a.test.js`,
  ],
  ['bun test web', JS, `test -t ${PATTERN} ./web/test/a.test.js`],
  ['pytest -q --cov tests tests', [testCase('+test_a[1]@tests/test_a.py')], '-q --cov tests -k test_a tests/test_a.py'],
  ['go test -json ./...', GO, 'test -json shop/cart -run ^(TestFree)$'],
  ['gotestsum --junitfile ./a.xml', GO, '--junitfile ./a.xml -- shop/cart -run ^(TestFree)$'],
  [
    'cargo nextest run -- --exact',
    [testCase('+cart::free', { classname: 'shop' })],
    'nextest run -E test(=cart::free) --no-tests=pass -- --exact',
  ],
  ['jest; mocha', JS, 'whole'],
  ['mine', JS, 'whole'],
  ['sh -c "jest"', JS, 'whole'],
  [{ run: 'jest', only: "mine {{files}} '{{pattern}}'" }, JS, `web/test/a.test.js ${PATTERN}`],
  [{ run: 'mine', only: 'mine {{packages}} -run {{pattern}}' }, GO, 'shop/cart -run (TestFree)$'],
  [{ run: 'mine', only: 'mine {{files}}' }, GO, 'whole'],
])('%j', async (command, tests, expected) => {
  expect(await narrowed(command, tests)).toBe(expected);
});

test.each([
  ['npm test --silent', { 'package.json': '{ "scripts": { "test": "npm run -s unit", "unit": "go test ./..." } }' }],
  ['make --silent check', { Makefile: 'check:\n\t@go test ./...\n' }],
  ['sh ci.sh', { 'ci.sh': 'set -e\ngo test \\\n  ./...\n' }],
])('%s is narrowed inside its script, which is then put back', async (run, files) => {
  expect(await narrowed(run, GO, files)).toBe('test shop/cart -run ^(TestFree)$');
});
