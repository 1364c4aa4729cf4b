import { serve } from '../support/servers.js';

// A scripted server for OpenAI's chat completions and Anthropic's messages. Each answer holds its own number, as a real
// model never says the same twice, and so a second turn matches only where the first was replayed exactly.

export const KEY = 'sk-test-0123456789abcdef';

const events = (list) =>
  list.map(
    (data) => `${data.type ? `event: ${data.type}\n` : ''}data: ${data.length ? data : JSON.stringify(data)}\n\n`,
  );

function openAi(text, { model, stream }) {
  const head = { id: 'chat_1', created: 1, model };
  const usage = { prompt_tokens: 7, completion_tokens: 3, total_tokens: 10 };
  const message = { role: 'assistant', content: text };
  if (!stream)
    return { ...head, object: 'chat.completion', choices: [{ index: 0, message, finish_reason: 'stop' }], usage };
  const chunk = (choice) => ({ ...head, object: 'chat.completion.chunk', choices: [{ index: 0, ...choice }] });
  const words = text.split(/(?= )/).map((content) => chunk({ delta: { content } }));
  return events([...words, chunk({ delta: {}, finish_reason: 'stop' }), '[DONE]']);
}

function anthropic(text, { model, stream }) {
  const message = {
    id: 'msg_1',
    type: 'message',
    role: 'assistant',
    model,
    usage: { input_tokens: 7, output_tokens: 3 },
  };
  if (!stream) return { ...message, content: [{ type: 'text', text }], stop_reason: 'end_turn' };
  const delta = (word) => ({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text: word } });
  return events([
    { type: 'message_start', message: { ...message, content: [] } },
    { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } },
    ...text.split(/(?= )/).map(delta),
    { type: 'content_block_stop', index: 0 },
    { type: 'message_delta', delta: { stop_reason: 'end_turn' }, usage: { output_tokens: 3 } },
    { type: 'message_stop' },
  ]);
}

/** `stop` closes it. `say` words the answer to a request's last message. */
export async function startModel(say = (last) => `Voilà ${last}`) {
  const model = await serve(({ url, headers, body }, response, count) => {
    if (headers.authorization !== `Bearer ${KEY}` && headers['x-api-key'] !== KEY)
      return void response.writeHead(401).end('{"error":{"message":"Bad key"}}');
    const text = `${say(body.messages.at(-1).content, body)} #${count}`;
    const answer = (url.includes('/messages') ? anthropic : openAi)(text, body);
    response.setHeader('set-cookie', 'session=cookie-of-the-model');
    if (!body.stream) return answer;
    response.setHeader('content-type', 'text/event-stream');
    for (const byte of Buffer.from(answer.join(''))) response.write(Buffer.of(byte));
    response.end();
  });
  const stop = () => {
    model.server.closeAllConnections();
    model.server.close();
  };
  return { ...model, stop };
}

/** An agent that asks the model with `fetch`, under the system prompt in prompt.txt. */
export const AGENT = `import { readFileSync } from 'node:fs';
export default () => ({
  async send({ text, history, user_id }) {
    const system = readFileSync('prompt.txt', 'utf8').replace('NOW', new Date().toISOString());
    const messages = [{ role: 'system', content: system }, ...history, { role: 'user', content: text }];
    const response = await fetch(process.env.OPENAI_BASE_URL + '/chat/completions', {
      method: 'POST',
      headers: { authorization: 'Bearer ' + process.env.OPENAI_API_KEY, 'content-type': 'application/json' },
      body: JSON.stringify({ model: 'm', messages, user: user_id }),
    });
    const { choices, usage, error } = await response.json();
    if (error) throw new Error(error.message);
    return { reply: choices[0].message.content, usage };
  },
});
`;
