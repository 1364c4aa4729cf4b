import { MAX_REPLY_BYTES } from '../../domain/reply-limit.js';
import type { Workspace } from '../workspace.js';
import { type Ending, endingOf, type Launch, notStarted, spawnOptions, superviseTree } from './launch.js';
import { OutputTail, withLastOutput } from './output-tail.js';

export interface ProcessCall extends Launch {
  input?: string;
  /** Its stdout is no answer, and goes into one log with stderr, in the order in which a terminal would show them. */
  isLog?: boolean;
}

export interface Finished extends Ending {
  /** Missing where it printed more than a reply may hold, and was ended for that. */
  stdout?: string;
  /** The end of stderr, without secrets. */
  log: string;
  /** A cause, followed by the end of its output. */
  explain(cause: string): string;
}

/** Runs a program of the user's until it ends or `signal` is aborted. Nothing that it started outlives it. */
export async function runProcess(call: ProcessCall, signal: AbortSignal, workspace: Workspace): Promise<Finished> {
  const { execa } = await import('execa');
  const {
    argv: [program = '', ...args],
    input,
    isLog,
  } = call;
  // execa's own time-out and clean-up reach only the child itself, and not what that started.
  const subprocess = execa(program, args, {
    ...spawnOptions(call, workspace),
    ...(input === undefined ? { stdin: 'ignore' } : { input }),
    extendEnv: false,
    cleanup: false,
    buffer: false,
    reject: false,
  });
  const end = superviseTree(subprocess);
  const tails = { stderr: new OutputTail(workspace.secrets), stdout: new OutputTail(workspace.secrets) };
  const chunks: Buffer[] = [];
  let size = 0;
  tails.stderr.follow(subprocess.stderr);
  if (isLog) tails.stderr.follow(subprocess.stdout);
  else
    subprocess.stdout.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_REPLY_BYTES) void end();
      else chunks.push(chunk);
    });

  if (signal.aborted) void end();
  signal.addEventListener('abort', end);
  const result = await subprocess;
  await end();
  signal.removeEventListener('abort', end);
  const stdout = size > MAX_REPLY_BYTES ? undefined : Buffer.concat(chunks).toString();
  const ending =
    subprocess.pid === undefined ? notStarted(result) : endingOf(subprocess.exitCode, subprocess.signalCode);
  // A program that is told to stop may still exit with 0, though its work is not done.
  const code = signal.aborted ? undefined : ending.code;
  function explain(cause: string): string {
    tails.stdout.add(stdout ?? '');
    return withLastOutput(cause, tails);
  }
  return { code, how: ending.how, stdout, log: String(tails.stderr), explain };
}
