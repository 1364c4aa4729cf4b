import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { isFile } from '../paths.js';
import type { Workspace } from '../workspace.js';

const IS_WINDOWS = process.platform === 'win32';

/** Where a program is, by its path or on the agent's PATH. */
export function findProgram(name: string, { cwd, env }: Pick<Workspace, 'cwd' | 'env'>): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (env.PATH ?? '/usr/bin:/bin').split(delimiter);
  const endings = IS_WINDOWS ? ['', '.exe', '.com'] : [''];
  return folders.flatMap((folder) => endings.map((end) => resolve(cwd, folder, name + end))).find(canRun);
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
