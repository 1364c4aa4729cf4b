import { dirname } from 'node:path';
import type { CodexServerSettings, CodexThreadOptions } from '../domain/codex.js';
import type { JsonObject } from '../domain/json.js';

const DEFAULT_RETRIES = 2;

const FEATURES_OFF = [
  'api_key_cyber_access_programs',
  'api_key_model_discovery',
  'apps',
  'daemon_auto_start',
  'daemon_updates',
  'multi_agent',
  'plugins',
  'remote_plugin',
  'shell_snapshot',
  'skill_mcp_dependency_install',
  'system_proxy_fallback',
  'tool_suggest',
  // It would wait for ever on a refused connection.
  'unbounded_connection_retries',
];
const features = Object.fromEntries(FEATURES_OFF.map((name) => [name, false]));

/** The config of a process that this client starts: it talks to the model, and to nothing else. */
export function processConfig({ login }: CodexServerSettings, baseUrl: string | undefined): JsonObject {
  return {
    check_for_update_on_startup: false,
    // A key then stays in memory, where the model's shell cannot read it.
    cli_auth_credentials_store: login ? 'file' : 'ephemeral',
    mcp_oauth_credentials_store: 'file',
    ...(baseUrl && !login && { chatgpt_base_url: new URL('/backend', baseUrl).href }),
    analytics: { enabled: false },
    feedback: { enabled: false },
    otel: { exporter: 'none', trace_exporter: 'none', metrics_exporter: 'none' },
    shell_environment_policy: { inherit: 'core' },
    features,
  };
}

/** `auth` says where the provider's key comes from. */
export function providerConfig(base_url: string, auth: JsonObject, retries: number = DEFAULT_RETRIES): JsonObject {
  const provider = { name: 'Greenproof', base_url, request_max_retries: retries, stream_max_retries: retries, ...auth };
  return { model_provider: 'greenproof', model_providers: { greenproof: provider } };
}

/** Goes with each thread, so that it also holds on a server that someone else configured. */
export function threadConfig(cwd: string, skills: readonly string[], options: CodexThreadOptions): JsonObject {
  return {
    // Otherwise a writable sandbox trusts the repository, and runs the commands in its .codex/config.toml.
    projects: Object.fromEntries(foldersFrom(cwd).map((folder) => [folder, { trust_level: 'untrusted' }])),
    project_doc_max_bytes: 0,
    // A login shell would read the user's profile, and the secrets that it exports.
    allow_login_shell: false,
    // A skill that is merely not listed is still loaded when a prompt holds `$its-name`.
    skills: { include_instructions: false, config: skills.map((path) => ({ path, enabled: false })) },
    shell_environment_policy: { inherit: 'core' },
    sandbox_workspace_write: { exclude_slash_tmp: true, network_access: options.network ?? false },
    web_search: 'disabled',
    agents: { enabled: false },
    features,
    ...(options.effort && { model_reasoning_effort: options.effort }),
    ...(options.mcp_servers && { mcp_servers: options.mcp_servers }),
  };
}

function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}
