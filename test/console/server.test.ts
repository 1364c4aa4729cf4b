import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { Board } from '../../src/console/board.js';
import { newScenarioFile } from '../../src/console/chat/scenario-file.js';
import { Timeline } from '../../src/console/runs/timeline.js';
import { Secrets } from '../../src/system/secrets.js';
import { connect, startConsole, until } from '../support/console.js';
import { harness, one, turn } from '../support/harness.js';
import { project, repository } from '../support/project.js';
import { bot, HANGING, SHOP } from '../support/shop.js';

const UPGRADE = {
  connection: 'upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};

function statusOf(url, headers, method = 'GET') {
  return new Promise((resolve, reject) => {
    const settle = (response) => {
      resolve(response.statusCode);
      response.socket.destroy();
    };
    request(url, { method, headers }).on('response', settle).on('upgrade', settle).on('error', reject).end();
  });
}

test('only the secret link opens the page and its socket, and bad messages are refused by name', async () => {
  const app = harness([one('fine', turn('hi'))]);
  const { url, stop } = await startConsole(app);
  const { origin, port, search } = new URL(url);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  const cases = [
    [url, { origin }, undefined],
    [origin, {}, 401],
    [`${url}x`, {}, 401],
    [`${origin}/favicon.ico`, {}, 401],
    [`${origin}/greenproof.yml${search}`, {}, 403],
    [url, { host: `other.test:${port}` }, 403],
    [url, { origin: 'http://other.test' }, 403],
    [url, { origin: 'http://127.0.0.1:1' }, 403],
    [url, { origin: 'null' }, 403],
  ];
  for (const [address, headers, refusal] of cases) {
    const statuses = [await statusOf(address, headers), await statusOf(address, { ...headers, ...UPGRADE })];
    expect(statuses, `${address} ${JSON.stringify(headers)}`).toEqual([refusal ?? 200, refusal ?? 101]);
  }
  expect(await statusOf(url, {}, 'POST')).toBe(403);

  const page = await connect(url);
  expect(await page.send({ type: 'format' })).toContain('The type is not valid');
  expect(await page.send({ type: 'say', message: 'x'.repeat(20_001) })).toContain('longer than 20000 characters');
  expect(await page.send({ type: 'pick', turn: 0, choice: 0, picked: true })).toContain('no reply in turn 1');
  expect(await page.send({ type: 'approve', key: 'none', granted: true })).toContain('answered already');
  for (const [message, code] of Object.entries({ 'not json': 1008, ['x'.repeat(1024 * 1024 + 1)]: 1009 })) {
    const { socket } = await connect(url);
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(code);
  }
  expect((await app.run(['console', '--port', port])).stderr).toContain(`cannot listen on port ${port}`);
  const ending = await stop();
  expect([ending.code, ending.json()]).toEqual([0, { url }]);
});

test('a chat is saved only as a new scenario that loads, with secrets masked and braces as text', async () => {
  const secret = 'first half. second half';
  const app = harness([one('taken', turn('hi'))], {
    'scenarios/other.yml': '# mine',
    'issues/1.md': SHOP['issues/1.md'],
  });
  const { url } = await startConsole(app, ['--issue', 'issues/1.md'], { SHOP_TOKEN: secret });
  const page = await connect(url);
  const { choices } = await page.say('do list');
  expect(choices.map(({ check }) => check.type)).toEqual([
    'tool_used',
    'tool_call_count_at_most',
    'data_matches',
    'assistant_contains_all',
  ]);
  await page.say(`{{turn_1.entries}} and ${secret}`);
  expect((await page.say('throw')).turn.fault).toBe('exception');
  expect(await page.save('fresh')).toBe('No check is picked');
  const add = (check, text) => page.send({ type: 'add-check', turn: 1, check, text });
  expect(await add('assistant_matches', '(')).toMatch(/pattern|expression/i);
  expect(await add('assistant_not_contains', secret)).toBe('The check holds a secret');
  expect(await add('assistant_contains_all', '{{turn_1.entries}}')).toBe('');
  for (const choice of choices.keys()) await page.send({ type: 'pick', turn: 0, choice, picked: true });

  expect(await page.save('../outside')).toContain('The name is not valid');
  expect(await page.save('taken')).toBe('A scenario is named taken already');
  expect(await page.save('other')).toBe('The file exists');
  expect(app.read('scenarios/other.yml')).toBe('# mine');
  expect(await page.save('fresh', { claim: 'no issue' })).toMatch(/claim|covers/);
  expect(await page.save('fresh', { claim: '#1: parcels ship free' })).toContain('matches no requirement');
  app.write({ 'scenarios/other.yml': null });
  expect(await page.save('fresh', { claim: '#1: can be refunded', run: true })).toBe('');
  await page.ended();
  expect(page.report('latest.json').results).toMatchObject([
    { scenario_id: 'fresh', passed: true, turns: [{ user: 'do list' }, { user: '{{turn_1.entries}} and ***' }] },
  ]);
  expect(page.received.join() + app.read('scenarios/fresh.yml')).not.toMatch(/first half|second half/);
});

test('a gate can be cancelled and started again, and a new chat talks to the code as it is now', async () => {
  const repo = repository(SHOP).write({ 'agent/bot.mjs': 'export const answer = (' });
  const { url, stop } = await startConsole(repo, [], { MARK: project().path('mark') });
  const page = await connect(url);
  expect((await page.say('hello')).problems.at(-1).message).toBe('Not sent: hello');
  repo.write({ 'agent/bot.mjs': HANGING });
  await page.send({ type: 'say', message: 'hello' });
  expect(await page.send({ type: 'say', message: 'again' })).toBe('The agent is still answering');
  const gate = { type: 'start', kind: 'gate', scenarios: [], base: 'main', issues: ['1'] };
  expect(await page.send(gate, 'once')).toBe('');
  await until(() => page.views('conversation').length === 2);
  const second = await connect(url);
  expect(await second.send(gate, 'once')).toBe('');
  expect(await second.send(gate)).toBe('A run is under way');
  await second.send({ type: 'cancel' });
  expect(await page.ended()).toMatchObject({ command: 'greenproof gate --base main --issue 1', status: 'cancelled' });
  expect(page.report('verdict.json').verdict).toBe('BLOCKED');
  expect(page.views('conversation')).toEqual([]);

  repo.write({ 'agent/bot.mjs': bot({ hello: 'Hello anew' }) });
  await page.send({ type: 'new-chat' });
  expect((await page.say('hello')).turn.assistant).toBe('Hello anew');
  await page.start('gate', { base: 'mian' });
  await page.ended();
  expect(page.views('problems')[0].problems[0].message).toContain('no commit "mian"');
  await page.start('confirm');
  await page.ended();
  expect(page.report('confirm-latest.json').metadata.confirmation_status).toBe('passing');
  expect([...(await connect(url)).entries].sort()).toEqual([...page.entries].sort());

  repo.write({ 'agent/bot.mjs': HANGING });
  await page.start('run');
  await until(() => page.views('conversation').length === 2);
  expect((await stop()).code).toBe(0);
  expect(repo.exists('artifacts/reports/greenproof.lock')).toBe(false);
});

test.each([
  [['scenarios'], 'scenarios/new.yml'],
  [['one.yml', 'evals/'], 'evals/new.yml'],
  [['evals/**/*.json'], 'evals/new.json'],
  [['evals/*.scenario.yml'], 'evals/new.scenario.yml'],
])('with the suite %j, a scenario goes to %s', async (paths, file) => {
  expect(await newScenarioFile(project({ 'one.yml': '' }).folder, paths, 'new')).toBe(file);
});

test('a suite of single files has no place for a new one', async () => {
  await expect(newScenarioFile(project().folder, ['one.yml'], 'new')).rejects.toThrow('Add a folder');
});

test('a long run keeps its latest steps, cuts long texts, and says what it leaves out', () => {
  const board = new Board(new Secrets());
  const timeline = new Timeline(board);
  for (let step = 1; step <= 2002; step++) timeline.follow({ type: 'step', title: `step ${step}` });
  timeline.follow({ type: 'step', title: 'x'.repeat(30_000) });
  let views;
  board.subscribe((message) => {
    views ??= JSON.parse(message).entries.map(({ view }) => view);
  });
  const titles = views.flatMap(({ title }) => title ?? []);
  expect([titles.length, titles[0], titles.at(-1).length]).toEqual([2000, 'step 4', 20_000]);
  expect(views).toContainEqual({ text: 'The list is full, and leaves out 3 early steps.' });
});
