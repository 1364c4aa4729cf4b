import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { openRepository } from '../system/git/git.js';
import type { Workspace } from '../system/workspace.js';
import { Jobs } from './jobs.js';
import { createServer } from './server.js';
import type { Service } from './tools.js';

const MIN_TOKEN_LENGTH = 16;

export interface McpOptions extends CommonOptions {
  /** A port, or `true` for a free one. */
  http?: number | true;
  readToken?: boolean;
}

/** Serves until the client goes, or the run is stopped. `tell` speaks to the person who started it. */
export async function serveMcp(
  { http, readToken, config, reportDir }: McpOptions,
  workspace: Workspace,
  tell: (line: string) => void,
): Promise<void> {
  const { root = workspace.cwd } = (await openRepository(workspace.cwd, workspace.env).catch(() => undefined)) ?? {};
  const service: Service = { options: { config, reportDir }, workspace, root, jobs: new Jobs(workspace) };
  const stopped = workspace.signal.aborted ? Promise.resolve() : once(workspace.signal, 'abort');
  if (http === undefined) {
    const server = createServer(service, 'full');
    await server.connect(new StdioServerTransport());
    await Promise.race([stopped, once(process.stdin, 'end')]);
    await server.close();
  } else {
    const full = tokenIn('GREENPROOF_MCP_TOKEN', workspace, tell);
    const read =
      readToken || process.env.GREENPROOF_MCP_READ_TOKEN
        ? tokenIn('GREENPROOF_MCP_READ_TOKEN', workspace, tell)
        : undefined;
    tell(`Listening on ${await (await import('./http.js')).listen(service, http === true ? 0 : http, { full, read })}`);
    await stopped;
  }
  await service.jobs.close();
}

/** The variable's value; else a new token, which is shown once. */
function tokenIn(name: string, { secrets }: Workspace, tell: (line: string) => void): string {
  const given = process.env[name];
  const token = given || randomBytes(24).toString('base64url');
  if (token.length < MIN_TOKEN_LENGTH)
    throw new BlockedError({ message: `${name} is too short`, fix: `Give it ${MIN_TOKEN_LENGTH} characters or more.` });
  if (!given) tell(`${name}=${token}`);
  secrets.add(token);
  return token;
}
