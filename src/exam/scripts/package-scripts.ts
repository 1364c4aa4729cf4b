import type { JsonObject } from '../../domain/json.js';
import { callOfCommand, unwrapped } from '../../syntax/calls.js';
import { scriptsNamed, scriptsOf } from '../../syntax/manifest.js';
import { simpleCommands } from '../../syntax/shell.js';

/** The keys under which test runners keep their settings. */
const RUNNER_KEYS = ['jest', 'mocha', 'ava'];

/** The part of a package.json that belongs to the exam: these scripts, and the runners' settings. */
export function examEntries(manifest: JsonObject | undefined, names: ReadonlySet<string>): JsonObject {
  return {
    ...runnerSettingsOf(manifest),
    scripts: Object.fromEntries([...scriptsOf(manifest)].filter(([name]) => names.has(name))),
  };
}

/** The manifest `code`, with these scripts and the runners' settings as `exam` has them. */
export function withScripts(names: ReadonlySet<string>, code: JsonObject, exam: JsonObject): string {
  const examScripts = scriptsOf(exam);
  const scripts = new Map([
    ...[...scriptsOf(code)].filter(([name]) => !names.has(name)),
    ...[...examScripts].filter(([name]) => names.has(name)),
  ]);
  // The exam's scripts call a build by the name that it has on their side, which the code's side may lack.
  for (const script of scripts.values()) {
    for (const name of calledIn(script, examScripts))
      if (!scripts.has(name)) scripts.set(name, examScripts.get(name) ?? '');
  }
  return `${JSON.stringify({ ...code, ...runnerSettingsOf(exam), scripts: Object.fromEntries(scripts) }, null, 2)}\n`;
}

function calledIn(script: string, scripts: ReadonlyMap<string, string>): string[] {
  return (simpleCommands(script) ?? []).flatMap(({ words }) => {
    const call = callOfCommand(unwrapped(words));
    if (call.kind === 'shell') return calledIn(call.source, scripts);
    return call.kind === 'scripts' ? call.names.flatMap((name) => scriptsNamed(name, scripts)) : [];
  });
}

function runnerSettingsOf(manifest: JsonObject | undefined): JsonObject {
  return Object.fromEntries(RUNNER_KEYS.map((key) => [key, manifest?.[key]]));
}
