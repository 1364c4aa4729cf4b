import { isObject, type JsonObject, jsonIn } from '../../domain/json.js';
import { unicodeEscape } from '../../domain/text.js';

// A reply may follow a log that lacked its line break. Each try costs the line's length, so they are few.
const MAX_TRIES = 8;
const LOG_KEYS = ['turn', 'level', 'levelname', 'severity', 'msg', 'event'];

/** One line of ASCII, which reads the same in every locale. */
export function encodeFrame(frame: JsonObject): string {
  return `${JSON.stringify(frame).replace(/[\u007f-\uffff]/g, unicodeEscape)}\n`;
}

/** The JSON object with which a line ends, if there is one. */
export function frameIn(line: string): JsonObject | undefined {
  let start = line.indexOf('{');
  for (let tries = 0; start >= 0 && tries < MAX_TRIES; tries++) {
    const frame = jsonIn(line.slice(start));
    if (isObject(frame)) return frame;
    start = line.indexOf('{', start + 1);
  }
  return undefined;
}

/** A structured log may carry the request's id, or be the request itself. */
export function isLog(frame: JsonObject): boolean {
  return !('reply' in frame || 'messages' in frame) && LOG_KEYS.some((key) => key in frame);
}

/** The id of a line that sets out to be a reply, whether or not it is valid JSON. */
export function claimedId(line: string): string | undefined {
  return /^\s*\{.*"reply"\s*:/.test(line) ? /"id"\s*:\s*"([^"]+)"/.exec(line)?.[1] : undefined;
}
