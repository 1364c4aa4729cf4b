import { MAX_REPLY_BYTES, REPLY_TOO_LARGE } from '../domain/reply-limit.js';
import { Child, type Launch } from '../system/processes/child.js';
import type { Workspace } from '../system/workspace.js';

/** Runs a program with `input` on its stdin, and gives its stdout and the end of its stderr. Throws unless it exits with 0. */
export async function runProgram(
  launch: Launch,
  input: string,
  signal: AbortSignal,
  workspace: Workspace,
): Promise<{ stdout: string; stderr: string }> {
  signal.throwIfAborted();
  const child = new Child(launch, workspace);
  const kill = (): void => child.kill();
  signal.addEventListener('abort', kill);
  child.process.stdin?.end(input);
  const output = await child.readStdout(MAX_REPLY_BYTES);
  const { code, how } = await child.ended;
  signal.removeEventListener('abort', kill);
  if (output === undefined) throw new Error(REPLY_TOO_LARGE);
  if (code === 0) return { stdout: output, stderr: String(child.stderr) };
  child.stdout.add(output);
  throw new Error(child.explain(`${launch.argv[0]} ${how}.`));
}
