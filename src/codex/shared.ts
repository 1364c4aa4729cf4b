import type { CodexSettings, CodexThreadSettings } from '../domain/codex.js';
import { mapStrings } from '../domain/json.js';
import type { Observer } from '../domain/observer.js';
import { digest } from '../system/hash.js';
import { expandVariables } from '../system/variables.js';
import type { Workspace } from '../system/workspace.js';
import { Client } from './client.js';
import { Supervisor } from './supervisor.js';

/** One user's share of a client. */
export interface Lease {
  client: Client;
  /** The settings for its threads, with variables filled in. */
  thread: CodexThreadSettings;
  /** The last one to let go ends the process. */
  release(): Promise<void>;
}

type Pool = Map<string, { client: Client; leases: Set<Lease> }>;

const unobserved: Pool = new Map();
const observed = new WeakMap<Observer, Pool>();

/** A client tells and asks the observer of its first user, so two observers cannot share one. */
function poolOf({ observer }: Workspace): Pool {
  if (!observer) return unobserved;
  const pool: Pool = observed.get(observer) ?? new Map();
  observed.set(observer, pool);
  return pool;
}

/** All who use the same configuration at the same time share one process. */
export function leaseCodex(settings: CodexSettings, workspace: Workspace): Lease {
  const { bin, url, token_env, base_url, api_key_env, login, home, retries, ...thread } = settings;
  const server = { bin, url, token_env, base_url, api_key_env, login, home, retries };
  const mcp_servers = mapStrings(thread.mcp_servers, (text) => expandVariables(text, 'mcp_servers', workspace));
  const key = digest([server, workspace.cwd, workspace.env, workspace.logFolder]);
  const shared = poolOf(workspace);
  const entry = shared.get(key) ?? { client: new Client(new Supervisor(server, workspace)), leases: new Set() };
  shared.set(key, entry);
  const lease: Lease = {
    client: entry.client,
    thread: { ...thread, mcp_servers },
    async release() {
      if (!entry.leases.delete(lease) || entry.leases.size > 0) return;
      shared.delete(key);
      await entry.client.close();
    },
  };
  entry.leases.add(lease);
  return lease;
}
