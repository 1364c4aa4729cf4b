import { stripVTControlCharacters } from 'node:util';
import type { ShellResult } from '../../domain/verification.js';
import { formatLimit } from '../time.js';
import { stopIfInterrupted, type Workspace } from '../workspace.js';
import { Child } from './child.js';

/** Runs one of the user's shell commands to its end or its deadline. Nothing that it started outlives it. */
export async function runShell(command: string, timeout: number, workspace: Workspace): Promise<ShellResult> {
  stopIfInterrupted(workspace);
  const child = new Child({ argv: [command], shell: true, stdio: ['ignore', 'pipe', 'pipe'] }, workspace);
  // One log of both streams, in the order in which a terminal would show them.
  child.process.stdout?.setEncoding('utf8').on('data', (text: string) => child.stderr.add(text));
  let isLate = false;
  const kill = (): void => child.kill();
  const timer = setTimeout(() => {
    isLate = true;
    kill();
  }, timeout);
  workspace.signal.addEventListener('abort', kill);
  const ending = await child.ended;
  clearTimeout(timer);
  workspace.signal.removeEventListener('abort', kill);
  stopIfInterrupted(workspace);
  const output = stripVTControlCharacters(String(child.stderr));
  return isLate ? { how: `did not end within ${formatLimit(timeout)}`, output } : { ...ending, output };
}
