import type { IncomingMessage } from 'node:http';
import { isObject, type JsonObject, jsonIn } from '../../domain/json.js';
import { excerpt } from '../../domain/text.js';
import { isEventStream, isJsonLines, readEvents, readLines, readText } from '../../system/http/body.js';
import type { Secrets } from '../../system/secrets.js';
import { malformed } from '../replies/malformed.js';
import { type Answer, reported } from './protocol.js';

type IsLast = ((event: JsonObject) => boolean) | undefined;

/** The response's type decides how it is read, since a server may stream whether it was asked to or not. */
export async function readAnswer(response: IncomingMessage, isLast: IsLast, secrets: Secrets): Promise<Answer> {
  if (isEventStream(response)) return gather(dataOf(response), isLast, secrets);
  if (isJsonLines(response)) return gather(readLines(response), isLast, secrets);
  const text = await readText(response);
  const value = jsonIn(text);
  const events = [value].flat();
  const isPlain = /^text\/plain/i.test(response.headers['content-type'] ?? '');
  if (events.every(isObject)) {
    const isEnded = events.some((event) => isLast?.(event));
    return { events, isStream: false, isEnded, text: isPlain ? text : undefined };
  }
  // Many servers stream under the type of JSON or of text.
  const lines = text.trim().split('\n');
  if (/^(?:data|event):/.test(lines[0] ?? '')) return gather(lines.flatMap(dataInLine), isLast, secrets);
  if (isObject(jsonIn(lines[0] ?? ''))) return gather(lines, isLast, secrets);
  if (isPlain) return { events: [], isStream: false, isEnded: true, text };
  throw malformed(`it is not JSON: ${excerpt(secrets.redact(text), 200) || 'it is empty'}`);
}

async function* dataOf(response: IncomingMessage): AsyncGenerator<string> {
  for await (const { data, event } of readEvents(response)) {
    const value = event === 'error' ? (jsonIn(data) ?? data) : undefined;
    if (value !== undefined) throw reported(isObject(value) ? (value.error ?? value) : value);
    yield data;
  }
}

function dataInLine(line: string): string[] {
  return line.startsWith('data:') ? [line.slice('data:'.length)] : [];
}

async function gather(texts: AsyncIterable<string> | string[], isLast: IsLast, secrets: Secrets): Promise<Answer> {
  const events: JsonObject[] = [];
  for await (const text of texts) {
    if (text.trim() === '') continue;
    if (text.trim() === '[DONE]') return { events, isStream: true, isEnded: true };
    const event = jsonIn(text);
    if (!isObject(event)) throw malformed(`an event of its stream is not JSON: ${excerpt(secrets.redact(text), 200)}`);
    events.push(event);
    if (isLast?.(event)) return { events, isStream: true, isEnded: true };
  }
  return { events, isStream: true, isEnded: false };
}
