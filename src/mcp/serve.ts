import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { openRepository } from '../system/git/git.js';
import type { Workspace } from '../system/workspace.js';
import { type Caller, ownerNamed } from './callers.js';
import type { Identify } from './http.js';
import { Jobs } from './jobs.js';
import { Queue } from './queue/queue.js';
import { stateFolderOf } from './records.js';
import { createServer } from './server.js';
import { hasHash, hashOf, Tokens } from './tokens.js';
import type { Service } from './tool.js';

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
  const service = await createService({ config, reportDir }, workspace);
  const stopped = workspace.signal.aborted ? Promise.resolve() : once(workspace.signal, 'abort');
  if (http === undefined) {
    const server = serveStdio(() => createServer(service, ownerNamed(`stdio:${process.pid}`)));
    await Promise.race([stopped, once(process.stdin, 'end')]);
    await server.close();
  } else {
    const callers = [ownerNamed('GREENPROOF_MCP_TOKEN')];
    if (readToken || process.env.GREENPROOF_MCP_READ_TOKEN)
      callers.push({ name: 'GREENPROOF_MCP_READ_TOKEN', scopes: ['read'] });
    const identify = identifier(callers, service, tell);
    tell(`Listening on ${await (await import('./http.js')).listen(service, http === true ? 0 : http, identify)}`);
    await stopped;
  }
  await service.jobs.close();
  await service.queue?.close();
}

/** Scenarios run without git, so the server does too. It then has no named tokens and no queue. */
async function createService(options: CommonOptions, workspace: Workspace): Promise<Service> {
  const repository = await openRepository(workspace.cwd, workspace.env).catch(() => undefined);
  const service = { options, workspace, root: repository?.root ?? workspace.cwd, jobs: new Jobs(workspace) };
  if (!repository) return service;
  const stateFolder = await stateFolderOf(repository);
  const tokens = new Tokens(stateFolder);
  return { ...service, tokens, queue: new Queue({ options, workspace, stateFolder, tokens }) };
}

/** Knows the named tokens, and those of `callers`, each of which is named for its variable. */
function identifier(
  callers: readonly Caller[],
  { workspace, tokens }: Service,
  tell: (line: string) => void,
): Identify {
  const known = callers.map((caller) => ({ caller, hash: hashOf(tokenIn(caller.name, workspace, tell)) }));
  return (token) => {
    const caller = known.find(({ hash }) => hasHash(token, hash))?.caller ?? tokens?.callerOf(token);
    if (caller) workspace.secrets.add(token);
    return caller;
  };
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
