import { cpSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CodexError, ConnectionLost } from '../../codex/errors.js';
import { requireMcpServers } from '../../codex/readiness.js';
import { leaseCodex } from '../../codex/shared.js';
import { toolCallsOf } from '../../codex/tool-calls.js';
import type { Agent, AgentInfo, Conversation, Reply } from '../../domain/agent.js';
import { AgentFault } from '../../domain/agent-errors.js';
import type { CodexAgentSettings } from '../../domain/agent-settings.js';
import type { CodexThread } from '../../domain/codex.js';
import { TOOL_FOLDERS } from '../../system/git/trees.js';
import { makeTempFolder, type TempFolder } from '../../system/temp-folder.js';
import type { Workspace } from '../../system/workspace.js';
import type { AgentContext } from '../context.js';
import { ready, requireOverride } from '../preflight.js';
import { malformed } from '../replies/malformed.js';
import { TurnBudgets } from '../turn-budget.js';

/** Codex, with a thread for each conversation. */
export function codexAgent({ tools: scripted = [], ...settings }: CodexAgentSettings, context: AgentContext): Agent {
  const { workspace } = context;
  const lease = leaseCodex({ ...settings, model: context.runtime.model ?? settings.model }, workspace);
  const { client } = lease;
  const tools = scripted.map(({ result, ...tool }) => ({ ...tool, run: () => result }));
  const options = { ...lease.thread, tools };
  const budgets = new TurnBudgets(context);
  let conversations = 0;

  async function start(): Promise<AgentInfo> {
    const thread = await client.startThread(options);
    const servers = Object.keys(settings.mcp_servers ?? {});
    if (servers.length > 0)
      await client.supervisor.use((connection) => requireMcpServers(connection, thread.id, servers));
    await thread.close();
    const runtime = { provider: 'codex', model: thread.model };
    requireOverride(runtime, context.runtime, { fix: 'Set base_url to use another provider.' });
    return { preflight: ready('Codex has started.'), runtime, adapter: { adapter: 'codex' } };
  }

  function open(): Conversation {
    const isWritable = (settings.sandbox ?? 'read-only') !== 'read-only';
    let scratch: TempFolder | undefined;
    let thread: CodexThread | undefined;
    async function runTurn(text: string, signal: AbortSignal): Promise<Reply> {
      const since = performance.now();
      if (isWritable) scratch ??= scratchCopy(workspace);
      const cwd = scratch?.path ?? workspace.cwd;
      thread ??= await client.startThread({ ...options, cwd });
      const waited_ms = performance.now() - since;
      const { text: reply, items, usage, status } = await thread.run(text, { signal });
      if (reply === '' || status !== 'completed')
        throw malformed(`Codex ended the turn without an answer (${status}).`);
      return { reply, tool_calls: toolCallsOf(items, cwd), usage, waited_ms };
    }
    conversations++;
    return {
      send: ({ text }) =>
        budgets.run(({ signal }) => runTurn(text, signal).catch((error) => asFault(error, conversations > 1))),
      async end() {
        conversations--;
        await thread?.close();
        scratch?.remove();
      },
    };
  }

  return {
    start,
    open,
    async close() {
      budgets.close();
      await lease.release();
    },
  };
}

function asFault(error: unknown, shared: boolean): never {
  if (error instanceof ConnectionLost) throw new AgentFault('crash', error.message, { shared, cause: error });
  throw error instanceof CodexError ? new AgentFault('network', error.message) : error;
}

/** Installed packages are linked, which the sandbox can read and not write. */
function scratchCopy({ cwd, logFolder }: Workspace): TempFolder {
  const scratch = makeTempFolder();
  const filter = (from: string, to: string): boolean => {
    const isInstalled = TOOL_FOLDERS.includes(basename(from));
    if (isInstalled) symlinkSync(from, to, 'junction');
    return !isInstalled && from !== join(cwd, '.git') && from !== logFolder;
  };
  cpSync(cwd, scratch.path, { recursive: true, verbatimSymlinks: true, filter });
  return scratch;
}
