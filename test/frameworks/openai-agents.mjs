import { Agent, MemorySession, OpenAIProvider, Runner, setTracingDisabled, tool } from '@openai/agents';
import { z } from 'zod';

setTracingDisabled(true);
const modelProvider = new OpenAIProvider({ baseURL: process.env.MODEL_URL, apiKey: 'none', useResponses: false });
const lookup = tool({
  name: 'lookup',
  description: 'Finds an order',
  parameters: z.object({ id: z.string() }),
  execute: ({ id }) => `${id} has shipped`,
});
const agent = new Agent({ name: 'Shop', model: 'scripted', tools: [lookup] });
const runner = new Runner({ modelProvider });
const sessions = new Map();
const adapterOf = (options) => () => ({
  send({ text, conversation_id: id }) {
    if (!sessions.has(id)) sessions.set(id, new MemorySession());
    return runner.run(agent, text, { ...options, session: sessions.get(id) });
  },
});

export default adapterOf({});
export const streamed = adapterOf({ stream: true });
