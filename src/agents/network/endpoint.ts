import type { Turn } from '../../domain/agent.js';
import type { EndpointSettings } from '../../domain/agent-settings.js';
import { isObject, jsonIn, mapStrings } from '../../domain/json.js';
import type { Destination } from '../../system/http/proxy.js';
import type { HttpRequest } from '../../system/http/request.js';
import { expandHeaders, expandUrl } from '../../system/variables.js';
import type { AgentContext } from '../context.js';
import { fieldsOfTurn, fillTemplate, fillValues } from '../templates.js';

/** Turns a turn into a request. Variables are read once, before any turn, so a user's text is never expanded. */
export class Endpoint {
  readonly destination: Destination;
  readonly #settings: EndpointSettings;
  readonly #url: string;
  readonly #headers: Record<string, string>;
  readonly #body: unknown;

  constructor(settings: EndpointSettings, protocols: RegExp, { workspace, ownsServer }: AgentContext) {
    this.#settings = settings;
    this.#url = expandUrl(settings.url, protocols, workspace);
    this.#headers = expandHeaders(settings.headers, workspace);
    this.destination = { url: new URL(this.#url), isOwn: ownsServer };
    // JSON that was written as one text is a template of values all the same, or a quote would break it.
    const { body } = settings;
    this.#body = typeof body === 'string' ? (jsonIn(body) ?? jsonIn(quoteBareNames(body)) ?? body) : body;
  }

  /** `issuedId` is the conversation's id at the server, once it has given one. */
  requestFor(turn: Turn, issuedId: unknown): HttpRequest {
    const { method = 'POST', conversation_id: idPath } = this.#settings;
    // A server that is known to issue ids would not know ours.
    const conversation_id = issuedId ?? (idPath === undefined ? turn.conversation_id : undefined);
    const fields = { ...fieldsOfTurn(turn), conversation_id };
    const url = new URL(fillTemplate(this.#url, fields, encodeURIComponent));
    const headers = mapStrings(this.#headers, (value) => fillTemplate(value, fields));
    if (turn.traceparent) headers.traceparent = turn.traceparent;
    const request = { ...this.destination, url, method, headers };
    if (method === 'GET') return request;
    const value = this.#body === undefined ? { ...turn, conversation_id } : fillValues(this.#body, fields);
    const type =
      headers['content-type'] ?? (typeof value === 'string' ? 'text/plain; charset=utf-8' : 'application/json');
    return { ...request, headers: { ...headers, 'content-type': type }, body: encode(value, type) };
  }
}

function quoteBareNames(json: string): string {
  return json.replace(/(?<=[:,[]\s*)\{\{\s*\w+\s*\}\}(?=\s*[,\]}])/g, '"$&"');
}

function encode(value: unknown, type: string): string {
  if (typeof value === 'string' && !type.includes('json')) return value;
  if (!isObject(value) || !type.includes('x-www-form-urlencoded')) return JSON.stringify(value);
  const form = new URLSearchParams();
  for (const [name, item] of Object.entries(value)) {
    if (item !== undefined) form.set(name, typeof item === 'string' ? item : JSON.stringify(item));
  }
  return form.toString();
}
