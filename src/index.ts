import type { CodexClient, CodexServerSettings } from './domain/codex.js';
import { createWorkspace, type Workspace } from './system/workspace.js';

export type * from './domain/codex.js';

/** Runs the command line with these arguments, and sets the process's exit code. `dist/cli.js` calls it. */
export async function runCli(args: readonly string[] = process.argv.slice(2)): Promise<void> {
  await (await import('./cli/main.js')).main(args);
}

/** Runs the GitHub Action from the runner's environment, and sets the exit code. `dist/action.js` calls it. */
export async function runAction(): Promise<void> {
  await (await import('./action/main.js')).main();
}

/** A client of Codex's app-server. It starts or connects on first use; close it when you are done. */
export async function createCodexClient(
  options: CodexServerSettings & Surroundings & { logFolder?: string } = {},
): Promise<CodexClient> {
  const [{ Client }, { Supervisor }] = await Promise.all([
    import('./codex/client.js'),
    import('./codex/supervisor.js'),
  ]);
  return new Client(new Supervisor(options, { ...workspaceOf(options), logFolder: options.logFolder }));
}

/** Where a function of the library works. */
export interface Surroundings {
  /** Default: the process's working directory. */
  cwd?: string;
  /** Default: the process's environment. */
  env?: Record<string, string | undefined>;
  /** Stops the work, and ends what it started. */
  signal?: AbortSignal;
}

function workspaceOf({
  cwd = process.cwd(),
  env = process.env,
  signal = new AbortController().signal,
}: Surroundings): Workspace {
  return createWorkspace(cwd, env, signal, () => {});
}
