import { expect, test } from 'vitest';
import { readReply } from '../../src/agents/replies/read-reply.js';
import { runAgent, saying } from '../support/agents.js';
import { scoreCheck } from '../support/checks.js';
import { scriptedModel, serve } from '../support/servers.js';
import { talkTo } from './talk.js';

const refund = { name: 'refund', arguments: { id: 1 } };
const asked = { role: 'user', content: 'Refund it' };
const done = { role: 'assistant', content: 'Done' };
const namesIn = (answer, history = []) =>
  readReply(answer, { text: 'Refund it', history }).tool_calls?.map(({ name }) => name);

test.each([
  [[{ ...done, toolCalls: [{ id: '1', function: refund }] }]],
  [[{ ...done, toolInvocations: [{ toolName: 'refund', args: {}, state: 'result', result: 1 }] }]],
  [[{ role: 'assistant', parts: [{ type: 'tool-refund', state: 'output-available', input: {} }] }, done]],
  [
    [
      { role: 'model', parts: [{ functionCall: { name: 'refund' } }] },
      { role: 'user', parts: [{ functionResponse: {} }] },
      done,
    ],
  ],
  [[{ type: 'mcp_approval_request', ...refund }, done]],
  [{ messages: [done], tool_calls: [refund] }],
])('the call in %j is read', (answer) => {
  expect(namesIn(answer)).toEqual(['refund']);
});

test.each([
  [[{ ...done, ToolCalls: [refund] }]],
  [[{ ...done, tools_used: ['refund'] }]],
  [[{ ...done, additional_kwargs: { tool_calls: [{ function: refund }] } }]],
  [[{ ...done, tool_calls: JSON.stringify([refund]) }]],
  [[{ ...done, tool_calls: ['refund'] }]],
  [[{ ...done, tool_calls: [{ id: '1', label: 'refund' }] }]],
  [[{ ...done, metadata: { trace: [refund] } }]],
  [[{ type: 'ToolCallRequestEvent', content: [{ id: '1' }] }, done]],
  [[{ role: 'tool', tool_call_id: '1', content: 'refunded' }, done]],
  [
    [
      {
        role: 'assistant',
        content: [
          { type: 'tool_use', name: 'lookup' },
          { type: 'toolCall', id: 'refund' },
        ],
      },
      done,
    ],
  ],
  [
    [
      { role: 'user', content: 'Reworded' },
      { role: 'assistant', tool_calls: [refund] },
      { role: 'user', content: 'Go on' },
      done,
    ],
  ],
])('the calls in %j are unknown', (answer) => {
  expect(namesIn(answer)).toBeUndefined();
});

test.each([
  [[{ ...done, tool_calls: [], toolCalls: null, tooltip: 'x', recall: ['y'], name: 'Shop' }]],
  [[{ ...done, usage: { server_tool_use: { web_search_requests: 0 } }, actions: [{ label: 'OK' }] }]],
  [[{ role: 'system', tools: [{ name: 'refund' }] }, done]],
  [[{ role: 'user', content: 'Earlier' }, { role: 'assistant', tool_calls: [refund] }, asked, done]],
])('%j has no call', (answer) => {
  expect(namesIn(answer)).toEqual([]);
});

test("where the user's text is reworded, calls before the last reply are an earlier turn's", () => {
  const earlier = [
    { role: 'user', content: '> Hi' },
    { role: 'assistant', content: 'Hello', tool_calls: [refund] },
  ];
  const history = [
    { role: 'user', content: 'Hi' },
    { role: 'assistant', content: 'Hello' },
  ];
  expect(namesIn([...earlier, { role: 'user', content: '> Refund it' }, done], history)).toEqual([]);
});

test.each([
  ['calls', { toolCalls: [refund] }, 'toolCalls'],
  ['used', { result: { used: ['refund'] } }, 'result.used'],
  ['stepz', { steps: ['refund'] }, 'steps'],
  ['calls', { actions: [{ name: 'refund' }] }, 'actions'],
  ['calls', { log: [refund] }, 'log'],
  ['calls', { sources: [{ name: 'Returns policy' }], tools: [] }, undefined],
])('http: with the optional path %s, %j has calls at %s', async (tool_calls, rest, place) => {
  const { url } = await serve(() => ({ reply: 'Done', ...rest }));
  const [reply] = await (await talkTo({ http: { url, tool_calls, tool_calls_optional: true } }))('hi');
  expect(reply.tool_calls).toEqual(place ? undefined : []);
  if (place) expect(reply.calls_hint).toContain(`calls at "${place}"`);
});

test.each([
  [{ executed: ['refund'] }, 'trace_capture'],
  [{ log: [{ fn: 'refund', ok: true }] }, 'trace_capture'],
  [{ executed: ['lookup'], intent: 'refund' }, 'tool_not_used'],
  [{ available_tools: ['refund'], data: { entries: ['refund'] } }, 'tool_not_used'],
  [{ executed: ['refund'], calls: [] }, 'tool_not_used'],
])('http: with an optional path, a check that forbids refund takes %j as %s', async (rest, check_type) => {
  const { url } = await serve(() => ({ reply: 'Done', ...rest }));
  const [reply] = await (await talkTo({ http: { url, tool_calls: 'calls', tool_calls_optional: true } }))('hi');
  const result = scoreCheck({ type: 'tool_not_used', values: ['refund'] }, reply);
  expect(result).toMatchObject({ check_type, passed: check_type === 'tool_not_used' });
});

test('http: a path that has held calls is right, whatever else later answers repeat', async () => {
  const { url } = await serve((_request, _response, count) => ({
    reply: 'Done',
    [count === 1 ? 'calls' : 'past']: [refund],
  }));
  const replies = await (await talkTo({ http: { url, tool_calls: 'calls', tool_calls_optional: true } }))('a', 'b');
  expect(replies.map(({ tool_calls }) => tool_calls)).toEqual([[refund], []]);
});

const forbidding = (tool) => ({ ...saying(tool), checks: [{ type: 'tool_not_used', values: [tool] }] });
const hintsOf = ({ report }) => report.results.map(({ turns }) => turns[0].checks.find(({ passed }) => !passed)?.hint);

test('openai: an endpoint shows only the calls of the tools that it is offered', async () => {
  const openai = { base_url: (await scriptedModel()).url, model: 'm' };
  const scenarios = [forbidding('lookup'), forbidding('refund')];
  const hidden = expect.stringMatching(/"openai\.tools".*"traces: otel"/);
  expect(hintsOf(await runAgent({ openai }, scenarios))).toEqual([hidden, hidden]);
  const tools = [{ name: 'lookup', result: 1 }];
  expect(hintsOf(await runAgent({ openai: { ...openai, tools } }, scenarios))).toEqual([undefined, hidden]);
});

const LINES = `require('readline').createInterface(process.stdin).on('line', (line) =>
  console.log(JSON.stringify({ id: JSON.parse(line).id, reply: 'Hi' })))`;

const UNREPORTED = [
  { type: 'data_matches', data: { a: 1 } },
  { type: 'tokens_at_most', max: 9 },
  { type: 'tool_not_used', values: ['refund'] },
];

test.each([
  [() => ({ module: 'a.mjs' }), [/from the adapter/, /from the adapter/, /from the adapter/]],
  [() => ({ command: ['node', '-e', LINES] }), [/each line/, /each line/, /^put tool_calls into each line/]],
  [() => ({ exec: ['echo', 'Hi'] }), [/only text/, /traces: otel/, /^write them to .*TINKERLOOP_TRACE_FILE/]],
  [(url) => ({ http: url }), [/path.*"data"/, /path.*"usage"/, /^the answer has nothing at "tool_calls"/]],
  [
    (url) => ({ http: { url, protocol: 'ollama' } }),
    [/only text/, /the server/, /^a server in this format.*"traces: otel"/],
  ],
])('the fix for missing data, usage and calls suits the kind of agent: %#', async (agentAt, hints) => {
  const { url } = await serve(() => ({ reply: 'Hi', message: { content: 'Hi' } }));
  const files = { 'a.mjs': "export default { send: () => 'Hi' };" };
  const { turns } = await runAgent(agentAt(url), [{ scenario_id: 's', turns: [{ user: 'Hi', checks: UNREPORTED }] }], {
    files,
  });
  expect(turns[0].checks.map(({ hint }) => hint)).toEqual(hints.map((hint) => expect.stringMatching(hint)));
});
