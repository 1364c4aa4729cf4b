import type { Progress } from '../domain/progress.js';
import type { Environment } from './environment.js';
import type { Secrets } from './secrets.js';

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
}
