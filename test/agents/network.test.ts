import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { AWKWARD, LOOKUP, runAgent, runFaults, saying } from '../support/agents.js';
import { repository } from '../support/project.js';
import { scriptedModel, serve, toolCall, writeEvents } from '../support/servers.js';

test("http: templates fill values, variables fill headers, and the server's id and cookie are carried on", async () => {
  const { url, requests } = await serve(({ body }, response) => {
    response.setHeader('set-cookie', 'sid=9; HttpOnly');
    return { out: [{ text: body.message }], thread: 'issued' };
  });
  const body = { message: '{{text}}', thread: '{{conversation_id}}', past: '{{history}}' };
  const http = {
    url: '${BASE}/chat?q={{text}}',
    headers: { Authorization: 'Bearer ${KEY}' },
    body,
    reply: 'out[0].text',
    conversation_id: 'thread',
  };
  const { turns, report } = await runAgent({ http, runtime: { model: 'm' } }, [saying(AWKWARD, 'next')], {
    env: { BASE: url, KEY: 'k' },
  });
  expect([turns[0].assistant, report.summary.selected_runtime.model]).toEqual([AWKWARD, 'm']);
  expect(requests[0].body).toEqual({ message: AWKWARD, past: [] });
  expect(new URL(requests[0].url, url).searchParams.get('q')).toBe(AWKWARD);
  expect(requests[1].body).toMatchObject({ thread: 'issued', past: [{ role: 'user' }, { role: 'assistant' }] });
  expect(requests[1].headers).toMatchObject({ authorization: 'Bearer k', cookie: 'sid=9' });
});

test('http: each fault is named, and only a refusal that had no effect is retried', async () => {
  const times = (text) => requests.filter(({ body }) => body.text === text).length;
  const behaviours = {
    500: (response) => response.writeHead(500).end('database down'),
    busy: (response) =>
      times('busy') < 3
        ? response.writeHead(times('busy') === 1 ? 429 : 503, { 'retry-after': '0' }).end()
        : { reply: 'at last' },
    slow: (response) => (times('slow') < 2 ? response.writeHead(408).end() : { reply: 'in time' }),
    later: (response) => response.writeHead(429, { 'retry-after': '3600' }).end(),
    reset: (response) => response.destroy(),
    html: (response) => response.end('<html>'),
    shape: () => ({ answer: 'x' }),
    huge: () => ({ reply: 'x'.repeat(17 * 2 ** 20) }),
    stream: (response) => writeEvents(response, [{ reply: 'é' }, { reply: '😀' }, '[DONE]']).end(),
    dropped: (response) => writeEvents(response, [{ reply: 'half' }]).write('\n', () => response.destroy()),
    failing: (response) => writeEvents(response, [{ reply: 'half' }, { error: { message: 'overloaded' } }]).end(),
  };
  const { url, requests } = await serve(({ body }, response) => behaviours[body.text](response));
  const expected = {
    500: /HTTP 500.*database down/,
    busy: /^at last$/,
    slow: /^in time$/,
    later: /HTTP 429.*no time is left/,
    reset: /connection.*failed/,
    html: /not JSON/,
    shape: /no text at "reply".*keys answer/,
    huge: /16 MiB/,
    stream: /^é😀$/,
    dropped: /stream was dropped/,
    failing: /^adapter_runtime: overloaded/,
  };
  expect((await runFaults({ http: url }, expected)).wrong).toEqual([]);
  expect(Object.keys(expected).filter((text) => times(text) !== 1)).toEqual(['busy', 'slow']);
});

test('http: JSON lines are joined, under any type, and must reach their end', async () => {
  const line = (content, done) => `${JSON.stringify({ message: { content }, done })}\n`;
  const whole = line('é', false) + line('😀', true);
  const as = (type, text) => (response) => {
    response.setHeader('content-type', type);
    for (const byte of Buffer.from(text)) response.write(Buffer.of(byte));
    response.end();
  };
  const behaviours = {
    ndjson: as('application/x-ndjson', whole),
    json: as('application/json', whole.replaceAll('\n', '\r\n')),
    plain: as('text/plain', whole.trim()),
    cut: as('application/x-ndjson', line('half', false)),
    broken: as('application/json', `${line('half', false)}{"message`),
    failing: as('application/x-ndjson', `${line('half', false)}{"error":"out of memory"}\n`),
  };
  const { url } = await serve(({ body }, response) => behaviours[body.text](response));
  const expected = {
    ndjson: /^é😀$/,
    json: /^é😀$/,
    plain: /^é😀$/,
    cut: /stream was dropped/,
    broken: /not JSON/,
    failing: /out of memory/,
  };
  for (const done of [{ done: true }, undefined])
    expect((await runFaults({ http: { url, reply: 'message.content', done } }, expected)).wrong).toEqual([]);
});

test('http: a path of calls that matches nothing is unknown, and a stream must reach its end mark', async () => {
  const { url } = await serve(({ body }, response) =>
    writeEvents(response, [{ reply: 'ok' }, ...(body.text === 'cut' ? [] : [{ type: 'end' }])]).end(),
  );
  const scenarios = [{ ...saying('hi'), checks: [{ type: 'tool_not_used', values: 'a' }] }, saying('cut')];
  const http = { url, tool_calls: 'calls', done: { type: 'end' } };
  expect((await runAgent({ http }, scenarios)).outcomes).toEqual({
    hi: expect.stringMatching(/^trace_capture/),
    cut: expect.stringContaining('dropped'),
  });
  expect((await runAgent({ http: { ...http, tool_calls_optional: true } }, scenarios)).outcomes.hi).toBe('ok');
});

test('a proxy is honoured, and a server that is down or a variable that is missing is BLOCKED', async () => {
  const [proxy, down] = [await serve(({ url }) => ({ reply: url })), await serve(() => {})];
  await once(down.server.close(), 'close');
  const run = (env, http = `${down.url}/chat`) => runAgent({ http }, [saying('hi')], { env });
  expect((await run({ HTTP_PROXY: proxy.url })).outcomes.hi).toBe(`${down.url}/chat`);
  expect(await run({ HTTP_PROXY: proxy.url, NO_PROXY: '127.0.0.1' })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('ECONNREFUSED'),
  });
  expect(await run({}, '${BASE}/chat')).toMatchObject({ code: 2, stderr: expect.stringContaining('variable BASE') });
});

test('websocket: one socket for each conversation, and its faults', async () => {
  const { server, url } = await serve(() => {});
  let handshakes = 0;
  const verifyClient = (_info, answer) => answer(++handshakes > 1, 503);
  new WebSocketServer({ server, verifyClient }).on('connection', (socket) => {
    let turns = 0;
    socket.on('message', (data) => {
      const { text } = JSON.parse(data);
      const send = (...messages) => messages.map((message) => socket.send(JSON.stringify(message)));
      send({ type: 'typing' }, { delta: text === 'huge' ? 'x'.repeat(17 * 2 ** 20) : text });
      if (text === 'close') socket.close(1011, 'oops');
      else send({ delta: ` ${++turns}` }, { type: 'end' });
    });
  });
  const websocket = { url: url.replace('http', 'ws'), reply: 'delta', done: { type: 'end' } };
  const scenarios = [saying('a', 'é'), saying('b'), saying('close'), saying('huge')];
  const { outcomes } = await runAgent({ websocket }, scenarios);
  expect(Object.values(outcomes)).toEqual([
    'é 2',
    'b 1',
    ...[/1011 oops/, /16 MiB/].map((one) => expect.stringMatching(one)),
  ]);
});

// In runs of their own, so that no turn which must succeed has this short a limit.
test('a server that never ends its reply times out, and is not asked twice', async () => {
  const [silent, endless] = [await serve(() => {}), await serve(() => {})];
  new WebSocketServer({ server: endless.server }).on('connection', (socket) =>
    socket.on('message', () => socket.send(JSON.stringify({ delta: 'half' }))),
  );
  const websocket = { url: endless.url.replace('http', 'ws'), reply: 'delta', done: { type: 'end' } };
  const hang = (agent) => runFaults(agent, { hang: /timed out/ }, { args: ['--timeout', '1s'] });
  const results = await Promise.all([{ http: silent.url }, { websocket }].map(hang));
  expect(results.flatMap(({ wrong }) => wrong)).toEqual([]);
  expect(silent.requests.length).toBeLessThanOrEqual(1);
});

test.each([false, true])('openai, stream: %s', async (stream) => {
  const { url, requests } = await scriptedModel();
  const openai = {
    base_url: `${url}/v1/`,
    model: 'm',
    system: 'Be kind',
    stream,
    tools: [{ name: 'lookup', result: { state: 'shipped' } }],
  };
  const { code, turns } = await runAgent({ openai }, [LOOKUP], {
    args: ['--inner-model', 'other'],
    env: { OPENAI_API_KEY: 'not-for-this-host' },
  });
  expect([code, turns[0].assistant, turns[0].usage.total_tokens]).toEqual([3, 'Voilà: {"state":"shipped"}', 20]);
  const { url: path, body, headers } = requests.at(-1);
  expect([path, body.model, headers.authorization]).toEqual(['/v1/chat/completions', 'other', undefined]);
  expect(body.messages.map(({ role }) => role)).toEqual(['system', 'user', 'assistant', 'tool', 'assistant', 'user']);
});

test('openai: the step limit, silence, and arguments that do not parse', async () => {
  const script = ({ messages: [{ content }, ...rest] }) =>
    ({
      loop: toolCall('a', '{}'),
      silent: {},
      broken: rest.length ? { content: rest[1].content } : toolCall('a', '{"x'),
    })[content];
  const openai = {
    base_url: (await scriptedModel(script)).url,
    model: 'm',
    max_steps: 3,
    tools: [{ name: 'a', result: 1 }],
  };
  const expected = { loop: /step limit/, silent: /said nothing/, broken: /^Error: The arguments are not JSON/ };
  expect((await runFaults({ openai }, expected)).wrong).toEqual([]);
});

const SERVER = `
import { createServer } from 'node:http';
createServer(async (request, response) => {
  const { text } = JSON.parse((await request.toArray()).join('') || '{}');
  if (text === 'crash') { console.error('last words'); process.exit(3); }
  response.end(JSON.stringify({ reply: text }));
}).listen(process.env.PORT, '127.0.0.1', () => console.log('Listening'));`;
const served = (start) => ({ http: 'http://127.0.0.1:{{port}}/chat', start });

test.each(['/health', 'Listening'])('start, ready on %s: the server comes back after a crash', async (ready) => {
  const expected = { crash: /server exited with code 3[\s\S]*last words/, a: /^a$/, b: /^b$/ };
  const options = {
    files: { 'server.mjs': SERVER },
    env: { HTTP_PROXY: (await serve(() => ({ reply: 'proxy' }))).url },
  };
  expect((await runFaults(served({ run: 'node server.mjs', ready }), expected, options)).wrong).toEqual([]);
});

test('start: a server that ends, is late, or finds its port taken is BLOCKED', async () => {
  const taken = { http: (await serve(() => ({ reply: 'stale' }))).url, start: { run: 'sleep 600' } };
  const agents = [served({ run: 'echo no database; exit 1' }), served({ run: 'sleep 600', timeout: '200ms' }), taken];
  const results = await Promise.all(agents.map((agent) => runAgent(agent, [saying('hi')])));
  expect(results.map(({ code }) => code)).toEqual([2, 2, 2]);
  expect(results.map(({ stderr }) => stderr).join()).toMatch(/no database[\s\S]*not ready within[\s\S]*listens at/);
});

test("openai: a model's 500 is tried again, and one that stays down is not laid on the agent", async () => {
  const answer = { choices: [{ message: { content: 'Hi' } }] };
  const times = (text) => requests.filter(({ body }) => body.messages[0].content === text).length;
  const { url, requests } = await serve(({ body }, response) =>
    body.messages[0].content === 'once' && times('once') > 1 ? answer : response.writeHead(500).end('oops'),
  );
  const agent = { openai: { base_url: url, model: 'm' } };
  const app = repository({
    'greenproof.yml': { scenarios: 's.json', agent, confirm: { recheck: false }, gate: { require_issue: false } },
  });
  app.commit({ 's.json': [saying('once'), saying('always')] });
  const { findings } = (await app.run(['gate', '--json'])).json();
  expect(findings).toMatchObject([{ diagnosis: { scenario_id: 'always' }, fix: expect.stringContaining('it is up') }]);
  expect([times('once'), times('always')]).toEqual([2, 4]);
});
