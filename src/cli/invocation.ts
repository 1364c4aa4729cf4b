import { EXIT } from '../domain/exit-codes.js';
import { problemsOf } from '../domain/problem.js';
import { progressAsLines } from '../reports/progress-lines.js';
import { abortOnTermination } from '../system/signals.js';
import { createWorkspace, type Workspace } from '../system/workspace.js';
import { progressBar } from './progress-bar.js';
import { Terminal } from './terminal.js';

/** What a command works with. */
export interface Invocation {
  workspace: Workspace;
  terminal: Terminal;
  /** A person is there to answer a question. */
  interactive: boolean;
  /** Takes the progress display away, before a result is printed. */
  endProgress(): void;
}

/** Runs one command, and turns whatever it throws into a message and BLOCKED. */
export async function invoke(json: boolean, command: (invocation: Invocation) => Promise<number>): Promise<void> {
  const { env, stdin, stderr } = process;
  const terminal = new Terminal(json, env);
  const isLive = stderr.isTTY && !env.CI && env.TERM !== 'dumb';
  const bar = isLive ? progressBar(stderr) : undefined;
  const progress = bar?.progress ?? progressAsLines((line) => terminal.remark(line));
  const workspace = createWorkspace(process.cwd(), env, abortOnTermination(), progress);
  const endProgress = (): void => bar?.clear();
  try {
    process.exitCode = await command({ workspace, terminal, interactive: isLive && stdin.isTTY, endProgress });
  } catch (thrown) {
    const problems = workspace.secrets.redactAll(problemsOf(thrown));
    endProgress();
    terminal.problems(problems);
    terminal.result({ verdict: 'BLOCKED', problems });
    process.exitCode = EXIT.BLOCKED;
  }
}
