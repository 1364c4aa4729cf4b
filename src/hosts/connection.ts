import { BlockedError } from '../domain/problem.js';
import type { Environment } from '../system/environment.js';
import type { Connection, Host } from './host.js';

/** A token of one kind of host must not go to the other. Forgejo's runner sets GITHUB_TOKEN too. */
const TOKEN_VARIABLES: Record<Connection['kind'], string[]> = {
  github: ['GREENPROOF_TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN'],
  forgejo: ['GREENPROOF_TOKEN', 'FORGEJO_TOKEN', 'GITEA_TOKEN', 'GITHUB_TOKEN'],
};
const REPOSITORY = /^[\w.-]+\/(?!\.{1,2}$)[\w.-]+$/;

/** The host that the variables describe. `remote` is the address of git's origin, for a CI system that sets none. */
export function readConnection(env: Environment, given: { token?: string; remote?: string }): Connection {
  if (!given.token && !hasToken(env)) throw noToken('github');
  const { host: remoteHost, path: remotePath } = addressOf(given.remote);
  const repository = env.GITHUB_REPOSITORY || remotePath;
  if (!repository || !REPOSITORY.test(repository)) {
    throw new BlockedError({ message: 'The repository cannot be told', fix: 'Set GITHUB_REPOSITORY to owner/name.' });
  }
  // The token must not go to github.com unless that is where the repository is.
  const isGitHubCom = env.GITHUB_SERVER_URL
    ? urlOf(env, 'GITHUB_SERVER_URL') === 'https://github.com'
    : (remoteHost ?? 'github.com') === 'github.com';
  const apiUrl = urlOf(env, 'GITHUB_API_URL') ?? (isGitHubCom ? 'https://api.github.com' : undefined);
  if (!apiUrl)
    throw new BlockedError({
      message: "The host's API cannot be told",
      fix: 'Set GITHUB_API_URL: it ends in /api/v3 on Enterprise Server, and in /api/v1 on Forgejo.',
    });

  const isForgejo = env.FORGEJO_ACTIONS === 'true' || env.GITEA_ACTIONS === 'true' || apiUrl.endsWith('/api/v1');
  const serverUrl = urlOf(env, 'GITHUB_SERVER_URL') ?? apiUrl.replace(/\/api\/v\d$/, '').replace('//api.', '//');
  const graphqlUrl = isForgejo
    ? undefined
    : (urlOf(env, 'GITHUB_GRAPHQL_URL') ?? `${apiUrl.replace(/\/v3$/, '')}/graphql`);
  const kind = isForgejo ? 'forgejo' : 'github';
  const token = given.token || TOKEN_VARIABLES[kind].map((name) => env[name]).find(Boolean);
  if (!token) throw noToken(kind);
  return { kind, repository, token, serverUrl, apiUrl, graphqlUrl };
}

/** The host and the `owner/name` in the address of a git remote. A folder has neither. */
export function addressOf(remote = ''): { host?: string; path?: string } {
  const [, host, path] =
    /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  return { host, path };
}

function noToken(kind: Connection['kind']): BlockedError {
  const fix = `Set ${kind.toUpperCase()}_TOKEN; in a workflow, leave the github-token input at its default.`;
  return new BlockedError({ message: 'There is no token for the host', fix });
}

/** Once `cancelled` is aborted, a request is tried once and briefly. */
export async function connect(connection: Connection, cancelled: AbortSignal): Promise<Host> {
  if (connection.kind === 'forgejo') return new (await import('./forgejo/forgejo.js')).Forgejo(connection, cancelled);
  return new (await import('./github/github.js')).GitHub(connection, cancelled);
}

function urlOf(env: Environment, name: string): string | undefined {
  const value = env[name]?.replace(/\/+$/, '');
  if (!value) return undefined;
  if (/^https?:\/\//.test(value) && URL.canParse(value)) return value;
  throw new BlockedError({ message: `${name} is not a URL`, fix: 'Start it with https://.' });
}

export function hasToken(env: Environment): boolean {
  return Object.values(TOKEN_VARIABLES)
    .flat()
    .some((name) => env[name]);
}
