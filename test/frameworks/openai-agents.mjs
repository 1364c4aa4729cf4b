import { Agent, OpenAIProvider, Runner, setTracingDisabled, tool } from '@openai/agents';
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
const adapterOf = (options) => () => ({ send: ({ text }) => new Runner({ modelProvider }).run(agent, text, options) });

export default adapterOf({});
export const streamed = adapterOf({ stream: true });
