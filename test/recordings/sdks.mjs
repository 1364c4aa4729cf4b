import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';

// The first message of a conversation says which SDK answers, and whether as a stream.

export default () => {
  const [openai, anthropic] = [new OpenAI(), new Anthropic()];
  const ways = {
    'openai json': async (request) => (await openai.chat.completions.create(request)).choices[0].message.content,
    async 'openai stream'(request) {
      let text = '';
      for await (const { choices } of await openai.chat.completions.create({ ...request, stream: true }))
        text += choices[0].delta.content ?? '';
      return text;
    },
    'anthropic json': async (request) => (await anthropic.messages.create(request)).content[0].text,
    'anthropic stream': (request) => anthropic.messages.stream(request).finalText(),
  };
  return {
    send({ text, history, user_id }) {
      const messages = [...history, { role: 'user', content: text }];
      return ways[messages[0].content]({ model: 'm', max_tokens: 50, messages, metadata: { user_id } });
    },
  };
};
