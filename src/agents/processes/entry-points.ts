import { resolve } from 'node:path';
import { AgentStartError } from '../../domain/agent-errors.js';
import { isFile } from '../../system/paths.js';
import { canRun, findProgram } from '../../system/processes/find-program.js';
import type { Workspace } from '../../system/workspace.js';

/** The absolute path of an adapter's file, which must exist. */
export function adapterPath(file: string, cwd: string): string {
  const path = resolve(cwd, file);
  if (isFile(path)) return path;
  const fix = `Check the path, which is read from ${cwd}.`;
  throw new AgentStartError('adapter', { file, message: 'The adapter is not there: no such file', fix });
}

export function requireProgram(name: string, workspace: Workspace, mayBeBatch = false): void {
  if (findProgram(name, workspace, mayBeBatch)) return;
  const path = resolve(workspace.cwd, name);
  const fix = !isFile(path)
    ? 'Install it, or correct its name. The program and each argument are items of their own in the list.'
    : canRun(path)
      ? `Write it as ./${name}.`
      : 'Make it executable, or put its interpreter first in the list.';
  throw new AgentStartError('adapter', { message: `The agent's program "${name}" cannot be found or run`, fix });
}
