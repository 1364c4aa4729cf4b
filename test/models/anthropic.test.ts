import { expect, test } from 'vitest';
import { createModel } from '../../src/models/model.js';
import { anthropicModel } from '../support/models.js';
import { tempFolder } from '../support/project.js';
import { serve, writeEvents } from '../support/servers.js';
import { workspaceIn } from '../support/workspace.js';

const QUESTION = { task: 'judge', prompt: 'Is it so?', schema: { type: 'object' } };
const KEYS = { ANTHROPIC_API_KEY: 'the-key-for-anthropic', OTHER_KEY: 'the-key-for-a-gateway' };

function ask(anthropic, env = KEYS) {
  const folder = tempFolder();
  const settings = { anthropic: { model: 'm', ...anthropic }, timeout: 20_000 };
  return createModel(settings, folder, workspaceIn(folder, env)).ask(QUESTION);
}

test.each([
  [false, ''],
  [true, '/v1/'],
])('stream: %s. The answer is the text without the thinking, and all tokens count', async (stream, version) => {
  const { url, requests } = await anthropicModel(() => ({ voilà: 1 }));
  const params = { max_tokens: 50, output_config: { effort: 'low' } };
  const answer = await ask({ base_url: `${url}/gateway${version}`, api_key_env: 'OTHER_KEY', stream, params });
  expect(answer).toEqual({ value: { voilà: 1 }, tokens: 12 });
  expect(requests[0].url).toBe('/gateway/v1/messages');
  expect(requests[0].headers).toMatchObject({ 'x-api-key': KEYS.OTHER_KEY, 'anthropic-version': '2023-06-01' });
  expect(requests[0].body).toEqual({
    model: 'm',
    max_tokens: 50,
    stream,
    messages: [{ role: 'user', content: 'Is it so?\n\nThe schema:\n{"type":"object"}' }],
    output_config: { effort: 'low', format: { type: 'json_schema', schema: QUESTION.schema } },
  });
});

test("Anthropic's key goes to no other host, and structured output can be left out", async () => {
  const { url, requests } = await anthropicModel(() => ({}));
  await ask({ base_url: url, params: { output_config: null } });
  expect(JSON.stringify(requests[0].headers)).not.toContain(KEYS.ANTHROPIC_API_KEY);
  expect(Object.keys(requests[0].body)).toEqual(['model', 'max_tokens', 'messages']);
});

test('a key that is not set is named, and nothing is sent', async () => {
  const { url, requests } = await anthropicModel(() => ({}));
  await expect(ask({ base_url: url, api_key_env: 'OTHER_KEY' }, {})).rejects.toThrow('OTHER_KEY, which is not set');
  expect(requests).toEqual([]);
});

test.each([
  ['max_tokens', false],
  ['refusal', true],
])('an answer that stops for %s is none', async (reason, stream) => {
  const { url } = await anthropicModel(() => ({ pass: true }), reason);
  await expect(ask({ base_url: url, stream })).rejects.toThrow(`its answer was cut off (${reason})`);
});

const ERROR = { type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } };
const WHOLE_TEXT = { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '{}' } };

test.each([
  ['an error in its stream', (response) => writeEvents(response, [WHOLE_TEXT, ERROR]).end(), 'error: Overloaded'],
  ['a stream that breaks off', (response) => writeEvents(response, [WHOLE_TEXT]).end(), 'dropped'],
  ['another format', () => ({ choices: [] }), "no message of Anthropic's API"],
  ['a refused key', (response) => response.writeHead(401).end(`bad ${KEYS.OTHER_KEY}`), /401.*bad \*\*\*/],
])('%s is an error', async (_name, handle, message) => {
  const { url } = await serve((_request, response) => handle(response));
  await expect(ask({ base_url: url, api_key_env: 'OTHER_KEY' })).rejects.toThrow(message);
});

test('a server that is overloaded is asked again', async () => {
  const { url } = await serve((_request, response, count) =>
    count === 1 ? response.writeHead(529).end(JSON.stringify(ERROR)) : { content: [{ type: 'text', text: '{"a":1}' }] },
  );
  expect((await ask({ base_url: url })).value).toEqual({ a: 1 });
});
