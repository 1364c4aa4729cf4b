import type { ChatSettings } from '../domain/agent-settings.js';
import { textOf } from '../domain/messages.js';
import type { ModelAnswer, Question } from '../domain/model.js';
import { ChatClient } from '../system/http/chat.js';
import type { Budget } from '../system/http/request.js';
import type { Workspace } from '../system/workspace.js';
import { objectIn, tokensIn } from './json-answer.js';
import { withSchema } from './prompt.js';

/** Asks a chat-completions model. */
export async function askOpenAi(
  settings: ChatSettings,
  question: Question,
  budget: Budget,
  workspace: Workspace,
): Promise<ModelAnswer> {
  const json_schema = { name: 'answer', strict: true, schema: question.schema };
  const { message, usage, finish_reason } = await new ChatClient(settings, workspace).complete(
    {
      messages: [{ role: 'user', content: withSchema(question) }],
      response_format: { type: 'json_schema', json_schema },
    },
    budget,
  );
  if (finish_reason === 'length' || finish_reason === 'content_filter')
    throw new Error(`its answer was cut off (${finish_reason})`);
  return { value: objectIn(textOf(message.content)), tokens: tokensIn(usage) };
}
