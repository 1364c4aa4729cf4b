import type { Reply, Turn } from '../../domain/agent.js';
import { AgentFault } from '../../domain/agent-errors.js';
import type { EndpointSettings } from '../../domain/agent-settings.js';
import { isObject, jsonIn, parsePath, valueAt } from '../../domain/json.js';
import { errorTextOf, textOf } from '../../domain/messages.js';
import { isEqual } from '../../scenarios/matching/values.js';
import { joinCallFragments } from '../../system/http/call-fragments.js';
import { malformed, shapeOf } from '../replies/malformed.js';
import { readReply } from '../replies/read-reply.js';
import { isSet } from '../replies/tool-calls.js';
import { CHAT_CALLS, unreadNames, whyAbsenceIsUnknown } from './absent-calls.js';

type Part = 'reply' | 'tool_calls' | 'data' | 'usage' | 'conversation_id';

/** A server's answer to one turn, gathered from one JSON body or from the messages of a stream. */
export class ReplyBuilder {
  readonly #settings: EndpointSettings;
  readonly #messages: unknown[] = [];
  readonly #texts: string[] = [];

  constructor(settings: EndpointSettings) {
    this.#settings = settings;
  }

  get hasText(): boolean {
    return this.#texts.length > 0;
  }

  get issuedId(): unknown {
    return this.#all('conversation_id').findLast(isSet);
  }

  /** The stream is in the chat-completions format, and has not said that it is finished. */
  get isUnfinishedChat(): boolean {
    const inChoices = (key: string): boolean => this.#messages.some((one) => valueAt(one, ['choices', 0, key]));
    return inChoices('delta') && !inChoices('finish_reason');
  }

  /** Takes in one message of a stream, and says whether it is marked as the last. */
  addStreamed(text: string, eventName?: string): boolean {
    const { done = '[DONE]', reply } = this.#settings;
    if (text.trim() === done) return true;
    const value = jsonIn(text);
    if (eventName === 'error')
      throw new AgentFault('exception', errorTextOf(valueAt(value, ['error']) ?? value ?? text));
    const isLast = isObject(done)
      ? Object.entries(done).every(([path, wanted]) => isEqual(wanted, valueAt(value, parsePath(path) ?? [path])))
      : eventName === done;
    if (isObject(value)) this.add(value);
    else if (reply === undefined && !isLast) this.#texts.push(typeof value === 'string' ? value : text);
    else if (text.trimStart().startsWith('{')) throw malformed('a message of its stream is not JSON.');
    return isLast;
  }

  add(message: unknown): void {
    const text = this.#at(message, 'reply');
    const error = valueAt(message, ['error']) ?? (valueAt(message, ['type']) === 'error' ? message : undefined);
    if (isSet(error)) throw new AgentFault('exception', errorTextOf(error));
    this.#messages.push(message);
    if (typeof text === 'string') this.#texts.push(text);
    else if (textOf(text) !== '') this.#texts.push(textOf(text));
  }

  /** `hasShownCalls`: an earlier answer of this conversation had calls at the path, which is therefore right. */
  toReply(turn: Turn, hasShownCalls = false): Reply {
    const { tool_calls, calls_hint, unread_names } = this.#calls(hasShownCalls);
    const trace_error = this.#messages.map((message) => valueAt(message, ['trace_error'])).find(isSet);
    const parts = { tool_calls, trace_error, data: this.#all('data').at(-1), usage: this.#all('usage').at(-1) };
    const isCallsAlone = !this.hasText && tool_calls?.length && CHAT_CALLS.test(this.#settings.tool_calls ?? '');
    if (this.hasText || isCallsAlone)
      return { ...readReply({ reply: this.#texts.join(''), ...parts }, turn), calls_hint, unread_names };
    const [only, second] = this.#messages;
    const { reply: path } = this.#settings;
    const isInOtherShape = Array.isArray(only) || valueAt(only, ['messages']) || typeof only === 'string';
    if (path === undefined && second === undefined && isInOtherShape) return { calls_hint, ...readReply(only, turn) };
    const found = `The answer is ${shapeOf(this.#messages.at(-1))}`;
    const or = /^ws/.test(this.#settings.url) ? '' : ', or name its "protocol"';
    throw malformed(`it has no text at "${path ?? 'reply'}". ${found}; give the path of its text as "reply"${or}.`);
  }

  #calls(hasShownCalls: boolean): { tool_calls?: unknown[] } & Pick<Reply, 'calls_hint' | 'unread_names'> {
    const { tool_calls: path = '' } = this.#settings;
    const found = this.#all('tool_calls');
    if (found.length > 0)
      return { tool_calls: path.endsWith('delta.tool_calls') ? joinCallFragments(found.flat()) : found.flat() };
    const calls_hint = whyAbsenceIsUnknown(this.#messages, this.#settings, hasShownCalls);
    if (calls_hint !== undefined) return { calls_hint };
    return { tool_calls: [], ...(!hasShownCalls && unreadNames(this.#messages, this.#settings)) };
  }

  #all(part: Part): unknown[] {
    return this.#messages
      .map((message) => this.#at(message, part))
      .filter((value) => value !== undefined && value !== null);
  }

  #at(message: unknown, part: Part): unknown {
    return valueAt(message, parsePath(this.#settings[part] ?? part) ?? [part]);
  }
}
