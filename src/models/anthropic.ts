import type { IncomingMessage } from 'node:http';
import type { ChatSettings } from '../domain/agent-settings.js';
import { isObject, type JsonObject, jsonIn } from '../domain/json.js';
import { textOf } from '../domain/messages.js';
import type { ModelAnswer, Question } from '../domain/model.js';
import { excerpt } from '../domain/text.js';
import { ANTHROPIC_HEADERS, isMessageStop, joinMessageEvents } from '../system/http/anthropic-events.js';
import { droppedStream, isEventStream, readEvents, readText } from '../system/http/body.js';
import { withoutError } from '../system/http/chat.js';
import { type Budget, type HttpRequest, send } from '../system/http/request.js';
import type { Secrets } from '../system/secrets.js';
import { expandHeaders, expandUrl, requireVariable } from '../system/variables.js';
import type { Workspace } from '../system/workspace.js';
import { objectIn, tokensIn } from './json-answer.js';
import { withSchema } from './prompt.js';

const ANTHROPIC = 'https://api.anthropic.com';
/** The API requires a limit, and a model's thinking counts toward it. */
const MAX_TOKENS = 16_000;
const COUNTS = ['input_tokens', 'cache_creation_input_tokens', 'cache_read_input_tokens', 'output_tokens'];
const WHOLE_ANSWER: unknown[] = ['end_turn', 'stop_sequence', null, undefined];

/** Asks a model through Anthropic's Messages API. */
export async function askAnthropic(
  settings: ChatSettings,
  question: Question,
  budget: Budget,
  workspace: Workspace,
): Promise<ModelAnswer> {
  const body = JSON.stringify(bodyOf(settings, question));
  const response = await send({ ...endpointOf(settings, workspace), body }, budget);
  const read = isEventStream(response) ? readStream : readWhole;
  const { content, usage, stop_reason } = await read(response, budget.secrets);
  if (!WHOLE_ANSWER.includes(stop_reason)) throw new Error(`its answer was cut off (${stop_reason})`);
  return { value: objectIn(textOf(content)), tokens: tokensIn(usage, COUNTS) };
}

function endpointOf({ base_url, api_key_env, headers }: ChatSettings, workspace: Workspace): HttpRequest {
  const url = new URL(expandUrl(base_url ?? ANTHROPIC, /^https?:$/, workspace));
  // Anthropic's own clients take a base without the version, and most gateways give theirs with it.
  url.pathname = `${url.pathname.replace(/\/+$/, '').replace(/\/v1$/, '')}/v1/messages`;
  // Anthropic's key goes to another host only where the config says so.
  const keyName = api_key_env ?? (url.origin === ANTHROPIC ? 'ANTHROPIC_API_KEY' : undefined);
  const all = {
    'content-type': 'application/json',
    ...ANTHROPIC_HEADERS,
    ...(keyName && { 'x-api-key': requireVariable(keyName, 'api_key_env', workspace) }),
    ...expandHeaders(headers, workspace),
  };
  return { url, isOwn: false, method: 'POST', headers: all, isRepeatable: true };
}

/** `output_config: null` among the params is for a model that refuses structured output. */
function bodyOf({ model, stream, params = {} }: ChatSettings, question: Question): JsonObject {
  const { output_config: own = {}, ...others } = params;
  const output_config = isObject(own)
    ? { format: { type: 'json_schema', schema: question.schema }, ...own }
    : undefined;
  const messages = [{ role: 'user', content: withSchema(question) }];
  return { model, max_tokens: MAX_TOKENS, stream, messages, output_config, ...others };
}

async function readWhole(response: IncomingMessage, secrets: Secrets): Promise<JsonObject> {
  const text = await readText(response);
  const message = withoutError(jsonIn(text));
  if (isObject(message) && 'content' in message) return message;
  throw new Error(`its answer is no message of Anthropic's API: ${excerpt(secrets.redact(text), 200)}`);
}

async function readStream(response: IncomingMessage): Promise<JsonObject> {
  const events: JsonObject[] = [];
  for await (const { data } of readEvents(response)) {
    const event = withoutError(jsonIn(data));
    if (!isObject(event)) throw new Error('an event of its stream is not JSON');
    if (isMessageStop(event)) return joinMessageEvents(events);
    events.push(event);
  }
  throw droppedStream();
}
