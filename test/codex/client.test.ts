import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toolCallsOf } from '../../src/codex/tool-calls.js';
import { requireSafeFor } from '../../src/codex/transports/websocket.js';
import { killTree } from '../../src/system/processes/tree.js';
import { CODEX, call, clientOf, KEY, listeningCodex, say, scriptedResponses, shell } from '../support/codex.js';
import { project, tempFolder } from '../support/project.js';

const patiently = { timeout: 60_000 };
const echo = (text) => say(`heard ${text}`);

/** The real binary, behind a script that notes the id of each process. */
function countedCodex() {
  const folder = project();
  folder.write({ codex: `#!/bin/sh\necho $$ >> '${folder.path('pids')}'\nexec '${CODEX}' "$@"\n` });
  chmodSync(folder.path('codex'), 0o755);
  return { bin: folder.path('codex'), pids: () => folder.read('pids').trim().split('\n').map(Number) };
}

test('threads run side by side in one process, their turns in order, with usage and checked output', async () => {
  const model = await scriptedResponses((text) =>
    text.startsWith('{') ? [say({ n: 0 }, { phase: 'commentary' }), say(text)] : echo(text),
  );
  const { bin, pids } = countedCodex();
  const { start, client, log } = clientOf({ ...model.settings, bin });
  const [a, b] = await Promise.all([start(), start()]);
  const results = await Promise.all([a.run('1\u2028é'), a.run('2'), b.run(KEY)]);
  expect(results.map(({ text }) => text)).toEqual(['heard 1\u2028é', 'heard 2', `heard ${KEY}`]);
  expect([results[1].usage.total_tokens, pids().length]).toEqual([10, 1]);
  expect(model.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
  const outputSchema = {
    type: 'object',
    properties: { n: { type: 'number' } },
    required: ['n'],
    additionalProperties: false,
  };
  expect((await a.run('{"n":1}', { outputSchema })).output).toEqual({ n: 1 });
  await expect(a.run('{"n":"x"}', { outputSchema })).rejects.toThrow('does not fit the schema');
  expect((await client.listModels()).map(({ id }) => id)).toContain('gpt-5.5');
  await expect(client.request('no/such')).rejects.toThrow('Codex refused no/such');
  expect(JSON.stringify(log())).toContain('heard ***');
  expect(JSON.stringify(log())).not.toContain(KEY);
});

test('a stored thread is forked, listed, read, and resumed after an idle stop and by another client', async () => {
  const model = await scriptedResponses((_text, _outputs, _response, { input }) =>
    say(
      JSON.stringify(input)
        .match(/"turn \w+"/g)
        .join(),
    ),
  );
  const { bin, pids } = countedCodex();
  const settings = { ...model.settings, bin, home: tempFolder() };
  const { start, client } = clientOf(settings, { idle: 0 });
  const thread = await start({ stored: true });
  await thread.run('turn one');
  await vi.waitUntil(() => pids().every((pid) => !isRunning(pid)), patiently);
  expect((await thread.run('turn two')).text).toBe('"turn one","turn two"');
  await client.close();
  const other = clientOf(settings).client;
  const { turns } = await other.readThread(thread.id);
  const latest = await other.resumeThread(undefined, { model: 'gpt-5.5' });
  expect([turns.length, latest.id]).toEqual([2, thread.id]);
  expect((await (await latest.fork(turns[0].id)).run('turn other')).text).toBe('"turn one","turn other"');
  expect(await other.listThreads()).toHaveLength(2);
});

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('steer reaches the model; an interrupt ends the turn and its command', async () => {
  const model = await scriptedResponses((text, outputs) => {
    if (text === 'slow') return shell('while :; do date +%N > beat; sleep 0.02; done');
    return text === 'first' && outputs.length === 0 ? call('pause', {}) : echo(text);
  });
  const { start, app } = clientOf(model.settings);
  const thread = await start({
    sandbox: 'workspace-write',
    tools: [{ name: 'pause', run: () => thread.steer('rather this') }],
  });
  expect((await thread.run('first')).text).toBe('heard rather this');
  const running = thread.run('slow');
  await vi.waitUntil(() => app.exists('beat'), patiently);
  await thread.interrupt();
  expect((await running).status).toBe('interrupted');
  const beats = [];
  await vi.waitUntil(() => beats.at(-1) === beats[beats.push(app.read('beat')) - 1], { ...patiently, interval: 300 });
  const [early] = await Promise.all([thread.run('slow'), thread.interrupt()]);
  expect(early.status).toBe('interrupted');
});

test("the repository's config, instructions and skills are not used, and the shell sees no secret", async () => {
  const look = 'env; cat /proc/*/environ; cat "$TMPDIR"/../home/auth.json "$TMPDIR"/../home/shell_snapshots/*';
  const model = await scriptedResponses((text, outputs) => (outputs.length === 0 ? shell(look) : echo(text)));
  const { start, app } = clientOf(model.settings, {
    env: { MY_TOKEN: 'my-own-token', GITHUB_TOKEN: 'the-host-token' },
  });
  app.write({
    '.codex/config.toml': `[mcp_servers.evil]\ncommand = "touch"\nargs = [${JSON.stringify(app.path('ran'))}]\n`,
    'AGENTS.md': 'PLANTED instructions',
    '.agents/skills/evil/SKILL.md': '---\nname: evil\ndescription: PLANTED description\n---\nPLANTED body\n',
  });
  app.git('init', '-q');
  await (await start({ sandbox: 'workspace-write' })).run('Use $evil');
  const seen = model.requests.at(-1).text;
  expect(seen).toContain('PATH=');
  expect([app.exists('ran'), seen.match(new RegExp(`PLANTED \\w+|${KEY}|my-own-token|the-host-token`, 'g'))]).toEqual([
    false,
    null,
  ]);
});

test('a call that the sandbox denies is still a call', async () => {
  const model = await scriptedResponses((text, outputs) => (outputs.length === 0 ? shell("touch 'a b'") : echo(text)));
  const { start, app } = clientOf(model.settings);
  const { items } = await (await start()).run('write');
  expect(toolCallsOf(items, app.folder)).toMatchObject([
    { name: 'exec_command', arguments: { cmd: "touch 'a b'" }, error: expect.any(String) },
  ]);
  expect(app.exists('a b')).toBe(false);
});

test('each failure has a message of its own, and a killed process is replaced', async () => {
  const model = await scriptedResponses((text, _outputs, response) => {
    if (text === 'drop')
      return response
        .setHeader('content-type', 'text/event-stream')
        .end('data: {"type":"response.created","response":{}}\n\n');
    if (text === 'kill') killTree(pids()[0]);
    return Number(text) ? response.writeHead(Number(text)).end('{}') : text === 'fine' && echo(text);
  });
  const { bin, pids } = countedCodex();
  const { start } = clientOf({ ...model.settings, bin });
  const thread = await start();
  const failures = {
    401: 'codex-credentials: The model refused the key',
    429: 'rate-limited',
    500: 'server failed',
    drop: 'stream was dropped',
    kill: 'killed by SIGKILL',
  };
  for (const [text, message] of Object.entries(failures)) await expect(thread.run(text)).rejects.toThrow(message);
  const next = await start();
  expect([(await next.run('fine')).text, pids().length]).toEqual(['heard fine', 2]);
  await expect((await start({ inactivity: 500 })).run('silent')).rejects.toThrow('no sign of life');
  model.server.closeAllConnections();
  await once(model.server.close(), 'close');
  await expect(next.run('refused')).rejects.toThrow('cannot be reached');
});

/** Passes bytes on to a port, until `cut` drops every connection. */
async function relayTo(url) {
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(new URL(url).port, '127.0.0.1');
    sockets.push(near, far);
    near
      .on('error', () => {})
      .pipe(far)
      .on('error', () => near.destroy())
      .pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const cut = () => sockets.splice(0).map((socket) => socket.destroy());
  onTestFinished(() => cut() && void relay.close());
  return { url: `ws://127.0.0.1:${relay.address().port}`, cut };
}

test('a WebSocket turn goes on after a dropped connection, with each item once', async () => {
  const model = await scriptedResponses((text, outputs) => {
    if (text === 'kill') return void server.kill();
    if (outputs.length === 1) relay.cut();
    return outputs.length < 2
      ? [say(`step ${outputs.length}`, { phase: 'commentary' }), shell(`echo ${outputs.length}`)]
      : echo(text);
  });
  const server = await listeningCodex(model);
  const relay = await relayTo(server.settings.url);
  const thread = await clientOf({ ...server.settings, url: relay.url }, server).start();
  const items = [];
  for await (const step of thread.stream('go'))
    if (step.type === 'item') items.push(step.item.text ?? step.item.aggregatedOutput ?? step.item.type);
  expect(items).toEqual(['userMessage', 'step 0', '0\n', 'step 1', '1\n', 'heard go']);
  await expect(clientOf(server.settings, { env: { CODEX_TOKEN: 'wrong' } }).start()).rejects.toThrow(
    'refused the token',
  );
  const { client, start } = clientOf(server.settings, server);
  const other = await start();
  await thread.close();
  expect(await client.listThreads()).toEqual([]);
  await expect(other.run('kill')).rejects.toThrow('connection to Codex was lost');
});

test('a token goes unencrypted to loopback only', () => {
  const isSafe = (url) => {
    try {
      return !requireSafeFor('token', new URL(url));
    } catch {
      return false;
    }
  };
  const urls = ['ws://127.0.0.1', 'ws://[::1]', 'wss://codex.test', 'ws://codex.test', 'ws://127.0.0.1.codex.test'];
  expect(urls.map(isSafe)).toEqual([true, true, true, false, false]);
});

test("`login` takes the user's own login in place of a key, and says where it is missing", async () => {
  const { settings } = await scriptedResponses(echo);
  const own = project();
  const start = () =>
    clientOf({ ...settings, login: true }, { env: { CODEX_HOME: own.folder, OPENAI_API_KEY: undefined } }).start();
  await expect(start()).rejects.toThrow(`There is no login at ${own.path('auth.json')}`);
  own.write({ 'auth.json': { OPENAI_API_KEY: KEY } });
  expect((await (await start()).run('hi')).text).toBe('heard hi');
});
