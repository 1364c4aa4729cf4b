// The whole link between Greenproof and the agent. Keep behaviour out of this file: it belongs to the exam.
import { createSupportAgent } from './agent.mjs';
import { TOOLS } from './tools.mjs';

export default function createAdapter() {
  const agent = createSupportAgent();
  return {
    runtime: () => ({ provider: 'example', model: 'keyword-rules', tools: Object.keys(TOOLS) }),
    send({ text, user_id, conversation_id }) {
      const tool_calls = [];
      const onToolCall = (call) => tool_calls.push(call);
      const answer = agent.answer({ customer: user_id, conversation: conversation_id, text, onToolCall });
      return { reply: answer.text, data: answer.data, tool_calls };
    },
  };
}
