import { resolve } from 'node:path';
import { SilentTurn } from '../codex/errors.js';
import { leaseCodex } from '../codex/shared.js';
import type { CodexSettings } from '../domain/codex.js';
import { BlockedError } from '../domain/problem.js';
import type { Coder, CoderSettings } from '../domain/repair.js';
import { shellWord } from '../domain/text.js';
import { findProgram } from '../system/processes/find-program.js';
import type { Workspace } from '../system/workspace.js';
import { runProgram } from './program.js';

/** `inside` gives the workspace of the scratch checkout in use, whose paths do not lead into the user's tree. */
export function createCoder(
  { codex, command = [] }: CoderSettings,
  workspace: Workspace,
  inside: () => Workspace,
): Coder {
  if (codex) return codexCoder(codex, workspace);
  const [program = '', ...rest] = command;
  return {
    command: command.map(shellWord).join(' '),
    async work(prompt, _folder, signal) {
      const scratch = inside();
      // It may be among the files that git ignores, and that a checkout therefore lacks.
      const found = findProgram(program, scratch, true) ?? findProgram(program, workspace, true);
      if (!found)
        throw new BlockedError({
          message: `The coder "${program}" cannot be found or run`,
          fix: 'Correct repair.coder.command.',
        });
      const { stdout, stderr } = await runProgram([resolve(found), ...rest], prompt, signal, scratch);
      return { message: stdout, log: `${stdout}\n${stderr}`, tokens: 0 };
    },
    close: async () => {},
  };
}

function codexCoder(settings: CodexSettings, workspace: Workspace): Coder {
  const lease = leaseCodex({ ...settings, sandbox: settings.sandbox ?? 'workspace-write' }, workspace);
  const { model = 'its default', sandbox } = lease.thread;
  return {
    command: `${settings.url ?? `${shellWord(settings.bin ?? 'codex')} app-server`} # one turn; model: ${model}, sandbox: ${sandbox}`,
    async work(prompt, cwd, signal) {
      const thread = await lease.client.startThread({ ...lease.thread, cwd });
      const done = { message: '', log: '', tokens: 0 };
      try {
        for await (const step of thread.stream(prompt, { signal })) {
          if (step.type === 'item' || step.type === 'approval') done.log += `${JSON.stringify(step)}\n`;
          if (step.type === 'approval' && step.method.endsWith('UserInput'))
            return { ...done, message: `QUESTION: ${step.subject}` };
          if (step.type === 'completed')
            return { ...done, message: step.result.text, tokens: step.result.usage?.total_tokens ?? 0 };
        }
        return done;
      } catch (error) {
        // A silent turn is this attempt's failure. Any other would recur.
        throw error instanceof SilentTurn ? new Error(error.message) : error;
      } finally {
        await thread.close();
      }
    },
    close: () => lease.release(),
  };
}
