import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../support/project.js';

/** With the programs that `set-up.sh` installs. */
export const TOOLS_PATH = [join(ROOT, 'test/action/.tools/bin'), process.env.PATH].join(delimiter);

/** Skips the test where a program is missing, unless the run asks for all of them. */
export function requireTool(name, skip) {
  if (spawnSync(name, ['--version'], { env: { PATH: TOOLS_PATH }, stdio: 'ignore' }).status === 0) return;
  expect(process.env.GREENPROOF_ALL_RUNNERS, `${name} is not installed`).toBeUndefined();
  skip(`${name} is not installed`);
}
