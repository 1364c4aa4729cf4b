import { messageOf } from '../domain/problem.js';
import { excerpt } from '../domain/text.js';
import type { Connection } from './connection.js';
import { CodexError, ConnectionLost } from './errors.js';

const SANDBOX_REMEDY =
  'It needs user namespaces. On an Ubuntu runner, first run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0';

/** A missing key would otherwise show only at the first turn. */
export async function requireCredentials(connection: Connection, keyName: string): Promise<void> {
  const { account, requiresOpenaiAuth } = await connection.call('account/read', {});
  if (account || !requiresOpenaiAuth) return;
  throw new CodexError(
    'codex-credentials',
    `There is no key: ${keyName} is not set`,
    'Set it, or use your own login with "login: true".',
  );
}

/** With a broken sandbox every command fails unseen, and the turn still ends as a success. */
export async function requireSandbox(connection: Connection): Promise<void> {
  const { exitCode, stderr } = await connection
    .call('command/exec', {
      command: process.platform === 'win32' ? ['cmd', '/c', 'exit'] : ['true'],
      sandboxPolicy: { type: 'readOnly' },
    })
    .catch((error: unknown) => {
      if (error instanceof ConnectionLost) throw error;
      return { exitCode: 1, stderr: messageOf(error) };
    });
  if (exitCode !== 0)
    throw new CodexError('codex-sandbox', `The sandbox cannot start: ${excerpt(stderr, 400)}`, SANDBOX_REMEDY);
}

/** Codex goes on without a server that fails to start. Gives the names of the tools. */
export async function requireMcpServers(
  connection: Connection,
  threadId: string,
  names: readonly string[],
): Promise<string[]> {
  const { data } = await connection.call('mcpServerStatus/list', { threadId });
  return names.flatMap((name) => {
    const { tools = {}, toolsError } = data.find((server) => server.name === name) ?? {};
    if (Object.keys(tools).length > 0) return Object.keys(tools);
    const message = `The MCP server "${name}" offers no tool${toolsError ? `: ${excerpt(toolsError, 400)}` : ''}`;
    throw new CodexError('codex-mcp', message, 'Run its command by hand, and correct mcp_servers.');
  });
}
