import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readRecordings } from '../../src/scenarios/import/recordings.js';
import { harness, one, turn } from '../support/harness.js';
import { project } from '../support/project.js';

const user = { role: 'user', content: 'Refund it' };
const done = { role: 'assistant', content: 'Done.' };
const OPENAI = [
  { role: 'system', content: 'Be kind' },
  user,
  { role: 'assistant', tool_calls: [{ id: '1', function: { name: 'refund', arguments: '{"id":7}' } }] },
  { role: 'tool', tool_call_id: '1', content: 'ok' },
  done,
];
const ANTHROPIC = [
  { role: 'user', content: [{ type: 'text', text: 'Refund it' }] },
  { role: 'assistant', content: [{ type: 'tool_use', id: '1', name: 'refund', input: { id: 7 } }] },
  { role: 'user', content: [{ type: 'tool_result', tool_use_id: '1', content: 'ok' }] },
  done,
];
const lines = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join('');

test.each([
  ['a list', JSON.stringify(OPENAI, null, 2), 1],
  ['an object', JSON.stringify({ system: 'x', messages: ANTHROPIC }), 1],
  ['a message a line', lines(ANTHROPIC), 1],
  ['lines with a comment', `// exported\n${lines(ANTHROPIC)}`, 1],
  ['a log of entries', lines(ANTHROPIC.map((message) => ({ time: 1, message }))), 1],
  [
    'a logged call',
    JSON.stringify({ request: { messages: OPENAI.slice(0, -1) }, response: { choices: [{ message: done }] } }),
    1,
  ],
  ['a conversation a line', lines([{ messages: OPENAI }, ANTHROPIC]), 2],
  ['a list of conversations', JSON.stringify([OPENAI, { messages: ANTHROPIC }]), 2],
])('reads %s', (_name, text, amount) => {
  const exchange = {
    user: 'Refund it',
    reply: 'Done.',
    tool_calls: [{ name: 'refund', arguments: { id: 7 }, result: 'ok' }],
  };
  expect(readRecordings('log.json', text)).toEqual(Array(amount).fill({ exchanges: [exchange] }));
});

test.each([
  ['', /log\.json:1: There is no conversation/],
  [`${lines([OPENAI, OPENAI])}{"messages": [`, /log\.json:3: Invalid JSON/],
  [lines([OPENAI, { other: 1 }]), /log\.json:2: There is no conversation/],
  ['{"schema_version":"tinkerloop.failures.v1"}', /latest\.json/],
])('refuses %#', (text, message) => {
  expect(() => readRecordings('log.json', text)).toThrow(message);
});

test('awkward text survives the draft, which passes against the recorded behaviour', async () => {
  const text = '::error::a\n##[b] "c": #d {{turn_1.x}} {{bindings.y}} \u001b[0m\u202e 007';
  const values = { filter: { $gt: 1, other: 2 }, '##[k': 'no', n: '1.50' };
  const calls = [{ name: 'find', arguments: values }];
  const app = project({
    'log.json': [
      { role: 'user', content: text },
      { role: 'assistant', content: text, tool_calls: calls },
    ],
    'adapter.mjs': `export default () => ({ send: () => ({ reply: 'x', tool_calls: ${JSON.stringify(calls)} }) });`,
  });
  app.write({ 'scenarios/draft.yml': (await app.run(['import', 'log.json'])).stdout });
  const result = await app.run(['run', '--adapter', 'adapter.mjs', '--json']);
  expect([result.code, result.json().results[0].turns[0].user]).toEqual([3, text]);
});

test('a report becomes a draft, without secrets, and no file is overwritten', async () => {
  const app = harness([one('a', turn('Hello there. More')), one('b', turn('do list'))]);
  await app.run(['run']);
  const args = ['import', 'artifacts/reports/latest.json', '--scenario', 'a', '--out', 'scenarios/new/a.yml'];
  expect((await app.run(args)).code).toBe(0);
  expect(parse(app.read('scenarios/new/a.yml'))).toMatchObject(
    one('a_draft', turn('Hello there. More', 'Hello there')),
  );
  expect(await app.run(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('The file exists') });
  const { stdout } = await app.run(args.slice(0, 2), { env: { MY_TOKEN: 'Hello there' } });
  expect(stdout).toContain('***. More');
});
