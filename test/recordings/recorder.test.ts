import { readdirSync } from 'node:fs';
import { get } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { formatProblem } from '../../src/domain/problem.js';
import { startRecorders } from '../../src/replay/recordings/session.js';
import { project } from '../support/project.js';
import { serve } from '../support/servers.js';
import { workspaceIn } from '../support/workspace.js';

// The recorder by itself, with plain requests in place of an agent.

async function setUp(handle, settings = {}) {
  const model = await serve(handle ?? ((_request, _response, count) => ({ count })));
  const app = project();
  const files = () => (app.exists('recordings') ? readdirSync(app.path('recordings')) : []);
  async function start(mode, more = {}) {
    const stops = [];
    const plan = { path: 'recordings', upstreams: { X_BASE_URL: `${model.url}/v1` }, mode, ...settings, ...more };
    const session = await startRecorders(plan, {}, workspaceIn(app.folder), (one) => stops.push(formatProblem(one)));
    onTestFinished(() => session.close(() => false));
    const send = (body, path = '/chat', headers = {}) =>
      fetch(session.env.X_BASE_URL + path, {
        method: 'POST',
        headers,
        body: body.constructor === Object ? JSON.stringify(body) : body,
      });
    const ask = async (...request) => (await send(...request)).text();
    return { session, stops, send, ask, close: (isComplete = true) => session.close(() => isComplete) };
  }
  async function record(bodies, more = {}) {
    const recorder = await start('record', more);
    for (const body of bodies) await recorder.ask(body);
    return recorder.close();
  }
  return {
    model,
    app,
    files,
    start,
    record,
    stored: () =>
      files()
        .map((name) => app.read(`recordings/${name}`))
        .join(''),
  };
}

const saying = (content, more = {}) => ({ messages: [{ role: 'user', content }], ...more });

test('a request is matched by its content, whatever the order of its keys or of the calls', async () => {
  const { start, record, files, app } = await setUp();
  await record([saying('Refund order A-1', { a: 1, b: 2 }), saying('Cafe\u0301')]);
  expect(files()).toEqual([
    expect.stringMatching(/^cafe\./),
    expect.stringMatching(/^refund-order-a-1\.\w{12}\.json$/),
  ]);
  expect(app.read(`recordings/${files()[1]}`)).toContain('\n          "content": "Refund order A-1",\n');
  const { ask } = await start('offline');
  expect([await ask(saying('Cafe\u0301')), await ask({ b: 2, a: 1, ...saying('Refund order A-1') })]).toEqual([
    '{"count":2}',
    '{"count":1}',
  ]);
});

test('the same answers give the same files again', async () => {
  const { record, stored } = await setUp(() => ({ same: true }));
  await record([saying('a'), saying('b')]);
  const first = stored();
  await record([saying('b'), saying('a')]);
  expect(stored()).toBe(first);
});

test('no key is stored, wherever it is sent or comes back, and another key still matches', async () => {
  const { start, model, stored } = await setUp(({ headers, url, text }) => ({
    echo: [headers['x-goog-api-key'], url, text],
  }));
  const call = (key) => [
    saying('hi', { api_key: `${key}-body` }),
    `/chat?v=1&key=${key}-query`,
    { 'x-goog-api-key': `${key}-header` },
  ];
  const recorder = await start('record');
  await recorder.ask(...call('first-secret'));
  await recorder.close();
  expect(model.requests[0].url).toBe('/v1/chat?v=1&key=first-secret-query');
  expect(stored()).not.toContain('first-secret');
  expect((await (await start('offline')).send(...call('other-secret'))).status).toBe(200);
});

test("a turn's own ids and ignored text may differ, and any other id may not", async () => {
  const { start } = await setUp(({ body }) => ({ said: body.user }), { ignore: ['\\d+ May'] });
  const [first, second, order, otherOrder] = Array.from({ length: 4 }, () => crypto.randomUUID());
  async function asUser(mode, user_id, text) {
    const recorder = await start(mode);
    const agent = { open: () => ({ send: () => recorder.ask(saying(text, { user: user_id })) }) };
    const answer = await recorder.session
      .wrap(agent)
      .open()
      .send({ user_id, conversation_id: 'c', correlation_id: 't' });
    await recorder.close();
    return answer;
  }
  await asUser('record', first, `1 May ${order}`);
  expect(await asUser('offline', second, `23 May ${order}`)).toBe(`{"said":"${second}"}`);
  expect(await asUser('offline', second, `1 May ${otherOrder}`)).toContain('No recording answers');
});

test('a miss names the nearest recording and the difference, and offline it stops the run', async () => {
  const { start, record, model } = await setUp();
  expect(await (await start('offline')).ask(saying('a'))).toContain('nothing is recorded yet');
  await record([saying('What are your hours?'), saying('Refund order A-1 please')]);
  const { ask, stops } = await start('offline');
  await ask(saying('Refund order B-2 please'));
  expect(stops).toEqual([
    expect.stringMatching(
      /nearest is recordings\/refund-order.*messages\[0\]\.content was "Refund order A-1 please" and is now "Refund order B-2 please".*--record/,
    ),
  ]);
  expect(model.requests).toHaveLength(2);
});

test('otherwise a miss goes live, and is not written', async () => {
  const { start, record, files } = await setUp();
  await record([saying('a')]);
  const { ask, close } = await start('replay');
  expect([await ask(saying('a')), await ask(saying('b'))]).toEqual(['{"count":1}', '{"count":2}']);
  expect([await close(), files().length]).toMatchObject([{ replayed: 1, live: 1, misses: [expect.any(String)] }, 1]);
});

test('a stream reaches the agent as it comes', async () => {
  let finish;
  const { start } = await setUp((_request, response) => {
    response.setHeader('content-type', 'application/x-ndjson').write('{"n":1}\n');
    finish = () => response.end('{"n":2}\n');
  });
  const recorder = await start('record');
  const reader = (await recorder.send(saying('a'))).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('{"n":1}\n');
  await reader.cancel();
  finish();
  await recorder.close();
  expect(await (await start('offline')).ask(saying('a'))).toBe('{"n":1}\n{"n":2}\n');
});

test('a form with a file, and an answer in compressed bytes', async () => {
  const sound = Buffer.of(0xff, 0xfe, 0, 1);
  const { start } = await setUp(
    (_request, response) => void response.setHeader('content-encoding', 'gzip').end(gzipSync(sound)),
  );
  for (const mode of ['record', 'offline']) {
    const [recorder, form] = [await start(mode), new FormData()];
    form.set('file', new Blob([sound]), 'a.wav');
    expect(Buffer.from(await (await recorder.send(form)).arrayBuffer())).toEqual(sound);
    await recorder.close();
  }
});

test.each([
  ['a refusal', (response) => response.writeHead(429).end('{}')],
  ['a redirect', (response) => response.writeHead(300, { location: '/elsewhere' }).end()],
  ['a stream that breaks off', (response) => response.write('data: 1\n\n', () => response.destroy())],
])('%s is not recorded, and nothing is pruned after it', async (_name, answer) => {
  const { start, record, files, model } = await setUp(({ text }, response) =>
    text.includes('bad') ? void answer(response) : {},
  );
  await record([saying('old')]);
  const { ask, close } = await start('record', { isWholeSuite: true });
  await ask(saying('good'));
  await ask(saying('bad')).catch(() => {});
  expect([await close(), files().length, model.requests.length]).toMatchObject([{ written: 1, pruned: 0 }, 2, 3]);
});

test('only a whole run prunes, and only recordings', async () => {
  const { record, files, app } = await setUp();
  await record([saying('old')]);
  app.write({ 'recordings/notes.json': {}, 'recordings/mine.0123456789ab.json': {} });
  expect(await record([saying('new')])).toMatchObject({ pruned: 0 });
  expect(await record([saying('new')], { isWholeSuite: true })).toMatchObject({ pruned: 1 });
  expect(files().map((name) => name.split('.')[0])).toEqual(['mine', 'new', 'notes']);
});

test('nothing is forwarded but to a path below the upstream', async () => {
  const { start, model } = await setUp();
  const other = await serve(() => ({}));
  const { port } = new URL((await start('replay')).session.env.X_BASE_URL);
  const statusOf = (path) =>
    new Promise((done) =>
      get({ host: '127.0.0.1', port, path, headers: { host: new URL(other.url).host } }, (answer) =>
        done(answer.resume().statusCode),
      ),
    );
  const paths = [`${other.url}/v1/a`, `${other.url.slice(5)}/v1/a`, '/v1/../admin', '/v1x', '/v1/a'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([403, 403, 403, 403, 200]);
  expect([other.requests.length, model.requests.map(({ url }) => url)]).toEqual([0, ['/v1/a']]);
});

test('a call over the limit stops the run', async () => {
  const { start, model } = await setUp();
  const { ask, stops } = await start('record');
  await ask(Buffer.alloc(17 * 1024 * 1024)).catch(() => {});
  expect([stops, model.requests]).toEqual([[expect.stringContaining('16 MiB')], []]);
});

test.each([
  [(text) => `<<<<<<< HEAD\n${text}`, /recordings\/a\.\w+\.json:1: .*Invalid JSON.*--record/],
  [(text) => text.replace('200', '"ok"'), /recordings\/a\.\w+\.json:\d+: .*status.*--record/],
])('a damaged recording is refused with its place, and can be recorded anew: %#', async (damage, message) => {
  const { start, record, files, app, stored } = await setUp();
  await record([saying('a')]);
  app.write({ [`recordings/${files()[0]}`]: damage(stored()) });
  await expect(start('offline')).rejects.toThrow(message);
  await record([saying('a')]);
  expect(await (await start('offline')).ask(saying('a'))).toBe('{"count":2}');
});

test.each([
  ['recordings: { upstreams: {} }', /recordings\.upstreams.*1 to 20/],
  ['recordings: { upstreams: { A: example.test } }', /upstreams\.A.*not a URL/],
  ['recordings: { upstreams: { A: "https://me:pw@example.test" } }', /more than a host and a path/],
  ['recordings: { upstreams: { "A B": "https://example.test" } }', /not the name of a variable/],
  ['recordings: { upstreams: { A: "https://example.test" }, ignore: ["("] }', /not a regular expression/],
  ['confirm: { recorded: allow }', /confirm\.recorded.*fallback/],
  ['confirm: { recheck: { min: 30 } }', /recheck\.min.*more than confirm\.recheck\.max/],
  ['budget: { calls: 0 }', /budget\.calls/],
])('the config %s is refused', async (text, message) => {
  await expect(parseConfig('g.yml', text)).rejects.toThrow(message);
});
