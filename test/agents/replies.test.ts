import { expect, test } from 'vitest';
import { ReplyBuilder } from '../../src/agents/network/reply-builder.js';
import { readReply } from '../../src/agents/replies/read-reply.js';

const TURN = { text: 'Refund it', history: [] };
const said = { role: 'assistant', content: 'Done' };
const part = (content, role = 'assistant') => ({ role, content: [content] });

test.each([
  [
    "Anthropic's",
    [
      part({ type: 'tool_use', id: '1', name: 'refund', input: { id: 1 } }),
      part({ type: 'tool_result', tool_use_id: '1', content: 'ok' }, 'user'),
    ],
    { name: 'refund', arguments: { id: 1 }, result: 'ok' },
  ],
  [
    "Bedrock's",
    [
      part({ toolUse: { toolUseId: '1', name: 'refund', input: {} } }),
      part({ toolResult: { toolUseId: '1', content: 'no', status: 'error' } }, 'user'),
    ],
    { name: 'refund', error: 'no' },
  ],
  ["Gemini's", [part({ functionCall: { name: 'refund', args: { id: 1 } } })], { name: 'refund', arguments: { id: 1 } }],
  [
    "Gemini's, which LangChain lists too,",
    [{ ...part({ functionCall: { name: 'refund', args: {} } }), tool_calls: [{ id: '1', name: 'refund', args: {} }] }],
    { name: 'refund' },
  ],
  [
    'an MCP',
    [{ type: 'mcp_call', id: '1', name: 'refund', arguments: '{}', output: 'ok' }],
    { name: 'refund', result: 'ok' },
  ],
  ['a failed MCP', [{ type: 'mcp_call', id: '1', name: 'refund', error: 'no' }], { name: 'refund', error: 'no' }],
  [
    'a custom',
    [
      { type: 'custom_tool_call', call_id: '1', name: 'refund', input: '{}' },
      { type: 'custom_tool_call_output', call_id: '1', output: 'ok' },
    ],
    { name: 'refund', result: 'ok' },
  ],
  ["a vendor's own", [{ type: 'web_search_call', id: '1' }], { name: 'web_search' }],
])('%s call in a list of messages is read', (_name, messages, call) => {
  expect(readReply([...messages, said], TURN)).toMatchObject({ reply: 'Done', tool_calls: [call] });
});

test.each([
  [{ total_tokens: 9 }, 9],
  [{ prompt_tokens: 4, completion_tokens: 5 }, 9],
  [{ input_tokens: 1, cache_read_input_tokens: 100, cache_creation_input_tokens: 10, output_tokens: 5 }, 116],
  [{ output_tokens: 5 }, undefined],
  [{ input_tokens: 5 }, undefined],
])('the usage %j is %s tokens in all', (usage, total) => {
  expect(readReply({ reply: 'Done', usage }, TURN).usage?.total_tokens).toBe(total);
});

function answerTo(settings, message) {
  const answer = new ReplyBuilder(settings);
  answer.add(message);
  return answer.toReply(TURN);
}

test("a chat answer says that no call was made only where it is a model's, and holds the part that would list them", () => {
  const callsAt = (holder, body = { tools: [{ name: 'a' }] }) =>
    answerTo(
      { reply: 'choices[0].delta.content', tool_calls: `choices[0].${holder}.tool_calls`, body },
      { choices: [{ delta: { content: 'Done' } }] },
    ).tool_calls;
  expect([callsAt('delta'), callsAt('message'), callsAt('delta', {})]).toEqual([[], undefined, undefined]);
});

test("a server's word that its trace is lost is kept", () => {
  expect(answerTo({}, { reply: 'Done', tool_calls: [], trace_error: 'lost' }).trace_error).toBe('lost');
});
