import { realpathSync } from 'node:fs';
import type { Observer } from '../domain/observer.js';
import { BlockedError, type Problem } from '../domain/problem.js';
import type { Progress } from '../domain/progress.js';
import { type Environment, environmentForUserCode } from './environment.js';
import { Secrets } from './secrets.js';

/** Where work is done, and all that it may know of the process around it. */
export interface Workspace {
  /** The folder that the config's paths are relative to. */
  cwd: string;
  /** The environment for child processes, already without the host's token. */
  env: Environment;
  secrets: Secrets;
  /** Aborted on Ctrl-C or SIGTERM. */
  signal: AbortSignal;
  progress: Progress;
  /** Only where a person follows the work, as in the console. */
  observer?: Observer;
  /** Where long-lived tools keep their logs: the report folder, once it is known. */
  logFolder?: string;
  cache?: CacheSettings;
}

/** Where lists of tests are kept between runs, and the secret that signs them. */
export interface CacheSettings {
  folder?: string;
  key?: string;
}

export function createWorkspace(cwd: string, env: Environment, signal: AbortSignal, progress: Progress): Workspace {
  const cache = { folder: env.GREENPROOF_CACHE_DIR, key: env.GREENPROOF_CACHE_KEY };
  return { cache, cwd: realFolder(cwd), env: environmentForUserCode(env), secrets: new Secrets(env), signal, progress };
}

export const INTERRUPTED: Problem = { message: 'The run was interrupted', fix: 'Run it again.' };

/** Ends the work at a safe point once it was interrupted. */
export function stopIfInterrupted({ signal }: Workspace): void {
  if (signal.aborted) throw new BlockedError(INTERRUPTED);
}

function realFolder(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (cause) {
    throw new BlockedError({ file: path, message: 'No such folder', fix: 'Check the working directory.' }, { cause });
  }
}
