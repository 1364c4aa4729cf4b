import type { Agent, Conversation } from '../../domain/agent.js';
import type { EndpointSettings } from '../../domain/agent-settings.js';
import { isObject } from '../../domain/json.js';
import { senderWithCookies } from '../../system/http/cookies.js';
import type { AgentContext } from '../context.js';
import { MAY_HIDE_CALLS, showsItsCalls } from '../network/absent-calls.js';
import { Endpoint } from '../network/endpoint.js';
import { reachable } from '../network/reachable.js';
import { declaredInfo } from '../preflight.js';
import { readAnswer } from '../protocols/answer.js';
import type { Ask, Protocol } from '../protocols/protocol.js';
import { malformed } from '../replies/malformed.js';
import { UNREAD_CALL } from '../replies/message-list.js';
import { fieldsOfTurn, fillValues } from '../templates.js';
import { TurnBudgets } from '../turn-budget.js';

type Name = NonNullable<EndpointSettings['protocol']>;

const PROTOCOLS: Record<Name, () => Promise<Protocol>> = {
  'ai-sdk': async () => (await import('../protocols/ai-sdk.js')).aiSdk,
  'ag-ui': async () => (await import('../protocols/ag-ui.js')).agUi,
  a2a: async () => (await import('../protocols/a2a.js')).a2a,
  'openai-chat': async () => (await import('../protocols/openai-chat.js')).openAiChat,
  'openai-responses': async () => (await import('../protocols/openai-responses.js')).openAiResponses,
  anthropic: async () => (await import('../protocols/anthropic.js')).anthropic,
  ollama: async () => (await import('../protocols/ollama.js')).ollama,
};

/** An endpoint that speaks a known protocol. */
export async function protocolAgent(settings: EndpointSettings, name: Name, context: AgentContext): Promise<Agent> {
  const protocol = await PROTOCOLS[name]();
  const endpoint = new Endpoint({ ...settings, body: {} }, /^https?:$/, context);
  const budgets = new TurnBudgets(context);
  // The formats of models require a name, which an agent's server mostly ignores.
  const options = { model: context.declaredRuntime?.model ?? 'default', stream: settings.stream };

  function open(): Conversation {
    const send = senderWithCookies();
    const speak = protocol.open(options);
    let hasShownCalls = false;
    return {
      send: (turn) =>
        budgets.run(async (budget) => {
          const ask: Ask = async ({ body, headers, isLast }) => {
            const request = endpoint.requestFor(turn, undefined);
            const sent = { ...request, headers: { ...headers, ...request.headers }, body: JSON.stringify(body) };
            return readAnswer(await send(sent, budget), isLast, budget.secrets);
          };
          const fields = fillValues(settings.body, fieldsOfTurn(turn));
          const given = { ...turn, fields: isObject(fields) ? fields : {}, ask, signal: budget.signal };
          const { carriesCalls, ...reply } = await speak(given);
          if (reply.reply.trim() === '' && !reply.tool_calls?.length)
            throw malformed(`it has no text and no tool call in the format "${name}". Check "url" and "protocol".`);
          hasShownCalls ||= Boolean(reply.tool_calls?.length);
          if (!reply.tool_calls) return { calls_hint: UNREAD_CALL, ...reply };
          if (reply.tool_calls.length > 0 || carriesCalls || showsItsCalls(settings, hasShownCalls)) return reply;
          return { calls_hint: MAY_HIDE_CALLS, ...reply, tool_calls: undefined };
        }),
      end: async () => {},
    };
  }

  return {
    start: async () => declaredInfo('http', await reachable(endpoint.destination, context), context),
    open,
    close: async () => budgets.close(),
  };
}
