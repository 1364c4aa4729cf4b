import { isObject, type JsonObject, jsonIn } from '../../domain/json.js';
import { type Calls, onlyBuilds } from './purposes.js';

const PACKAGE_CALL =
  /\b(?:npm|pnpm|yarn|bun|node(?= --run))\s+(?:-\S+\s+)*(?:run(?:-script)?\s+)?(?:-\S+\s+)*([\w:.-]+)/g;
/** These take several names, which may end in a star. */
const CALLS_SEVERAL = /\b(?:run-[sp]|npm-run-all2?|concurrently)\s([^;&|]*)/g;

/** The keys under which test runners keep their settings. */
const RUNNER_KEYS = ['jest', 'mocha', 'ava'];

/** A package.json. Nothing where the file is missing or broken. */
export function parseManifest(text: string): JsonObject | undefined {
  const value = jsonIn(text);
  return isObject(value) ? value : undefined;
}

/** The manifest `code`, with the called scripts and the runners' settings as `exam` has them. */
export function withCalledEntries(calls: Calls, code: JsonObject, exam: JsonObject): string {
  const own = calledEntries(calls, code);
  const kept = Object.entries(scriptsOf(code)).filter(([name]) => !Object.hasOwn(own, name));
  const swapped = { ...Object.fromEntries(kept), ...calledEntries(calls, exam) };
  const scripts = withMissingBuilds(swapped, scriptsOf(exam));
  return `${JSON.stringify({ ...code, ...runnerSettingsOf(exam), scripts }, null, 2)}\n`;
}

/** The exam's scripts call a build by the name that it has on their side. */
function withMissingBuilds(scripts: JsonObject, exam: JsonObject): JsonObject {
  const named = Object.values(scripts).flatMap((line) => namesIn(String(line), Object.keys(exam)));
  const missing = Object.entries(exam).filter(([name]) => named.includes(name) && !Object.hasOwn(scripts, name));
  return missing.length > 0 ? withMissingBuilds({ ...scripts, ...Object.fromEntries(missing) }, exam) : scripts;
}

export function runnerSettingsOf(manifest: JsonObject | undefined): JsonObject {
  return Object.fromEntries(RUNNER_KEYS.map((key) => [key, manifest?.[key]]));
}

/** The entries of `scripts` that the lines call, with their hooks. */
export function calledEntries({ steps, inner }: Calls, manifest: JsonObject | undefined): Record<string, string> {
  const scripts = new Map(Object.entries(scriptsOf(manifest)).map(([name, script]) => [name, String(script)]));
  const named = (lines: readonly string[]): string[] => lines.flatMap((line) => namesIn(line, [...scripts.keys()]));
  const names = [...named(steps), ...named(inner).filter((name) => !onlyBuilds(name))];
  const called = new Set(names.flatMap((name) => [`pre${name}`, name, `post${name}`]));
  return Object.fromEntries([...scripts].filter(([name]) => called.has(name)));
}

function scriptsOf(manifest: JsonObject | undefined): JsonObject {
  return isObject(manifest?.scripts) ? manifest.scripts : {};
}

function namesIn(line: string, known: readonly string[]): string[] {
  const single = [...line.matchAll(PACKAGE_CALL)].map(([, word = '']) => (word === 't' ? 'test' : word));
  const several = [...line.matchAll(CALLS_SEVERAL)]
    .flatMap(([, words = '']) => words.split(/[\s"']|\b(?:npm|pnpm|yarn|bun):/))
    .flatMap((word) => {
      const [start = '', rest] = word.split('*');
      return rest === undefined ? word : known.filter((name) => name.startsWith(start));
    });
  return [...single, ...several];
}
