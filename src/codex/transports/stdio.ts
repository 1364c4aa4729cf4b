import type { Socket } from 'node:net';
import { Child } from '../../system/processes/child.js';
import { findProgram } from '../../system/processes/find-program.js';
import { readLines } from '../../system/processes/lines.js';
import { within } from '../../system/time.js';
import type { Workspace } from '../../system/workspace.js';
import { CodexError, ConnectionLost, INSTALL_COMMAND } from '../errors.js';
import type { Transport, TransportListener } from './transport.js';

const TIME_TO_EXIT = 2000;

export function findCodex(bin: string | undefined, workspace: Workspace): string {
  const names = bin === undefined ? ['codex', 'node_modules/.bin/codex'] : [bin];
  const found = names.map((name) => findProgram(name, workspace)).find(Boolean);
  if (found) return found;
  const fix = `Run ${INSTALL_COMMAND}, or name the program as "bin".`;
  throw new CodexError('codex-binary', `The program "${bin ?? 'codex'}" cannot be found`, fix);
}

/** Starts an app-server in the workspace's folder and environment. */
export function startProcess(program: string, workspace: Workspace, listener: TransportListener): Transport {
  const child = new Child({ argv: [program, 'app-server'] }, workspace);
  const { stdin, stdout, stdio } = child.process;
  const lose = (cause: string): void => listener.lost(new ConnectionLost(child.explain(cause)));
  if (stdout)
    readLines(stdout, {
      line: (text) => listener.message(text),
      overflow: () => lose('Codex sent a message of over 16 MiB.'),
    });
  void child.ended.then(({ how }) => lose(`The Codex process ${how}.`));
  child.process.unref();
  for (const stream of stdio) (stream as Socket | null)?.unref();
  return {
    send: (text) => void stdin?.write(`${text}\n`),
    async close() {
      // At the end of its input it stores its threads and ends its commands.
      stdin?.end();
      await within(TIME_TO_EXIT, child.ended);
      child.kill();
    },
  };
}
