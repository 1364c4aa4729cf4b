import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { isFile } from '../paths.js';
import type { Workspace } from '../workspace.js';

const IS_WINDOWS = process.platform === 'win32';

/** Where a program is, by its path or on the agent's PATH. On Windows, only `runProcess` can start a batch file. */
export function findProgram(
  name: string,
  { cwd, env }: Pick<Workspace, 'cwd' | 'env'>,
  mayBeBatch = false,
): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (env.PATH ?? '/usr/bin:/bin').split(delimiter);
  const endings = IS_WINDOWS ? ['', '.exe', '.com', '.cmd', '.bat'] : [''];
  const isUsable = (path: string): boolean =>
    canRun(path) || (IS_WINDOWS && mayBeBatch && /\.(?:cmd|bat)$/i.test(path) && isFile(path));
  return folders.flatMap((folder) => endings.map((end) => resolve(cwd, folder, name + end))).find(isUsable);
}

export function canRun(path: string): boolean {
  // Windows has no mode for it, and starts no script without its interpreter.
  if (IS_WINDOWS) return /\.(?:exe|com)$/i.test(path) && isFile(path);
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}
