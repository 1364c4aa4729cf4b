import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { createAgent } from '../../src/agents/create-agent.js';
import { createWorkspace } from '../../src/system/workspace.js';
import { ROOT } from '../support/project.js';

export const capture = (name) => readFileSync(new URL(`wire/${name}`, import.meta.url), 'utf8');

/** Starts an agent in this process. Each call of the result holds a conversation, and gives its replies or faults. */
export async function talkTo(settings, env = {}) {
  const workspace = createWorkspace(ROOT, env, new AbortController().signal, {});
  const agent = createAgent(settings, { workspace, timeout: 60_000, userId: 'u', runtime: {} });
  onTestFinished(() => agent.close());
  await agent.start();
  return async (...texts) => {
    const conversation = agent.open();
    const replies = [];
    for (const [index, text] of texts.entries()) {
      const turn = { text, conversation_id: 'c', user_id: 'u', correlation_id: `t${index}`, history: [] };
      replies.push(await conversation.send(turn).catch(({ kind, message }) => ({ fault: `${kind}: ${message}` })));
    }
    await conversation.end();
    return replies;
  };
}
