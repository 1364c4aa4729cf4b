import type { IncomingMessage } from 'node:http';
import type { ChatSettings } from '../../domain/agent-settings.js';
import { type JsonObject, jsonIn, valueAt } from '../../domain/json.js';
import { errorTextOf } from '../../domain/messages.js';
import { excerpt } from '../../domain/text.js';
import { expandHeaders, expandUrl, requireVariable } from '../variables.js';
import type { Workspace } from '../workspace.js';
import { isEventStream, readEvents, readText } from './body.js';
import { type Completion, completionIn, joinChunks } from './chat-chunks.js';
import { HttpError } from './errors.js';
import { type Budget, type HttpRequest, send } from './request.js';

export const OPENAI = 'https://api.openai.com/v1';

/** A client of one chat-completions model. Making it fails where its URL or its key is missing. */
export class ChatClient {
  readonly endpoint: HttpRequest;
  readonly #settings: ChatSettings;

  constructor(settings: ChatSettings, workspace: Workspace, isOwn = false) {
    const url = new URL(expandUrl(settings.base_url ?? OPENAI, /^https?:$/, workspace));
    url.pathname = `${url.pathname.replace(/\/+$/, '')}/chat/completions`;
    // OpenAI's key goes to another host only where the config says so.
    const keyName = settings.api_key_env ?? (url.href.startsWith(`${OPENAI}/`) ? 'OPENAI_API_KEY' : undefined);
    const headers = {
      'content-type': 'application/json',
      ...(keyName && { authorization: `Bearer ${requireVariable(keyName, 'api_key_env', workspace)}` }),
      ...expandHeaders(settings.headers, workspace),
    };
    // A model only writes text. The project's own server in this format is an agent, which may act.
    this.endpoint = { url, isOwn, method: 'POST', headers, isRepeatable: !isOwn };
    this.#settings = settings;
  }

  async complete(fields: JsonObject, budget: Budget, headers?: Record<string, string>): Promise<Completion> {
    const { model, stream, params } = this.#settings;
    const streaming = stream && { stream, stream_options: { include_usage: true } };
    const body = JSON.stringify({ model, ...streaming, ...fields, ...params });
    const response = await send({ ...this.endpoint, headers: { ...this.endpoint.headers, ...headers }, body }, budget);
    if (isEventStream(response)) return readStream(response);
    const text = await readText(response);
    const completion = completionIn(withoutError(jsonIn(text)));
    if (completion) return completion;
    const shown = excerpt(budget.secrets.redact(text), 200);
    throw new HttpError('protocol', `The reply is malformed: it has no choices[0].message: ${shown}`);
  }
}

async function readStream(response: IncomingMessage): Promise<Completion> {
  const chunks: unknown[] = [];
  for await (const { data } of readEvents(response)) {
    if (data.trim() === '[DONE]') return joinChunks(chunks, true);
    const chunk = withoutError(jsonIn(data));
    if (chunk === undefined)
      throw new HttpError('protocol', 'The reply is malformed: an event of its stream is not JSON.');
    chunks.push(chunk);
  }
  return joinChunks(chunks, false);
}

/** Gateways report a failure inside a response of status 200. */
export function withoutError(answer: unknown): unknown {
  const error = valueAt(answer, ['error']);
  if (error) throw new HttpError('network', `The model answered with an error: ${errorTextOf(error)}`);
  return answer;
}
