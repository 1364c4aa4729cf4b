import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { agentProject, runAgent, saying } from '../support/agents.js';
import { call, KEY, listeningCodex, MCP_SERVER, patch, say, scriptedResponses, shell } from '../support/codex.js';
import { project } from '../support/project.js';

const ACTIONS = {
  shell: () => shell('echo "it\'s" $((1+1))'),
  patch: () => patch('*** Add File: new.txt\n+made'),
  read: () => shell('cat new.txt'),
  mcp: () => call('lookup', { id: 'A-1' }, { namespace: 'mcp__shop' }),
  dynamic: () => call('price', { id: 1 }),
  escalate: () => shell('echo out', { sandbox_permissions: 'require_escalated', justification: 'please' }),
  search: () => [
    { type: 'web_search_call', id: 'ws', status: 'completed', action: { type: 'search', query: 'q' } },
    say('found'),
  ],
};

test.each(['stdio', 'websocket'])('a conversation over %s, with every kind of call', async (transport) => {
  const model = await scriptedResponses((text, outputs) => (outputs.length === 0 ? ACTIONS[text]() : say('done')));
  const { settings, env } = transport === 'stdio' ? model : await listeningCodex(model);
  const mcp_servers = {
    shop: { command: process.execPath, args: [project({ 'mcp.mjs': MCP_SERVER }).path('mcp.mjs')] },
  };
  const codex = {
    ...settings,
    sandbox: 'workspace-write',
    approval_policy: 'on-request',
    mcp_servers,
    tools: [{ name: 'price', result: 5 }],
  };
  const { code, turns, app, stdout, stderr } = await runAgent({ codex }, [saying(...Object.keys(ACTIONS))], {
    env: { OPENAI_API_KEY: KEY, ...env },
  });
  expect(code, stdout + stderr).toBe(3);
  expect(turns.map(({ tool_traces }) => tool_traces)).toMatchObject([
    [{ tool_name: 'exec_command', arguments: { cmd: 'echo "it\'s" $((1+1))' }, raw_result: "it's 2\n" }],
    [{ tool_name: 'apply_patch', arguments: { paths: ['new.txt'] }, status: 'ok' }],
    [{ raw_result: 'made\n' }],
    [{ tool_name: 'lookup', arguments: { id: 'A-1' }, raw_result: 'shipped' }],
    [{ tool_name: 'price', raw_result: '5' }],
    [{ tool_name: 'exec_command', error: 'declined' }],
    [{ tool_name: 'web_search', arguments: { query: 'q' } }],
  ]);
  expect(app.exists('new.txt')).toBe(false);
  expect(app.read('artifacts/reports/codex.jsonl')).toMatch(/"operation":"approval".*"granted":false/);
});

/** A peer for what the real binary cannot be made to do here: its sandbox fails, amid noise. */
const BROKEN_SANDBOX = `#!/usr/bin/env node
if (process.argv[2] === '--version') console.log('codex-cli 9.9.9');
else require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { id } = JSON.parse(line);
  console.log('not json\\n' + JSON.stringify({ method: 'new/thing' }) + '\\n' + JSON.stringify({ id, method: 'new/question' }).repeat(id === 1));
  const result = { userAgent: 'x', data: [], requiresOpenaiAuth: false, exitCode: 1, stderr: 'bwrap: Failed RTM_NEWADDR', more: 1 };
  if (id && line.includes('"method"')) console.log(JSON.stringify({ id, result }));
});`;

test.each([
  ['codex-binary', { bin: 'no-such-codex' }, /cannot be found/],
  ['codex-credentials', { api_key_env: 'UNSET_KEY' }, /UNSET_KEY is not set/],
  ['codex-sandbox', { bin: './peer.cjs' }, /RTM_NEWADDR[\s\S]*sysctl/],
  ['codex-mcp', { mcp_servers: { shop: { command: 'false' } } }, /"shop" offers no tool/],
])('a run and doctor both name %s', async (boundary, broken, message) => {
  const codex = { ...(await scriptedResponses(() => say('ok'))).settings, ...broken };
  const app = agentProject({ codex }, [saying('hi')], { 'peer.cjs': BROKEN_SANDBOX });
  chmodSync(app.path('peer.cjs'), 0o755);
  for (const { code, stdout, stderr } of await Promise.all([
    app.run(['run']),
    app.run(['doctor', '--only', 'codex']),
  ])) {
    expect([code, stdout + stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stdout + stderr).toContain(`Check it with: greenproof doctor --only ${boundary}`);
  }
});
