import { isObject, type JsonObject, jsonIn } from '../domain/json.js';

/** A package.json. Nothing where the file is missing or broken. */
export function parseManifest(text: string | undefined): JsonObject | undefined {
  const value = jsonIn(text?.replace(/^\ufeff/, '') ?? '');
  return isObject(value) ? value : undefined;
}

export function scriptsOf(manifest: JsonObject | undefined): Map<string, string> {
  const scripts = isObject(manifest?.scripts) ? manifest.scripts : {};
  return new Map(Object.entries(scripts).map(([name, script]) => [name, String(script)]));
}

/** The scripts that a name calls. `run-s` and its like let it end in a star. */
export function scriptsNamed(name: string, scripts: ReadonlyMap<string, string>): string[] {
  const [start = '', rest] = name.split('*');
  return [...scripts.keys()].filter((known) => (rest === undefined ? known === name : known.startsWith(start)));
}
