import { stripVTControlCharacters } from 'node:util';
import type { ShellResult } from '../../domain/verification.js';
import { formatLimit } from '../time.js';
import { stopIfInterrupted, type Workspace } from '../workspace.js';
import { runProcess } from './run.js';

/** Runs one of the user's shell commands to its end or its deadline. Nothing that it started outlives it. */
export async function runShell(command: string, timeout: number, workspace: Workspace): Promise<ShellResult> {
  stopIfInterrupted(workspace);
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, timeout);
  workspace.signal.addEventListener('abort', stop);
  const finished = await runProcess(
    { argv: [command], shell: true, isLog: true },
    controller.signal,
    workspace,
  ).finally(() => {
    clearTimeout(timer);
    workspace.signal.removeEventListener('abort', stop);
  });
  stopIfInterrupted(workspace);
  const output = stripVTControlCharacters(finished.log);
  if (controller.signal.aborted) return { how: `did not end within ${formatLimit(timeout)}`, output };
  return { code: finished.code, how: finished.how, output };
}
