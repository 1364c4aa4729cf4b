import { serve, writeEvents } from './servers.js';

const RELAY =
  'fetch(process.argv[1], { method: "POST", body: require("fs").readFileSync(0) }).then((r) => r.text()).then(console.log)';

/** A `command` back end that passes each question to `answer`, in this process. */
export async function commandModel(answer) {
  const { url, requests } = await serve(({ body }) => answer(body));
  return {
    settings: { command: ['node', '-e', RELAY, url], name: 'm' },
    asked: () => requests.map(({ body }) => body),
  };
}

/** Anthropic's Messages API, streamed on request. `answer` gives the value for each prompt, after a block of thinking. */
export async function anthropicModel(answer, stop_reason = 'end_turn') {
  const server = await serve(({ body }, response) => {
    const text = JSON.stringify(answer(body.messages[0].content));
    const usage = { input_tokens: 7, cache_read_input_tokens: 2, output_tokens: 3 };
    const thinking = { type: 'thinking', thinking: '{"pass": true}', signature: 's' };
    if (!body.stream)
      return { type: 'message', role: 'assistant', content: [thinking, { type: 'text', text }], stop_reason, usage };
    const piece = (text) => ({ type: 'content_block_delta', index: 1, delta: { type: 'text_delta', text } });
    writeEvents(response, [
      { type: 'message_start', message: { content: [], usage: { ...usage, output_tokens: 1 } } },
      { type: 'content_block_start', index: 0, content_block: thinking },
      { type: 'content_block_start', index: 1, content_block: { type: 'text', text: '' } },
      piece(text.slice(0, 5)),
      piece(text.slice(5)),
      { type: 'message_delta', delta: { stop_reason }, usage: { output_tokens: 3 } },
      { type: 'message_stop' },
    ]).end();
  });
  const asked = () => server.requests.map(({ body }) => body.messages[0].content);
  return { ...server, asked, settings: { anthropic: { base_url: server.url, model: 'm' } } };
}

/** The JSON lines of a prompt's section. */
export function sectionOf(prompt, title) {
  const [, , text = ''] = new RegExp(`^${title}.*:\\n(DATA-\\w+)\\n([\\s\\S]*?)\\n\\1$`, 'm').exec(prompt) ?? [];
  return text.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
}
