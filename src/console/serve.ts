import { once } from 'node:events';
import type { CommonOptions } from '../domain/options.js';
import type { Workspace } from '../system/workspace.js';
import { Connections } from './connections.js';
import type { ChangeFlags } from './context.js';
import { listen } from './server.js';
import { Session } from './session.js';

/** The flags of `console`. */
export interface ConsoleOptions extends CommonOptions, ChangeFlags {
  port?: number;
}

/** Serves the page until the process is stopped. `tell` is given the secret link. */
export async function serveConsole(
  { port = 0, base, issue, config, reportDir }: ConsoleOptions,
  workspace: Workspace,
  tell: (url: string) => void,
): Promise<void> {
  const session = new Session({ config, reportDir }, { base, issue }, workspace);
  await session.readProject();
  const connections = new Connections(session.board, (command) => session.carryOut(command));
  const server = await listen(port, workspace.secrets, (socket) => connections.add(socket));
  tell(server.url);
  if (!workspace.signal.aborted) await once(workspace.signal, 'abort');
  server.close();
  await connections.settled();
  await session.close();
}
