import type { ChildProcess } from 'node:child_process';
import { codeOf, messageOf } from '../../domain/problem.js';
import { atExit } from '../at-exit.js';
import type { Environment } from '../environment.js';
import type { Workspace } from '../workspace.js';
import { guardGroup } from './orphan-guard.js';
import { endTree, killTree, OWN_GROUP } from './tree.js';

// A process that escaped the tree may hold the pipes open for ever.
const WAIT_FOR_PIPES = 500;

// Whatever the locale, Python then speaks UTF-8, holds back no output, and leaves no __pycache__ in the user's tree.
const PYTHON_SETTINGS = {
  PYTHONUTF8: '1',
  PYTHONIOENCODING: 'utf-8',
  PYTHONUNBUFFERED: '1',
  PYTHONDONTWRITEBYTECODE: '1',
};

export interface Launch {
  argv: readonly string[];
  /** Added to the workspace's environment. */
  env?: Record<string, string>;
  /** `argv` is one shell command. */
  shell?: boolean;
}

export interface Ending {
  /** Missing where it was killed or never ran. */
  code?: number;
  /** Completes "The process ...". */
  how: string;
}

/** The options with which any process of the user's is started. */
export function spawnOptions(
  { env, shell }: Launch,
  workspace: Workspace,
): { cwd: string; env: Environment; detached: boolean; windowsHide: true; shell?: boolean } {
  return {
    cwd: workspace.cwd,
    env: { ...workspace.env, ...PYTHON_SETTINGS, ...env },
    detached: OWN_GROUP,
    windowsHide: true,
    shell,
  };
}

/** Sees to it that nothing which `child` started outlives it, or this process. Gives the function that ends them all. */
export function superviseTree(child: Pick<ChildProcess, 'pid' | 'exitCode' | 'stdio' | 'on'>): () => Promise<void> {
  const { pid } = child;
  if (pid === undefined) return async () => {};
  const releases = [atExit(() => killTree(pid)), guardGroup(pid)];
  let ending: Promise<void> | undefined;
  async function end(id: number): Promise<void> {
    // Without a group, what it started cannot be found once it has ended.
    if (OWN_GROUP || child.exitCode === null) await endTree(id);
    for (const release of releases) release();
  }
  const endOnce = (): Promise<void> => {
    // Only once: afterwards the id may belong to another process.
    ending ??= end(pid);
    return ending;
  };
  child.on('exit', async () => {
    await endOnce();
    setTimeout(() => {
      for (const stream of child.stdio) stream?.destroy();
    }, WAIT_FOR_PIPES).unref();
  });
  return endOnce;
}

export function endingOf(code: number | null | undefined, signal: string | null | undefined): Ending {
  return typeof code === 'number' ? { code, how: `exited with code ${code}` } : { how: `was killed by ${signal}` };
}

export function notStarted(error: unknown): Ending {
  return { how: `could not be started (${codeOf(error) ?? messageOf(error)})` };
}
