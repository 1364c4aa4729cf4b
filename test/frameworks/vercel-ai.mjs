import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { generateText, stepCountIs, streamText, tool } from 'ai';
import { z } from 'zod';

const model = createOpenAICompatible({ name: 'test', baseURL: process.env.MODEL_URL })('scripted');
const tools = { lookup: tool({ inputSchema: z.object({ id: z.string() }), execute: ({ id }) => `${id} has shipped` }) };
const adapterOf = (generate) => () => ({
  send: ({ text, history }) =>
    generate({ model, tools, stopWhen: stepCountIs(5), messages: [...history, { role: 'user', content: text }] }),
});

export default adapterOf(generateText);
export const streamed = adapterOf(streamText);
