import type { Turn } from '../domain/agent.js';
import { type JsonObject, mapStrings } from '../domain/json.js';

const NAME = /\{\{\s*(\w+)\s*\}\}/g;
const ONLY_A_NAME = /^\{\{\s*(\w+)\s*\}\}$/;

/** What a template can name in this turn. */
export function fieldsOfTurn(turn: Turn): JsonObject {
  return { ...turn, messages: [...turn.history, { role: 'user', content: turn.text }] };
}

/** Fills a text in one pass, so that braces in a user's message stay text. Other names are left as they are. */
export function fillTemplate(template: string, fields: JsonObject, encode: (text: string) => string = String): string {
  return template.replace(NAME, (braces, name: string) => {
    if (!Object.hasOwn(fields, name)) return braces;
    const value = fields[name] ?? '';
    return encode(typeof value === 'string' ? value : JSON.stringify(value));
  });
}

/** Fills the values of a JSON template. A value that is one name alone takes its type, and goes if it has no value. */
export function fillValues(template: unknown, fields: JsonObject): unknown {
  return mapStrings(template, (text) => {
    const name = ONLY_A_NAME.exec(text)?.[1] ?? '';
    return Object.hasOwn(fields, name) ? fields[name] : fillTemplate(text, fields);
  });
}
