import type { IncomingHttpHeaders } from 'node:http';
import type { Turn } from '../../domain/agent.js';
import { canonicalJson, isObject, mapStrings } from '../../domain/json.js';
import { digest } from '../../system/hash.js';
import type { Secrets } from '../../system/secrets.js';
import { type Content, contentOf, type RecordedRequest, type RecordedResponse } from './recording.js';

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
const TURN_IDS = ['conversation_id', 'user_id', 'correlation_id'] as const;
const ID_MARK = /<greenproof:\w+>/g;
const IGNORED = '<ignored>';
/** The name of a header or a query parameter that carries a key. */
const CREDENTIAL =
  /^(?:key|sig|code|token)$|authorization|cookie|secret|password|signature|(?:api|access|auth|security|subscription)[-_]?(?:key|token)$/i;

/** A request as the agent sent it. */
export interface SentRequest {
  upstream: string;
  method: string;
  /** The path below the upstream's own. */
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Brings model calls into the form that is stored and compared: without keys, and without what differs in every run. */
export class Matcher {
  readonly #marks = new Map<string, string>();
  readonly #ignored: RegExp[];

  constructor(
    ignore: readonly string[],
    readonly secrets: Secrets,
  ) {
    this.#ignored = ignore.map((pattern) => new RegExp(pattern, 'g'));
  }

  /** The ids of a turn are fresh in each run, and agents pass them on to the model. Any other id is content. */
  learnIds(turn: Turn): void {
    for (const name of TURN_IDS) this.#marks.set(turn[name], `<greenproof:${name}>`);
  }

  storedRequest({ upstream, method, path, query, headers, body }: SentRequest): RecordedRequest {
    const content = contentOf(withoutBoundary(body, headers['content-type']));
    const fields = isObject(content.json) ? Object.entries(content.json) : [];
    for (const [name, value] of [...Object.entries(headers), ...query])
      if (CREDENTIAL.test(name)) this.#learnKey(value);
    for (const [name, value] of fields) if (isKeyField(name)) this.#learnKey(value);
    const kept = new URLSearchParams([...query].filter(([name]) => !CREDENTIAL.test(name)));
    kept.sort();
    if (fields.length > 0) content.json = Object.fromEntries(fields.filter(([name]) => !isKeyField(name)));
    const stored = this.#cleaned({ path: kept.size > 0 ? `${path}?${kept}` : path, ...content });
    return { upstream, method, ...JSON.parse(canonicalJson(this.#withoutIgnored(stored))) };
  }

  storedResponse(status: number, content_type: string | undefined, body: Buffer): RecordedResponse {
    return { status, content_type, ...this.#cleaned(contentOf(body, content_type)) };
  }

  /** A stored answer, with the ids of the conversation that asks now. */
  answerFor({ body }: SentRequest, response: RecordedResponse): RecordedResponse {
    const ids = new Map(
      body
        .toString()
        .match(UUID)
        ?.map((id) => [this.#marks.get(id), id]),
    );
    return mapStrings(response, (text) => text.replace(ID_MARK, (mark) => ids.get(mark) ?? mark));
  }

  /** Equal for requests that are the same call. A file's accents may have been composed on the way. */
  keyOf(request: RecordedRequest): string {
    return digest(canonicalJson(this.#withoutIgnored(request)).normalize());
  }

  #learnKey(value: unknown): void {
    if (typeof value === 'string') this.secrets.add(value.replace(/^(?:bearer|basic) +/i, ''));
  }

  #cleaned<T extends Content>(content: T): T {
    const marked = mapStrings(content, (text) => text.replace(UUID, (id) => this.#marks.get(id) ?? id));
    return this.secrets.redactAll(marked);
  }

  #withoutIgnored<T extends Content>(content: T): T {
    const blank = (text: string): string =>
      text
        .split(IGNORED)
        .map((part) => this.#ignored.reduce((rest, pattern) => rest.replace(pattern, IGNORED), part))
        .join(IGNORED);
    return { ...content, ...mapStrings({ json: content.json, text: content.text }, blank) };
  }
}

/** In a body, such words as `code` and `key` are content. */
function isKeyField(name: string): boolean {
  return /^(?:api|access|auth)[-_]?(?:key|token)$/i.test(name);
}

/** The boundary of a form with files is random. */
function withoutBoundary(body: Buffer, type = ''): Buffer {
  const boundary = /^multipart\/.*boundary="?([^";]+)/i.exec(type)?.[1];
  return boundary ? Buffer.from(body.toString('latin1').replaceAll(boundary, 'boundary'), 'latin1') : body;
}
