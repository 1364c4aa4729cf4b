import type { CodexSettings } from '../domain/codex.js';
import { OPENAI } from '../system/http/chat.js';
import { whyUnreachable } from '../system/http/proxy.js';
import { Child } from '../system/processes/child.js';
import { within } from '../system/time.js';
import type { Workspace } from '../system/workspace.js';
import { type CodexBoundary, CodexError, TESTED_VERSION, WRONG_VERSION } from './errors.js';
import { requireCredentials, requireMcpServers, requireSandbox } from './readiness.js';
import type { Lease } from './shared.js';
import { findCodex } from './transports/stdio.js';

const TIME_TO_TELL_VERSION = 20_000;

/** Each boundary of one Codex, in order. A check gives its evidence, or throws. None asks the model. */
export function codexChecks(
  settings: CodexSettings,
  { client, thread }: Lease,
): [CodexBoundary, () => Promise<string>][] {
  const { supervisor } = client;
  const { workspace, keyName } = supervisor;

  async function credentials(): Promise<string> {
    if ('model_provider' in supervisor.provider) return "the server's own";
    await supervisor.use((connection) => requireCredentials(connection, keyName));
    return 'present, or not needed; only a turn shows whether the model accepts them';
  }

  async function sandbox(): Promise<string> {
    if (settings.sandbox === 'danger-full-access') return 'switched off';
    await supervisor.use(requireSandbox);
    return 'it runs a command';
  }

  async function mcp(): Promise<string> {
    const names = Object.keys(settings.mcp_servers ?? {});
    if (names.length === 0) return 'no servers';
    const { id } = await client.startThread(thread);
    return (await supervisor.use((connection) => requireMcpServers(connection, id, names))).join(', ');
  }

  async function model(): Promise<string> {
    if (settings.url || (settings.login && !settings.base_url)) return 'chosen by Codex';
    const url = new URL(supervisor.baseUrl ?? OPENAI);
    const reason = await whyUnreachable({ url }, workspace.signal);
    if (reason) throw new CodexError('codex-model', reason, 'Check base_url and the proxy.');
    return `${url.host} accepts connections`;
  }

  return [
    [
      'codex-binary',
      async () => (settings.url ? "the server's own" : versionOf(findCodex(settings.bin, workspace), workspace)),
    ],
    ['codex-start-up', () => supervisor.use(async () => (settings.url ? 'connected' : 'the app-server runs'))],
    ['codex-handshake', async () => `it lists ${(await client.listModels()).length} models`],
    ['codex-credentials', credentials],
    ['codex-sandbox', sandbox],
    ['codex-mcp', mcp],
    ['codex-model', model],
  ];
}

async function versionOf(program: string, workspace: Workspace): Promise<string> {
  const child = new Child({ argv: [program, '--version'] }, workspace);
  child.logStdout();
  const ending = await within(TIME_TO_TELL_VERSION, child.ended);
  child.kill();
  const version = ending?.code === 0 ? /\d+\.\d+\.\d+/.exec(String(child.stdout))?.[0] : undefined;
  if (!version)
    throw new CodexError('codex-binary', child.explain(`${program} does not tell its version.`), WRONG_VERSION);
  return `${program} ${version}${version === TESTED_VERSION ? '' : ` (tested: ${TESTED_VERSION})`}`;
}
