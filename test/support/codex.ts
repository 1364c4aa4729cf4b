import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { onTestFinished, vi } from 'vitest';
import { Client } from '../../src/codex/client.js';
import { processConfig, providerConfig } from '../../src/codex/config.js';
import { Supervisor } from '../../src/codex/supervisor.js';
import { killTree } from '../../src/system/processes/tree.js';
import { CLEAN_ENV, project, ROOT, tempFolder } from './project.js';
import { serve } from './servers.js';
import { workspaceIn } from './workspace.js';

export const CODEX = join(ROOT, 'node_modules/.bin/codex');
export const KEY = 'a-key-for-tests';

let ids = 0;
export const say = (text, more) => ({
  type: 'message',
  role: 'assistant',
  id: `msg_${++ids}`,
  content: [{ type: 'output_text', text: typeof text === 'string' ? text : JSON.stringify(text) }],
  ...more,
});
export const call = (name, values, more) => ({
  type: 'function_call',
  call_id: `call_${++ids}`,
  name,
  arguments: JSON.stringify(values),
  ...more,
});
export const shell = (cmd, more) => call('exec_command', { cmd, ...more });
export const patch = (body) => ({
  type: 'custom_tool_call',
  call_id: `call_${++ids}`,
  name: 'apply_patch',
  input: `*** Begin Patch\n${body}\n*** End Patch\n`,
});

/**
 * A Responses endpoint. `script` gets the user's last text, the outputs of the calls since, and the response.
 * It gives the items to answer with, or nothing where it has answered by itself.
 */
export async function scriptedResponses(script) {
  const model = await serve(async ({ body }, response) => {
    if (!body?.input) return response.writeHead(404).end();
    const at = body.input.findLastIndex(({ role }) => role === 'user');
    const outputs = body.input
      .slice(at)
      .flatMap(({ type, output }) => (type?.endsWith('_output') ? JSON.stringify(output) : []));
    const items = await script(body.input[at].content.at(-1).text, outputs, response, body);
    if (!items || items === response) return;
    const usage = { input_tokens: 7, output_tokens: 3, total_tokens: 10 };
    const events = [
      ...[items].flat().map((item) => ({ type: 'response.output_item.done', item })),
      { type: 'response.completed', response: { id: 'r', usage } },
    ];
    response
      .setHeader('content-type', 'text/event-stream')
      .end(events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join(''));
  });
  return { ...model, settings: { bin: CODEX, base_url: `${model.url}/v1`, model: 'gpt-5.5', retries: 0 } };
}

/** The real app-server on a WebSocket, behind a token. */
export async function listeningCodex(model, token = 'a-token-for-tests') {
  const home = tempFolder();
  writeFileSync(
    join(home, 'config.toml'),
    stringify({ ...processConfig({}, model.url), ...providerConfig(model.settings.base_url, {}, 0) }),
  );
  const auth = ['--ws-auth', 'capability-token', '--ws-token-sha256', createHash('sha256').update(token).digest('hex')];
  const env = { ...CLEAN_ENV, CODEX_HOME: home, TMPDIR: tempFolder() };
  const child = spawn(CODEX, ['app-server', '--listen', 'ws://127.0.0.1:0', ...auth], {
    env,
    cwd: env.TMPDIR,
    detached: true,
  });
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const kill = () => child.exitCode === null && child.signalCode === null && killTree(child.pid);
  onTestFinished(kill);
  const url = await vi.waitUntil(() => /ws:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0], { timeout: 60_000 });
  return { kill, settings: { url, token_env: 'CODEX_TOKEN', model: 'gpt-5.5' }, env: { CODEX_TOKEN: token } };
}

/** A client in a project of its own, which is closed when the test ends. */
export function clientOf(settings, { files = {}, env = {}, idle } = {}) {
  const app = project(files);
  const workspace = workspaceIn(app.folder, { OPENAI_API_KEY: KEY, ...env });
  const client = new Client(new Supervisor(settings, { ...workspace, logFolder: app.folder }, idle));
  onTestFinished(() => client.close());
  const log = () =>
    app
      .read('codex.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { app, client, log, start: (options) => client.startThread({ model: settings.model, ...options }) };
}

/** An MCP server with one tool, `lookup`. */
export const MCP_SERVER = `
import { createInterface } from 'node:readline';
for await (const line of createInterface({ input: process.stdin })) {
  const { id, method, params } = JSON.parse(line);
  const result = {
    initialize: { protocolVersion: params?.protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'shop', version: '1' } },
    'tools/list': { tools: [{ name: 'lookup', inputSchema: { type: 'object' }, annotations: { readOnlyHint: true } }] },
    'tools/call': { content: [{ type: 'text', text: 'shipped' }] },
  }[method];
  if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, ...(result ? { result } : { error: { code: -32601, message: 'no' } }) }));
}`;
