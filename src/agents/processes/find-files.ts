import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { AgentStartError } from '../../domain/agent-errors.js';
import type { Workspace } from '../../system/workspace.js';

const PROGRAM_ENDINGS = process.platform === 'win32' ? ['', '.exe', '.com'] : [''];

/** The absolute path of an adapter's file, which must exist. */
export function adapterPath(file: string, cwd: string): string {
  const path = resolve(cwd, file);
  if (isFile(path)) return path;
  const fix = `Check the path, which is read from ${cwd}.`;
  throw new AgentStartError('adapter', { file, message: 'The adapter is not there: no such file', fix });
}

/** Where a program is, by its path or on the agent's PATH. */
export function findProgram(name: string, { cwd, env }: Pick<Workspace, 'cwd' | 'env'>): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (env.PATH ?? env.Path ?? '/usr/bin:/bin').split(delimiter);
  return folders.flatMap((folder) => PROGRAM_ENDINGS.map((end) => resolve(cwd, folder, name + end))).find(canRun);
}

export function requireProgram(name: string, workspace: Workspace): void {
  if (findProgram(name, workspace)) return;
  const path = resolve(workspace.cwd, name);
  const fix = !isFile(path)
    ? 'Install it, or correct its name. The program and each argument are items of their own in the list.'
    : canRun(path)
      ? `Write it as ./${name}.`
      : 'Make it executable, or put its interpreter first in the list.';
  throw new AgentStartError('adapter', { message: `The agent's program "${name}" cannot be found or run`, fix });
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function canRun(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}
