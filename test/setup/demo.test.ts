import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST, project, tempFolder } from '../support/project.js';

test('a bare copy of dist/ fails the flawed change, passes its fix, and says where they are', async () => {
  const [user, dist] = [project(), join(tempFolder(), 'dist')];
  cpSync(DIST, dist, { recursive: true });
  const { code, stdout } = await user.run(['demo', 'example'], { dist });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^FAIL {2}Fix[\s\S]*^PASS {2}/m);
  expect(stdout).toContain(`The repository is in ${user.path('example')}`);
  expect((await user.run(['gate', '--base', 'main', '--issue', '45'], { cwd: user.path('example') })).code).toBe(0);
});

test('it leaves a folder with files alone', async () => {
  expect(await project({ 'mine/a.txt': 'a' }).run(['demo', 'mine'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not empty'),
  });
});
