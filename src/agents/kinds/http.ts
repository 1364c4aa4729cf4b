import type { IncomingMessage } from 'node:http';
import type { Agent, Conversation } from '../../domain/agent.js';
import type { EndpointSettings } from '../../domain/agent-settings.js';
import { isObject, jsonIn, valueAt } from '../../domain/json.js';
import { excerpt } from '../../domain/text.js';
import { droppedStream, isEventStream, isJsonLines, readEvents, readLines, readText } from '../../system/http/body.js';
import { senderWithCookies } from '../../system/http/cookies.js';
import type { Secrets } from '../../system/secrets.js';
import type { AgentContext } from '../context.js';
import { Endpoint } from '../network/endpoint.js';
import { reachable } from '../network/reachable.js';
import { ReplyBuilder } from '../network/reply-builder.js';
import { declaredInfo } from '../preflight.js';
import { malformed } from '../replies/malformed.js';
import { TurnBudgets } from '../turn-budget.js';

/** An endpoint that answers each turn with JSON, plain text, server-sent events or JSON lines. */
export function httpAgent(settings: EndpointSettings, context: AgentContext): Agent {
  const endpoint = new Endpoint(settings, /^https?:$/, context);
  const budgets = new TurnBudgets(context);

  function open(): Conversation {
    let issuedId: unknown;
    let hasShownCalls = false;
    const send = senderWithCookies();
    return {
      send: (turn) =>
        budgets.run(async (budget) => {
          const response = await send(endpoint.requestFor(turn, issuedId), budget);
          const answer = await readAnswer(response, settings, budget.secrets);
          issuedId = answer.issuedId ?? issuedId;
          const reply = answer.toReply(turn, hasShownCalls);
          hasShownCalls ||= Boolean(reply.tool_calls?.length);
          return reply;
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

function readAnswer(response: IncomingMessage, settings: EndpointSettings, secrets: Secrets): Promise<ReplyBuilder> {
  if (isEventStream(response)) return readStream(response, settings);
  if (isJsonLines(response)) return readJsonLines(readLines(response), settings, secrets);
  return readBody(response, settings, secrets);
}

async function readStream(response: IncomingMessage, settings: EndpointSettings): Promise<ReplyBuilder> {
  const answer = new ReplyBuilder(settings);
  for await (const { data, event } of readEvents(response)) if (answer.addStreamed(data, event)) return answer;
  if (settings.done !== undefined || answer.isUnfinishedChat) throw droppedStream();
  return answer;
}

async function readJsonLines(
  lines: AsyncIterable<string> | Iterable<string>,
  settings: EndpointSettings,
  secrets: Secrets,
): Promise<ReplyBuilder> {
  const answer = new ReplyBuilder(settings);
  let last: unknown;
  for await (const line of lines) {
    if (line.trim() === '') continue;
    last = jsonIn(line);
    if (last === undefined && line.trim() !== (settings.done ?? '[DONE]'))
      throw malformed(`a line of its stream is not JSON: ${excerpt(secrets.redact(line), 200)}`);
    if (answer.addStreamed(line)) return answer;
  }
  // Ollama says in each line whether it is the last.
  if (settings.done !== undefined || answer.isUnfinishedChat || valueAt(last, ['done']) === false)
    throw droppedStream();
  return answer;
}

async function readBody(
  response: IncomingMessage,
  settings: EndpointSettings,
  secrets: Secrets,
): Promise<ReplyBuilder> {
  const text = await readText(response);
  const value = jsonIn(text);
  // An HTML page is what a login wall or a wrong route gives, so only plain text is a reply as it stands.
  const isPlain = settings.reply === undefined && /^text\/plain/i.test(response.headers['content-type'] ?? '');
  // Many servers send JSON lines under the type of JSON or of text.
  const lines = value === undefined ? text.trim().split('\n') : [];
  const first = jsonIn(lines[0] ?? '');
  if (isObject(first) && (!isPlain || 'reply' in first)) return readJsonLines(lines, settings, secrets);
  const message = isPlain && !isObject(value) && text.trim() !== '' ? text : value;
  if (message === undefined) throw malformed(`it is not JSON: ${excerpt(secrets.redact(text), 200) || 'it is empty'}`);
  const answer = new ReplyBuilder(settings);
  answer.add(message);
  return answer;
}
