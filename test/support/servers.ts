import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A loopback server. `handle` gets each request, with its `text` and parsed `body`, and may return a value for JSON. */
export async function serve(handle) {
  const requests = [];
  const server = createServer(async (request, response) => {
    request.text = Buffer.concat(await request.toArray()).toString();
    request.body = request.text.startsWith('{') ? JSON.parse(request.text) : undefined;
    requests.push(request);
    const answer = await handle(request, response, requests.length);
    if (answer?.constructor === Object)
      response.setHeader('content-type', 'application/json').end(JSON.stringify(answer));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { server, requests, url: `http://127.0.0.1:${server.address().port}` };
}

/** Writes server-sent events a byte at a time, so that characters are split between chunks. */
export function writeEvents(response, events) {
  response.setHeader('content-type', 'text/event-stream');
  const text = events.map((event) => `data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`).join('');
  for (const byte of Buffer.from(text)) response.write(Buffer.of(byte));
  return response;
}

export const toolCall = (name, text, id = 'call_1') => ({
  tool_calls: [{ id, type: 'function', function: { name, arguments: text } }],
});

function lookUpOrders({ messages }, count) {
  const { role, content } = messages.at(-1);
  if (role === 'tool') return { content: `Voilà: ${content}` };
  return JSON.stringify(content).includes('A-1')
    ? toolCall('lookup', '{"id":"A-1"}', `call_${count}`)
    : { content: 'Bye' };
}

/** A chat-completions model, streamed on request. `script` gives the message for each request's body. */
export function scriptedModel(script = lookUpOrders) {
  return serve(({ body }, response, count) => {
    const message = { role: 'assistant', content: null, ...script(body, count) };
    const finish_reason = message.tool_calls ? 'tool_calls' : 'stop';
    const usage = { prompt_tokens: 7, completion_tokens: 3, total_tokens: 10 };
    const head = { id: `chat_${count}`, model: body.model, created: 1 };
    if (!body.stream)
      return { ...head, object: 'chat.completion', choices: [{ index: 0, message, finish_reason }], usage };
    const pieces = (message.tool_calls ?? []).flatMap(({ function: { name, arguments: text }, ...call }, index) => [
      { tool_calls: [{ index, ...call, function: { name, arguments: text.slice(0, 3) } }] },
      { tool_calls: [{ index, function: { arguments: text.slice(3) } }] },
    ]);
    const deltas = [{ role: 'assistant' }, ...[...(message.content ?? '')].map((content) => ({ content })), ...pieces];
    const chunks = deltas.map((delta) => ({ ...head, choices: [{ index: 0, delta }] }));
    writeEvents(response, [
      ...chunks,
      { ...head, choices: [{ index: 0, delta: {}, finish_reason }], usage },
      '[DONE]',
    ]).end();
  });
}
