import { REPLY_TOO_LARGE } from '../domain/reply-limit.js';
import { runProcess } from '../system/processes/run.js';
import type { Workspace } from '../system/workspace.js';

/** Runs a program with `input` on its stdin, and gives its stdout and the end of its stderr. Throws unless it exits with 0. */
export async function runProgram(
  argv: readonly string[],
  input: string,
  signal: AbortSignal,
  workspace: Workspace,
): Promise<{ stdout: string; stderr: string }> {
  signal.throwIfAborted();
  const { code, how, stdout, log, explain } = await runProcess({ argv, input }, signal, workspace);
  if (stdout === undefined) throw new Error(REPLY_TOO_LARGE);
  if (code !== 0) throw new Error(explain(`${argv[0]} ${how}.`));
  return { stdout, stderr: log };
}
