import { tool } from '@langchain/core/tools';
import { MemorySaver } from '@langchain/langgraph';
import { createReactAgent } from '@langchain/langgraph/prebuilt';
import { ChatOpenAI } from '@langchain/openai';
import { z } from 'zod';

const llm = new ChatOpenAI({ model: 'scripted', apiKey: 'none', configuration: { baseURL: process.env.MODEL_URL } });
const lookup = tool(({ id }) => `${id} has shipped`, { name: 'lookup', schema: z.object({ id: z.string() }) });
// With a checkpointer, each result holds the whole conversation.
const graph = createReactAgent({ llm, tools: [lookup], checkpointSaver: new MemorySaver() });

export default () => ({
  send: ({ text, conversation_id }) =>
    graph.invoke({ messages: [{ role: 'user', content: text }] }, { configurable: { thread_id: conversation_id } }),
});
