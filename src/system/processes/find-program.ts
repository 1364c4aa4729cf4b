import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { isFile } from '../paths.js';
import type { Workspace } from '../workspace.js';

const PROGRAM_ENDINGS = process.platform === 'win32' ? ['', '.exe', '.com'] : [''];

/** Where a program is, by its path or on the agent's PATH. */
export function findProgram(name: string, { cwd, env }: Pick<Workspace, 'cwd' | 'env'>): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (env.PATH ?? env.Path ?? '/usr/bin:/bin').split(delimiter);
  return folders.flatMap((folder) => PROGRAM_ENDINGS.map((end) => resolve(cwd, folder, name + end))).find(canRun);
}

export function canRun(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}
