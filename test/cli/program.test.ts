import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { harness, one, turn } from '../support/harness.js';
import { project, ROOT } from '../support/project.js';

test('help has examples, a mistyped command gets a suggestion, and --version is that of the package', async () => {
  const app = project();
  expect((await app.run(['gate', '--help'])).stdout).toContain('Examples:\n  greenproof gate');
  expect(await app.run(['gaet'])).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean gate?') });
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(await app.run(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test('--watch runs again after an edit', async () => {
  const app = harness([one('a', turn('a'))]);
  const { child, finished } = app.start(['run', '--watch']);
  let waits = 0;
  child.stderr.on('data', (text) => {
    if (text.includes('Waiting') && ++waits === 1) app.write({ 'scenarios/suite.json': one('b', turn('a', 'b')) });
  });
  await vi.waitUntil(() => waits === 2, { timeout: 60_000 });
  child.kill('SIGINT');
  expect(await finished).toMatchObject({ code: 1, stdout: expect.stringMatching(/\[PASS\] a[\s\S]*\[FAIL\] b/) });
});
