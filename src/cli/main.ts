import { CommanderError } from 'commander';
import { EXIT } from '../domain/exit-codes.js';
import { codeOf, messageOf } from '../domain/problem.js';
import { createProgram } from './program.js';
import { Terminal } from './terminal.js';

export async function main(args: readonly string[]): Promise<void> {
  // Until a command says otherwise: a process that ends early must not look like a pass.
  process.exitCode = EXIT.BLOCKED;
  const terminal = new Terminal(args.includes('--json'), process.env);
  const giveUp = (thrown: unknown): never => {
    terminal.remark(`Greenproof stopped on an unexpected error: ${messageOf(thrown)}`);
    process.exit(EXIT.BLOCKED);
  };
  process.on('uncaughtException', giveUp);
  // A reader such as `head` may close the pipe early, which changes nothing about the result.
  for (const stream of [process.stdout, process.stderr])
    stream.on('error', (error) => codeOf(error) === 'EPIPE' || giveUp(error));
  try {
    await createProgram().parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) giveUp(thrown);
    else if (thrown.exitCode === 0) process.exitCode = 0;
    else terminal.result({ verdict: 'BLOCKED', problems: [{ message: thrown.message }] });
  }
}
