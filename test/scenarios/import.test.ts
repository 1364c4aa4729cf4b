import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { draftOf } from '../../src/scenarios/import/draft.js';
import { readRecordings } from '../../src/scenarios/import/recordings.js';
import { capture } from '../agents/talk.js';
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

test("reads the AI SDK's UI messages, without their reasoning", () => {
  const call = { type: 'tool-refund', toolCallId: '1', state: 'output-available', input: { id: 7 }, output: 'ok' };
  const parts = [{ type: 'step-start' }, { type: 'reasoning', text: 'Hm' }, call, { type: 'text', text: 'Done.' }];
  const messages = [
    { role: 'user', parts: [{ type: 'text', text: 'Refund it' }] },
    { role: 'assistant', parts },
  ];
  expect(readRecordings('chat.json', JSON.stringify({ id: 'c', messages }))).toEqual(
    readRecordings('log.json', JSON.stringify(OPENAI)),
  );
});

test('a draft does not forbid calls in a turn whose calls cannot be read', () => {
  const [{ exchanges }] = readRecordings('log.json', JSON.stringify([...OPENAI, user, { ...done, tools_used: ['a'] }]));
  expect(draftOf('a', 'log.json', exchanges).turns.map(({ checks }) => checks[0].type)).toEqual([
    'tool_calls',
    'assistant_contains_all',
  ]);
});

const traceOf = (id, values) => {
  const attributes = Object.entries(values).map(([key, stringValue]) => ({ key, value: { stringValue } }));
  const spans = [{ traceId: `0${id}`, spanId: '01', startTimeUnixNano: `${id}000000000000000000`, attributes }];
  return { resourceSpans: [{ scopeSpans: [{ spans }] }] };
};
const chat = (id, messages, reply) =>
  traceOf(id, {
    'gen_ai.operation.name': 'chat',
    'gen_ai.input.messages': JSON.stringify(messages),
    'gen_ai.output.messages': JSON.stringify([{ role: 'assistant', parts: [{ type: 'text', content: reply }] }]),
  });
const usersIn = (text) => readRecordings('spans.json', text).map(({ exchanges }) => exchanges.map(({ user }) => user));

test('reads a file of spans, and joins the traces of one conversation by their history or by their id', () => {
  const first = capture('otlp-genai.jsonl');
  expect(readRecordings('spans.json', JSON.stringify(JSON.parse(first), null, 1))).toMatchObject([
    {
      exchanges: [
        {
          user: 'Where is A-1?',
          reply: 'Order A-1 has shipped.',
          tool_calls: [{ name: 'lookup', arguments: { id: 'A-1' } }],
        },
      ],
    },
  ]);
  const history = [
    { role: 'user', content: 'Where is A-1?' },
    { role: 'assistant', content: 'Order A-1 has shipped.' },
  ];
  const more = [chat(3, [...history, user], 'Done.'), chat(2, [user], 'No.'), traceOf(4, { 'http.route': '/health' })];
  expect(usersIn(first + lines(more))).toEqual([['Where is A-1?', 'Refund it'], ['Refund it']]);
  const inSession = (id, text) =>
    traceOf(id, { 'openinference.span.kind': 'AGENT', 'session.id': 's', 'input.value': text });
  expect(usersIn(lines([inSession(2, 'b'), inSession(1, 'a')]))).toEqual([['a', 'b']]);
});

test.each([
  [lines([traceOf(1, { 'gen_ai.operation.name': 'chat' })]), /No span holds a user's message/],
  [lines([chat(1, [user], 'Done.'), { other: 1 }]), /spans\.json:2: This is no export of spans/],
])('refuses the spans %#', (text, message) => {
  expect(() => usersIn(text)).toThrow(message);
});
