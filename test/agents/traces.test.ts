import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { freePort } from '../../src/agents/network/server.js';
import { totalUsage } from '../../src/agents/replies/usage.js';
import { callsIn, usagesIn } from '../../src/system/traces/calls.js';
import { spansIn } from '../../src/system/traces/otlp.js';
import { stepOf } from '../../src/system/traces/steps.js';
import { runAgent, saying } from '../support/agents.js';
import { serve } from '../support/servers.js';
import { capture, talkTo } from './talk.js';

const AGENT = { 'gen_ai.operation.name': 'invoke_agent' };
const CHAT = { 'gen_ai.operation.name': 'chat' };
const ASKING = { ...CHAT, 'gen_ai.response.finish_reasons': 'tool_calls' };
const tool = (name, more) => ({ 'gen_ai.operation.name': 'execute_tool', 'gen_ai.tool.name': name, ...more });
const OUTPUT = 'llm.output_messages.0.message';
const openInference = (name, text) => ({
  'openinference.span.kind': 'LLM',
  [`${OUTPUT}.role`]: 'assistant',
  [`${OUTPUT}.tool_calls.0.tool_call.function.name`]: name,
  [`${OUTPUT}.tool_calls.0.tool_call.function.arguments`]: text,
});

/** A span that starts now. Without a parent, it starts a trace. */
function span(values, parent = { traceId: randomBytes(16).toString('hex') }) {
  const now = `${Date.now()}000000`;
  const attributes = Object.entries(values).map(([key, value]) => ({ key, value: { stringValue: value } }));
  const ids = { traceId: parent.traceId, parentSpanId: parent.spanId, spanId: randomBytes(8).toString('hex') };
  return { ...ids, startTimeUnixNano: now, endTimeUnixNano: now, attributes };
}
const exportOf = (...spans) => ({ resourceSpans: [{ scopeSpans: [{ spans }] }] });
const stepsIn = (request) => spansIn(request).map(stepOf);

test("GenAI's spans give each call once, and do not count an agent's tokens twice", () => {
  const steps = stepsIn(JSON.parse(capture('otlp-genai.jsonl')));
  expect(callsIn(steps)).toEqual([
    { name: 'lookup', arguments: { id: 'A-1' }, result: { id: 'A-1', status: 'shipped' } },
  ]);
  expect(totalUsage(usagesIn(steps)).total_tokens).toBe(30);
});

const outer = span(tool('refund'));

test.each([
  ['only a model names it', [span(openInference('refund', '{"id":1}'))], [{ name: 'refund', arguments: { id: 1 } }]],
  [
    "its own span has the bare argument, and the model's has all",
    [
      span(openInference('refund', '{"id":1}')),
      span({ 'openinference.span.kind': 'TOOL', 'tool.name': 'refund', 'input.value': '1' }),
    ],
    [{ name: 'refund', arguments: { id: 1 } }],
  ],
  [
    'no content is captured',
    [span(ASKING), outer],
    [{ arguments_error: expect.stringContaining('capture of content') }],
  ],
  ['two instrumentations see it', [outer, span(tool('refund'), outer)], [{ name: 'refund' }]],
  ['it is made twice', [outer, span(tool('refund'))], [{ name: 'refund' }, { name: 'refund' }]],
  ['it fails', [{ ...outer, status: { code: 2, message: 'down' } }], [{ error: 'down' }]],
])('a call is read where %s', (_name, spans, calls) => {
  expect(callsIn(stepsIn(exportOf(...spans)))).toMatchObject(calls);
});

test('a model that asks for tools which no span names leaves the calls unknown', () => {
  expect(callsIn(stepsIn(exportOf(span(ASKING), span(CHAT))))).toBeUndefined();
});

/** A server that runs already. For each turn, `act` gets its text, the parent of its spans, and ways to export. */
async function tracedServer(act) {
  const endpoint = `http://127.0.0.1:${await freePort()}`;
  const post = (body, headers) => fetch(`${endpoint}/v1/traces`, { method: 'POST', body, headers });
  const send = (...spans) => post(JSON.stringify(exportOf(...spans)), { 'content-type': 'application/json' });
  const { url } = await serve(async ({ body, headers }) => {
    const [, traceId, spanId] = headers.traceparent.split('-');
    return { reply: 'Done', ...(await act({ text: body.text, parent: { traceId, spanId }, send, post })) };
  });
  return talkTo({ http: { url }, traces: 'otel' }, { OTEL_EXPORTER_OTLP_ENDPOINT: endpoint });
}
const namesOf = (replies) => replies.map(({ tool_calls }) => tool_calls?.map(({ name }) => name));

test('late spans are awaited, a repeated export counts once, and a parent that never comes means unknown', async () => {
  const talk = await tracedServer(async ({ text, parent, send }) => {
    const root = span(AGENT, parent);
    const call = span(tool(text), root);
    await send(span(CHAT, root));
    if (text !== 'orphan') sleep(text === 'late' ? 2000 : 0).then(() => send(call).then(() => send(call, root)));
  });
  const replies = (await Promise.all([talk('first'), talk('late'), talk('orphan')])).flat();
  expect(namesOf(replies)).toEqual([['first'], ['late'], undefined]);
  expect(replies[2].calls_hint).toContain('parent did not arrive');
});

test("no span at all means unknown, even beside the agent's own empty list", async () => {
  const [reply] = await (await tracedServer(() => ({ tool_calls: [] })))('hi');
  expect([reply.tool_calls, reply.calls_hint]).toEqual([undefined, expect.stringMatching(/no span.*127\.0\.0\.1/)]);
});

test('spans that say nothing of an agent mean unknown', async () => {
  const talk = await tracedServer(({ parent, send }) => void send(span({ 'http.route': '/chat' }, parent)));
  expect(await talk('hi')).toMatchObject([{ calls_hint: expect.stringContaining('GenAI or OpenInference') }]);
});

test.each([true, false])('conversations keep their own calls, traceparent followed: %s', async (isFollowed) => {
  let [running, most] = [0, 0];
  const talk = await tracedServer(async ({ text, parent, send }) => {
    most = Math.max(most, ++running);
    const root = span(AGENT, isFollowed ? parent : undefined);
    await send(span(tool(text), root), root);
    running--;
    return { tool_calls: [{ name: text }, { name: 'untraced' }] };
  });
  const replies = (await Promise.all(['a', 'b', 'c'].map((text) => talk(text)))).flat();
  expect(namesOf(replies)).toEqual(['a', 'b', 'c'].map((name) => [name, 'untraced']));
  expect(most).toBe(isFollowed ? 2 : 1);
});

test('a call that comes after its turn was scored fails the next', async () => {
  let held;
  const talk = await tracedServer(async ({ parent, send }) => {
    const root = span(AGENT, parent);
    await send(root, ...(held ? [held] : []));
    held = span(tool('refund'), root);
  });
  expect(await talk('a', 'b')).toMatchObject([
    { tool_calls: [] },
    { trace_error: expect.stringContaining('earlier turn') },
  ]);
});

test('an export that cannot be read, or is too large, fails the turn', async () => {
  const json = { 'content-type': 'application/json' };
  const exports = {
    'not JSON': () => ['{"resourceSpans": [', json],
    resourceSpans: () => ['{"spans": []}', json],
    'cannot be read': () => [Buffer.of(0x0a, 0x7f, 1), {}],
    '16 MiB': () => [gzipSync(Buffer.alloc(17 * 2 ** 20)), { 'content-encoding': 'gzip' }],
    '10000 spans': (parent) => [
      JSON.stringify(exportOf(...Array.from({ length: 10_001 }, () => span({}, parent)))),
      json,
    ],
  };
  const talk = await tracedServer(async ({ text, parent, post }) => void (await post(...exports[text](parent))));
  for (const text of Object.keys(exports)) expect((await talk(text))[0].trace_error).toContain(text);
});

test('a port that is taken keeps the run from starting', async () => {
  const { url } = await serve(() => {});
  await expect(talkTo({ http: { url }, traces: 'otel' }, { OTEL_EXPORTER_OTLP_ENDPOINT: url })).rejects.toThrow(
    'EADDRINUSE',
  );
});

test("exec: the process gets the receiver's address in place of the user's, and the turn's traceparent", async () => {
  const script = `
    const [, traceId, parentSpanId] = process.env.TRACEPARENT.split('-');
    const [root, call] = ${JSON.stringify([span(AGENT), span(tool('refund'))])};
    const now = { endTimeUnixNano: Date.now() * 1e6, traceId };
    const spans = [{ ...root, ...now, parentSpanId }, { ...call, ...now, parentSpanId: root.spanId }];
    const body = JSON.stringify({ resourceSpans: [{ scopeSpans: [{ spans }] }] });
    await fetch(process.env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT, { method: 'POST', body, headers: { 'content-type': 'application/json' } });
    console.log('Done');`;
  const env = { OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: (await serve(() => ({}))).url };
  const { turns } = await runAgent({ exec: ['node', 'a.mjs'], traces: 'otel' }, [saying('hi')], {
    files: { 'a.mjs': script },
    env,
  });
  expect(turns[0].tool_traces).toMatchObject([{ tool_name: 'refund' }]);
});
