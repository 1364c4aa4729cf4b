import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { PROTOCOLS } from '../../src/domain/agent-settings.js';
import { exampleIn } from '../frameworks/manual.js';
import { AWKWARD, runAgent, saying } from '../support/agents.js';
import { scriptedModel, serve, toolCall } from '../support/servers.js';
import { capture, talkTo } from './talk.js';

const as = (type, text) => (response) => response.writeHead(200, { 'content-type': type }).end(text);
const sse = (text) => as('text/event-stream', text);
const events = (...list) =>
  sse(list.map((one) => `data: ${one === '[DONE]' ? one : JSON.stringify(one)}\n\n`).join(''));
const lines = (...list) => as('application/x-ndjson', list.map((one) => `${JSON.stringify(one)}\n`).join(''));

/** Holds one conversation with a server that gives these answers in turn. */
async function converse(http, answers, texts = answers.map((_, index) => `q${index}`)) {
  const { url, requests } = await serve((_request, response, count) => {
    const answer = answers[count - 1];
    return typeof answer === 'function' ? answer(response) : answer;
  });
  const replies = await (await talkTo({ http: { url, ...http } }))(...texts);
  return { replies, bodies: requests.map(({ body }) => body), requests };
}

const SHIPPED = 'Order A-1 has shipped.';
const input = { id: 'A-1' };
const lookup = { name: 'lookup', arguments: input };
const found = { id: 'A-1', status: 'shipped' };
const chunk = (delta, finish_reason) => ({ choices: [{ delta, finish_reason }] });
const said = (text) => ({ type: 'message', role: 'assistant', content: [{ type: 'output_text', text }] });
const run = (...list) => events({ type: 'RUN_STARTED' }, ...list, { type: 'RUN_FINISHED' });
const rpc = (result) => ({ jsonrpc: '2.0', id: 1, result });

test.each([
  ['ai-sdk', sse(capture('ai-sdk.sse')), { reply: SHIPPED, tool_calls: [{ ...lookup, result: found }] }],
  ['ai-sdk', as('text/plain', capture('ai-sdk.sse')), { reply: SHIPPED, tool_calls: [lookup] }],
  [
    'ai-sdk',
    {
      role: 'assistant',
      metadata: { totalUsage: { totalTokens: 9 } },
      parts: [
        { type: 'reasoning', text: 'INTERNAL' },
        { type: 'text', text: 'One moment.' },
        { type: 'dynamic-tool', toolName: 'lookup', toolCallId: '1', state: 'output-error', input, errorText: 'down' },
        { type: 'data-order', data: found },
        { type: 'text', text: 'Sorry.' },
      ],
    },
    {
      reply: 'One moment.\n\nSorry.',
      tool_calls: [{ ...lookup, error: 'down' }],
      data: { order: found },
      usage: { total_tokens: 9 },
    },
  ],
  ['ag-ui', sse(capture('ag-ui.sse')), { reply: SHIPPED, tool_calls: [{ ...lookup, result: JSON.stringify(found) }] }],
  [
    'ag-ui',
    run(
      { type: 'REASONING_MESSAGE_CONTENT', messageId: 'r', delta: 'INTERNAL' },
      { type: 'TEXT_MESSAGE_CHUNK', messageId: 's', subagentRunId: 'x', delta: 'INTERNAL' },
      { type: 'TEXT_MESSAGE_CHUNK', messageId: 'm', delta: 'Order A-1 ' },
      { type: 'TEXT_MESSAGE_CHUNK', delta: 'has shipped.' },
      {
        type: 'MESSAGES_SNAPSHOT',
        messages: [
          { id: '0', role: 'assistant', toolCalls: toolCall('earlier', '{}', 'old').tool_calls },
          { id: '1', role: 'user', content: 'q0' },
          { id: '2', role: 'assistant', toolCalls: toolCall('lookup', '{"id":"A-1"}').tool_calls },
          { id: '3', role: 'tool', toolCallId: 'call_1', content: '', error: 'down' },
          { id: '4', role: 'assistant', content: SHIPPED },
        ],
      },
    ),
    { reply: SHIPPED, tool_calls: [{ ...lookup, error: 'down' }] },
  ],
  ['a2a', sse(capture('a2a.sse')), { reply: SHIPPED, tool_calls: [lookup] }],
  [
    'a2a',
    rpc({
      kind: 'message',
      role: 'agent',
      parts: [
        { text: 'INTERNAL', metadata: { adk_thought: true } },
        { data: { id: '1', name: 'lookup', args: input }, metadata: { adk_type: 'function_call' } },
        { data: { id: '1', name: 'lookup', response: found }, metadata: { adk_type: 'function_response' } },
        { data: found },
        { text: SHIPPED },
      ],
    }),
    { reply: SHIPPED, tool_calls: [{ ...lookup, result: found }], data: found },
  ],
  [
    'openai-chat',
    {
      choices: [
        { message: { content: SHIPPED, reasoning_content: 'INTERNAL', ...toolCall('lookup', '{"id":"A-1"}') } },
      ],
    },
    { reply: SHIPPED, tool_calls: [lookup] },
  ],
  [
    'openai-chat',
    events(
      chunk({ reasoning_content: 'INTERNAL' }),
      chunk({ tool_calls: [{ index: 0, id: '1', function: { name: 'lookup', arguments: '{"id":' } }] }),
      chunk({ tool_calls: [{ index: 0, function: { arguments: '"A-1"}' } }] }, 'tool_calls'),
      chunk({ role: 'tool', tool_call_id: '1', content: 'shipped' }),
      chunk({ content: SHIPPED }, 'stop'),
      { choices: [], usage: { total_tokens: 9 } },
    ),
    { reply: SHIPPED, tool_calls: [{ ...lookup, result: 'shipped' }], usage: { total_tokens: 9 } },
  ],
  [
    'openai-responses',
    sse(capture('openai-responses.sse')),
    { reply: '', tool_calls: [lookup], usage: { total_tokens: 15 } },
  ],
  [
    'openai-responses',
    {
      error: null,
      output: [
        { type: 'mcp_list_tools', tools: [{ name: 'refund' }] },
        { type: 'reasoning', summary: [{ type: 'summary_text', text: 'INTERNAL' }] },
        { type: 'mcp_call', id: '1', name: 'lookup', arguments: '{"id":"A-1"}', output: 'ok', error: null },
        said(SHIPPED),
      ],
    },
    { reply: SHIPPED, tool_calls: [{ ...lookup, result: 'ok' }] },
  ],
  [
    'openai-responses',
    events(
      { type: 'response.reasoning_summary_text.delta', delta: 'INTERNAL' },
      { type: 'response.output_text.delta', delta: SHIPPED },
      { type: 'response.completed', response: {} },
    ),
    { reply: SHIPPED },
  ],
  ['anthropic', sse(capture('anthropic.sse')), { reply: '', tool_calls: [lookup], usage: { total_tokens: 15 } }],
  [
    'anthropic',
    events(
      { type: 'content_block_start', index: 0, content_block: { type: 'thinking', thinking: '' } },
      { type: 'content_block_delta', index: 0, delta: { type: 'thinking_delta', thinking: 'INTERNAL' } },
      { type: 'content_block_start', index: 1, content_block: { type: 'text', text: 'Order A-1 ' } },
      { type: 'content_block_delta', index: 1, delta: { type: 'text_delta', text: 'has shipped.' } },
      { type: 'message_stop' },
    ),
    { reply: SHIPPED },
  ],
  [
    'anthropic',
    {
      content: [
        { type: 'server_tool_use', id: '1', name: 'lookup', input },
        { type: 'text', text: SHIPPED },
      ],
    },
    { reply: SHIPPED, tool_calls: [lookup] },
  ],
  [
    'ollama',
    lines(
      { message: { content: '', thinking: 'INTERNAL' }, done: false },
      { message: { content: 'Order A-1 ', tool_calls: [{ function: lookup }] }, done: false },
      { message: { content: 'has shipped.' }, done: true, prompt_eval_count: 4, eval_count: 5 },
    ),
    { reply: SHIPPED, tool_calls: [lookup], usage: { total_tokens: 9 } },
  ],
  ['ollama', { message: { role: 'assistant', content: SHIPPED }, done: true }, { reply: SHIPPED }],
])('%s: answer %# is read', async (protocol, answer, reply) => {
  expect((await converse({ protocol }, [answer])).replies).toMatchObject([reply]);
});

const cut = (name) => sse(`${capture(name).split('\n\n').slice(0, 2).join('\n\n')}\n\n`);
const DROPPED = /^network: The stream was dropped/;
const EXPLODED = /^exception: model exploded$/;
const error = { message: 'model exploded' };

test.each([
  ['ai-sdk', sse(capture('ai-sdk-error.sse')), /^exception: An error occurred\.$/],
  [
    'ai-sdk',
    events({ type: 'text-delta', id: '1', delta: 'half' }, { type: 'abort' }, '[DONE]'),
    /^exception: .*gave up/,
  ],
  ['ai-sdk', as('text/plain', 'f:{"messageId":"m"}\n0:"Hi"\n'), /version 4 of the AI SDK/],
  ['ag-ui', sse(capture('ag-ui-error.sse')), EXPLODED],
  ['ag-ui', run({ type: 'STATE_DELTA', delta: [{ op: 'remove', path: '/a/b' }] }), /STATE_DELTA does not fit/],
  ['a2a', { jsonrpc: '2.0', error: { code: -32603, ...error } }, EXPLODED],
  ['a2a', rpc({ task: { status: { state: 'TASK_STATE_REJECTED' } } }), /^exception: .*"rejected"/],
  ['openai-chat', events(chunk({ content: 'half' }), { error }), EXPLODED],
  ['openai-chat', events(chunk({ content: 'half' })), DROPPED],
  ['openai-responses', events({ type: 'response.failed', response: { status: 'failed', error } }), EXPLODED],
  ['openai-responses', events({ type: 'error', ...error }), EXPLODED],
  ['anthropic', sse(`event: error\ndata: ${JSON.stringify({ type: 'error', error })}\n\n`), EXPLODED],
  ['ollama', lines({ message: { content: 'half' }, done: false }, { error: error.message }), EXPLODED],
  ['ollama', lines({ message: { content: 'half' }, done: false }), DROPPED],
  ['ollama', lines({ message: { content: 'x'.repeat(17 * 2 ** 20) }, done: true }), /16 MiB/],
  ...['ai-sdk', 'ag-ui', 'a2a', 'openai-responses', 'anthropic'].map((name) => [name, cut(`${name}.sse`), DROPPED]),
  ...PROTOCOLS.map((name) => [name, { reply: 'Hi' }, new RegExp(`format "${name}". Check "url" and "protocol"`)]),
])('%s: fault %# is named', async (protocol, answer, fault) => {
  expect((await converse({ protocol }, [answer])).replies).toEqual([{ fault: expect.stringMatching(fault) }]);
});

const NOT_RUN = expect.stringContaining('did not run');
const user = (content) => ({ role: 'user', content });

test.each([
  [
    'openai-chat',
    { choices: [{ message: toolCall('lookup', '{}') }] },
    { messages: [user('q0'), toolCall('lookup', '{}'), { tool_call_id: 'call_1', content: NOT_RUN }, user(AWKWARD)] },
  ],
  [
    'openai-responses',
    sse(capture('openai-responses.sse')),
    { input: [user('q0'), { type: 'function_call' }, { call_id: 'call_12', output: NOT_RUN }, user(AWKWARD)] },
  ],
  [
    'anthropic',
    sse(capture('anthropic.sse')),
    {
      max_tokens: 4096,
      messages: [user('q0'), { content: [{ input }] }, user([{ tool_use_id: 'call_13' }, { text: AWKWARD }])],
    },
  ],
  [
    'ollama',
    { message: { content: 'Hi', tool_calls: [{ function: lookup }] }, done: true },
    { model: 'default', messages: [user('q0'), { content: 'Hi' }, { tool_name: 'lookup' }, user(AWKWARD)] },
  ],
  [
    'ai-sdk',
    events(
      { type: 'start', messageId: 'm' },
      { type: 'tool-input-available', toolCallId: '1', toolName: 'ask', input },
      '[DONE]',
    ),
    {
      id: 'c',
      messages: [
        {},
        { id: 'm', parts: [{ type: 'tool-ask', input, errorText: NOT_RUN }] },
        { parts: [{ text: AWKWARD }] },
      ],
    },
  ],
  [
    'ag-ui',
    sse(capture('ag-ui.sse')),
    {
      threadId: '4b8ad785-1c67-4838-b6c5-41b8a7021817',
      messages: [
        user('q0'),
        { toolCalls: [{ id: 'call_3' }] },
        { toolCallId: 'call_3' },
        { content: SHIPPED },
        user(AWKWARD),
      ],
    },
  ],
])('%s: the next turn has the history, and the fields of "body"', async (protocol, answer, next) => {
  const { bodies } = await converse({ protocol, body: { who: '{{user_id}}' } }, [answer, answer], ['q0', AWKWARD]);
  expect(bodies[1]).toMatchObject({ ...next, who: 'u' });
});

test("ag-ui: the state follows the server's changes, and an interrupt is cancelled", async () => {
  const outcome = { type: 'interrupt', interrupts: [{ id: 'i', message: 'Sure?' }] };
  const delta = { type: 'STATE_DELTA', delta: [{ op: 'move', from: '/cart', path: '/order' }] };
  const answer = events(delta, { type: 'RUN_FINISHED', outcome, usage: [{ totalTokens: 4 }, { totalTokens: 5 }] });
  const { replies, bodies } = await converse({ protocol: 'ag-ui', body: { state: { cart: 1 } } }, [answer, run()]);
  expect(replies[0]).toMatchObject({ reply: 'Sure?', data: { order: 1 }, usage: { total_tokens: 9 }, tool_calls: [] });
  expect(bodies.map(({ state }) => state)).toEqual([{ cart: 1 }, { order: 1 }]);
  expect(bodies[1].resume).toEqual([{ interruptId: 'i', status: 'cancelled' }]);
});

test('a2a: a task that is still working is polled, and its context is carried on', async () => {
  const task = (state, more) => ({ id: 't', contextId: 'x', status: { state: `TASK_STATE_${state}` }, ...more });
  const done = task('COMPLETED', { artifacts: [{ artifactId: 'a', parts: [{ text: 'Done' }] }] });
  const answers = [rpc({ task: task('WORKING') }), rpc(done), rpc({ task: done })];
  const { replies, bodies } = await converse({ protocol: 'a2a' }, answers, ['q0', 'q1']);
  expect(replies).toMatchObject([{ reply: 'Done' }, { reply: 'Done' }]);
  expect(bodies.slice(1)).toMatchObject([
    { method: 'GetTask', params: { id: 't' } },
    { params: { message: { contextId: 'x' } } },
  ]);
  expect(bodies[2].params.message.taskId).toBeUndefined();
});

test.each([
  ['openai-chat', { choices: [{ message: { content: 'Hi' } }] }, { choices: [{ message: toolCall('a', '{}') }] }],
  ['openai-responses', { output: [said('Hi')] }, sse(capture('openai-responses.sse'))],
  ['anthropic', { content: [{ type: 'text', text: 'Hi' }] }, sse(capture('anthropic.sse'))],
  ['ollama', { message: { content: 'Hi' }, done: true }, { message: { tool_calls: [{ function: lookup }] } }],
  ['a2a', rpc({ message: { parts: [{ text: 'Hi' }] } }), sse(capture('a2a.sse'))],
])('%s: no call means unknown, until the server is known to show its calls', async (protocol, silent, calling) => {
  const callsOf = async (http, answers) =>
    (await converse({ protocol, ...http }, answers)).replies.map((one) => one.tool_calls?.length);
  expect(await callsOf({}, [silent, calling, silent])).toEqual([undefined, 1, 0]);
  expect(await callsOf({ tool_calls_optional: true }, [silent])).toEqual([0]);
});

test("the manual's example of a model's format passes", async () => {
  const { url, requests } = await scriptedModel();
  const { agent } = exampleIn('protocols.md', 'The formats of models');
  const { outcomes } = await runAgent(agent, [saying('hi')], { env: { MODEL_URL: url, MODEL_KEY: 'a-key-for-tests' } });
  expect(outcomes).toEqual({ hi: 'Bye' });
  expect(requests).toMatchObject([
    { headers: { authorization: 'Bearer a-key-for-tests' }, body: { model: 'shop-agent', stream: true } },
  ]);
});

test.each([
  [{ protocol: 'aisdk' }, /ai-sdk/],
  [{ protocol: 'a2a', reply: 'text' }, /reply.*does not go with "protocol"/],
  [{ protocol: 'a2a', body: 'text' }, /must be a mapping/],
  [{ stream: true }, /needs "protocol"/],
  [{ headers: { parent: '{{traceparent}}' } }, /reads no spans/],
])('the settings %j are refused', async (http, message) => {
  const config = JSON.stringify({ agent: { http: { url: 'http://127.0.0.1:1', ...http } } });
  await expect(parseConfig('greenproof.yml', config)).rejects.toThrow(message);
});

test('plain http: a negative index counts from the end', async () => {
  const answer = {
    turns: [
      { text: 'Old', calls: [lookup] },
      { text: 'New', calls: [] },
    ],
  };
  const { replies } = await converse({ reply: 'turns[-1].text', tool_calls: 'turns.-1.calls' }, [answer]);
  expect(replies).toMatchObject([{ reply: 'New', tool_calls: [] }]);
});
