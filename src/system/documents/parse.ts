import type { Document, TextPlaces } from './document.js';
import { parseJson } from './json.js';

let yaml: typeof import('./yaml.js') | undefined;

/** Parses a user's file as JSON or YAML, by its name. Throws a `BlockedError` where the syntax is broken. */
export async function parseDocument(file: string, text: string, isText: TextPlaces = () => false): Promise<Document> {
  if (/\.jsonc?$/i.test(file)) return parseJson(file, text, isText);
  yaml ??= await import('./yaml.js');
  return yaml.parseYaml(file, text, isText);
}
