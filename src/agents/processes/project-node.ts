import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { canRun, findProgram } from '../../system/processes/find-program.js';
import type { Workspace } from '../../system/workspace.js';

/** The oldest Node on which the host of a `module` adapter runs. */
const OLDEST_MAJOR = 18;
const TIME_TO_ANSWER = 20_000;

/** By the program on PATH, and not by the folder, so that the base's checkout gets the same Node as the head. */
const resolved = new Map<string, string>();

/**
 * The Node on the project's PATH, for which its native modules were built. An action runs on another: the runner's own.
 * That one stands in where PATH has none that the host can use.
 */
export function projectNode(workspace: Workspace): string {
  const found = findProgram('node', workspace);
  if (found === undefined) return process.execPath;
  const node = resolved.get(found) ?? nodeBehind(found, workspace) ?? process.execPath;
  resolved.set(found, node);
  return node;
}

/** A version manager puts a shim on PATH, which chooses by the folder and may not pass the host's pipe on. */
function nodeBehind(program: string, { cwd, env }: Workspace): string | undefined {
  if (realpathSync(program) === realpathSync(process.execPath)) return process.execPath;
  const { stdout } = spawnSync(program, ['-p', "process.version + ' ' + process.execPath"], {
    cwd,
    // What this variable loads is the user's code, which is not to run before the adapter does.
    env: { ...env, NODE_OPTIONS: '' },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: TIME_TO_ANSWER,
    windowsHide: true,
  });
  const [, major, path] = /^v(\d+)\.\S+ (.+)$/m.exec(stdout ?? '') ?? [];
  return path !== undefined && Number(major) >= OLDEST_MAJOR && canRun(path) ? path : undefined;
}
