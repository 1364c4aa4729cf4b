import type { IncomingMessage } from 'node:http';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { MAX_REPLY_BYTES, REPLY_TOO_LARGE } from '../../domain/reply-limit.js';
import { HttpError } from './errors.js';

const UTF8 = new TextDecoder();

export function isEventStream(response: IncomingMessage): boolean {
  return /^text\/event-stream/i.test(response.headers['content-type'] ?? '');
}

export function isJsonLines(response: IncomingMessage): boolean {
  const type = response.headers['content-type'] ?? '';
  return /^application\/(?:x-)?(?:ndjson|jsonl|json-?lines|stream\+json)\b/i.test(type);
}

export async function readText(response: IncomingMessage): Promise<string> {
  if (response.complete && !response.destroyed) return readArrived(response);
  let text = '';
  for await (const piece of piecesOf(response)) text += piece;
  return text;
}

/** A short body comes with its headers, and needs no streaming. Its connection is free again once it has closed. */
function readArrived(response: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  // Node 26 gives one chunk for each read, where earlier versions give all.
  for (let chunk = response.read(); chunk !== null; chunk = response.read()) chunks.push(chunk);
  const text = UTF8.decode(Buffer.concat(chunks));
  return new Promise((resolve) => response.on('close', () => resolve(text)));
}

/** The server-sent events of a response, as they come. */
export async function* readEvents(response: IncomingMessage): AsyncGenerator<EventSourceMessage> {
  const events: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (event) => events.push(event) });
  let last = '\n';
  for await (const piece of piecesOf(response)) {
    parser.feed(piece);
    last = piece || last;
    yield* events.splice(0);
  }
  if (!/[\r\n]$/.test(last) && !last.endsWith('[DONE]')) throw droppedStream();
  // Some servers leave out the blank line after their last event.
  parser.feed('\n\n');
  yield* events;
}

/** The lines of a response, as they come. */
export async function* readLines(response: IncomingMessage): AsyncGenerator<string> {
  let open = '';
  for await (const piece of piecesOf(response)) {
    const lines = piece.split('\n');
    lines[0] = open + lines[0];
    open = lines.pop() ?? '';
    yield* lines;
  }
  yield open;
}

export function droppedStream(cause?: unknown): HttpError {
  return new HttpError('network', 'The stream was dropped before the reply was complete.', { cause });
}

async function* piecesOf(response: IncomingMessage): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let size = 0;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_REPLY_BYTES) throw new HttpError('protocol', REPLY_TOO_LARGE);
      yield decoder.decode(chunk, { stream: true });
    }
  } catch (cause) {
    throw cause instanceof HttpError ? cause : droppedStream(cause);
  }
  yield decoder.decode();
}
