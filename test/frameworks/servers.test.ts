import { expect, test } from 'vitest';
import { runAgent, saying } from '../support/agents.js';
import { scriptedModel, serve } from '../support/servers.js';
import { SOAK, some } from '../support/soak.js';
import { exampleIn, expectRightAndWrong, PACKAGES, RIGHT_AND_WRONG } from './manual.js';

function runExample({ agent, files }, scenarios, env) {
  return runAgent(agent, scenarios, { files: { ...files, ...PACKAGES }, env });
}

test("the manual's route of the AI SDK is judged by its calls, and gets its history back", async () => {
  const { url, requests } = await scriptedModel();
  const run = await runExample(exampleIn('protocols.md', 'ai-sdk'), RIGHT_AND_WRONG, { MODEL_URL: url });
  expectRightAndWrong(run);
  expect(run.report.results.find(({ passed }) => passed).turns[0].tool_traces).toMatchObject([
    { raw_result: 'A-1 has shipped' },
  ]);
  const { messages } = requests.find(({ body }) => body.messages.at(-1).content === 'Thanks').body;
  expect(messages.map(({ role }) => role)).toEqual(['user', 'assistant', 'tool', 'assistant', 'user']);
});

test.runIf(SOAK > 1)("the AI SDK's own error fails the turn", async () => {
  const { url } = await serve((_request, response) => response.writeHead(400).end('{"error":{"message":"no credit"}}'));
  const { outcomes } = await runExample(exampleIn('protocols.md', 'ai-sdk'), [saying('hi')], { MODEL_URL: url });
  expect(outcomes.hi).toMatch(/^adapter_runtime: (?:An error occurred|no credit)/);
});

test("the manual's AG-UI server is judged by its calls", async () => {
  expectRightAndWrong(await runExample(exampleIn('protocols.md', 'ag-ui'), RIGHT_AND_WRONG));
});

test.each(
  some(2, [
    ['1.0', false],
    ['0.3', true],
    ['1.0', true],
    ['0.3', false],
  ]),
)("the manual's A2A server is judged by its calls, in version %s, stream: %s", async (version, stream) => {
  const { agent, files } = exampleIn('protocols.md', 'a2a');
  const earlier = (text) =>
    text.replace("'1.0'", "'0.3'").replace('requestHandler, ', 'requestHandler, legacyCompat: { enabled: true }, ');
  const server = version === '0.3' ? earlier(files['server.mjs']) : files['server.mjs'];
  const example = { agent: { ...agent, http: { ...agent.http, stream } }, files: { 'server.mjs': server } };
  expectRightAndWrong(await runExample(example, RIGHT_AND_WRONG));
});

const TASKS = `
import { Task, TaskArtifactUpdateEvent, TaskStatusUpdateEvent } from '@a2a-js/sdk';
async function execute({ userMessage, contextId, taskId, task }, bus) {
  const text = userMessage.parts[0].content.value;
  if (text === 'boom') throw new Error('model exploded');
  const status = (state, said) => {
    const message = said && { messageId: crypto.randomUUID(), role: 'ROLE_AGENT', parts: [{ text: said }] };
    bus.publish(AgentEvent.statusUpdate(TaskStatusUpdateEvent.fromJSON({ taskId, contextId, status: { state: 'TASK_STATE_' + state, message } })));
  };
  const artifact = (artifactId, text, append) =>
    bus.publish(AgentEvent.artifactUpdate(TaskArtifactUpdateEvent.fromJSON({ taskId, contextId, append, artifact: { artifactId, parts: [{ text }] } })));
  bus.publish(AgentEvent.task(task ?? Task.fromJSON({ id: taskId, contextId, status: { state: 'TASK_STATE_SUBMITTED' } })));
  status('WORKING', 'Thinking');
  if (text === 'refund') artifact('draft', 'A draft');
  else for (const [at, piece] of [task ? 'Same task, ' : 'New task, ', text].entries()) artifact('answer', piece, at > 0);
  if (text === 'refund') status('INPUT_REQUIRED', 'Which order?');
  else status('COMPLETED');
  bus.finished();
}`;

test.each(some(1, [true, false]))('an A2A task goes on after it asked for input, stream: %s', async (stream) => {
  const { agent, files } = exampleIn('protocols.md', 'a2a');
  const server = files['server.mjs'].replace(/async execute[\s\S]*?\n {2}\},/, 'execute,') + TASKS;
  const example = { agent: { ...agent, http: { ...agent.http, stream } }, files: { 'server.mjs': server } };
  const unseen = { ...saying('hi'), checks: [{ type: 'tool_not_used', values: ['refund'] }] };
  const { report, outcomes } = await runExample(example, [saying('refund', 'A-1', 'bye'), saying('boom'), unseen]);
  expect(report.results[0].turns.map(({ assistant }) => assistant)).toEqual([
    'A draft\n\nWhich order?',
    'Same task, A-1',
    'New task, bye',
  ]);
  expect([outcomes.boom, outcomes.hi]).toEqual(
    [/^adapter_runtime: .*model exploded/, /^trace_capture/].map((one) => expect.stringMatching(one)),
  );
});

test.each(
  some(2, [
    ['as protobuf', (text) => text, {}],
    [
      'as JSON with gzip',
      (text) => text.replace('otlp-proto', 'otlp-http'),
      { OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip' },
    ],
    ['under traces of its own', (text) => text.replace('active(), headers', 'active(), {}'), {}],
  ]),
)("the manual's agent that only exports spans is judged by its calls, %s", async (_name, edit, env) => {
  const { agent, files } = exampleIn('traces.md', 'An agent in Node');
  expectRightAndWrong(
    await runExample({ agent, files: { 'server.mjs': edit(files['server.mjs']) } }, RIGHT_AND_WRONG, env),
  );
});

test.runIf(SOAK > 1)("the AI SDK's own telemetry gives its calls and its usage", async () => {
  const [head] = exampleIn('traces.md', 'An agent in Node').files['server.mjs'].split('const tracer');
  const { agent, files } = exampleIn('protocols.md', 'ai-sdk');
  const route = files['server.mjs']
    .replace("import express from 'express';", '')
    .replace('stopWhen', 'experimental_telemetry: { isEnabled: true }, stopWhen')
    .replace('pipeUIMessageStreamToResponse', 'pipeTextStreamToResponse');
  const example = { agent: { ...agent, traces: 'otel' }, files: { 'server.mjs': head + route } };
  const run = await runExample(example, RIGHT_AND_WRONG, { MODEL_URL: (await scriptedModel()).url });
  expectRightAndWrong(run);
  expect(run.report.results.find(({ passed }) => passed).turns[0]).toMatchObject({
    tool_traces: [{ raw_result: 'A-1 has shipped' }],
    usage: { total_tokens: 20 },
  });
});
