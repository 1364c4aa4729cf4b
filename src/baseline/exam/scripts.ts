import { type Change, type FileVersion, fromRoot, pathsOf } from '../../domain/change.js';
import { canonicalJson, isObject, type JsonObject } from '../../domain/json.js';
import type { VerifyCommand } from '../../domain/settings.js';
import type { Git } from '../../system/git/git.js';
import { readBlobs } from '../../system/git/trees.js';
import { calledRules } from './make-rules.js';

// An interpreter and its options, or nothing, and then the file that is run.
const SCRIPT_CALL =
  /(?:^|[;&|(]\s*)(?:\w+=\S*\s+)*(?:(?:ba|z)?sh\s+|(?:node|python[\d.]*|ruby|tsx|npx tsx)\s+|(?=\.\/))(?:-\S+\s+)*["']?([\w./@-]+)/g;
const PACKAGE_CALL = /\b(?:npm|pnpm|yarn|bun)\s+(?:-\S+\s+)*(?:run(?:-script)?\s+)?(?:-\S+\s+)*([\w:.-]+)/g;

/** The keys of package.json under which test runners keep their settings. */
const RUNNER_KEYS = ['jest', 'mocha', 'ava'];

/**
 * The scripts through which verify commands reach their checks. They belong to the exam: `"test": "true"` in a
 * package.json deletes every test without touching one.
 */
export interface CalledScripts {
  /** Script files, from the repository's root. */
  files: Set<string>;
  /** The commands, by their `run`, whose scripts the change edits. */
  edited: Set<string>;
  /** Where the change edits a called entry of package.json: that file with each side's entries on the other's code. */
  manifest?: { onBase: FileVersion; onHead: FileVersion };
}

export async function calledScripts(
  git: Git,
  change: Change,
  commands: readonly VerifyCommand[],
): Promise<CalledScripts> {
  const runs = commands.filter((command) => !onlyBuilds(command)).map(({ run }) => run);
  if (runs.length === 0) return { files: new Set(), edited: new Set() };
  const [path, makefile] = [fromRoot(change, 'package.json'), fromRoot(change, 'Makefile')];
  const names = [path, makefile].flatMap((file) => [`${change.base}:${file}`, `${change.tree}:${file}`]);
  const blobs = await readBlobs(git, names);
  const [base, head] = blobs.slice(0, 2).map(parseManifest);
  const changed = new Set(change.files.flatMap(pathsOf));

  const called: CalledScripts = { files: new Set(), edited: new Set() };
  for (const run of runs) {
    const entries = [base, head].map((manifest) => calledEntries([run], manifest));
    const rules = blobs.slice(2).map((blob) => calledRules(run, blob?.toString() ?? ''));
    const lines = [run, ...entries.flatMap(Object.values), ...rules.flat().flatMap((rule) => rule.split(/\n\t@?/))];
    const files = lines.flatMap((line) =>
      [...line.matchAll(SCRIPT_CALL)].map(([, file = '']) => fromRoot(change, file)),
    );
    // Most of a Makefile builds the code, so it belongs to the exam only where a called rule is edited.
    if (differ(rules)) files.push(makefile);
    for (const file of files) called.files.add(file);
    if (differ(entries) || files.some((file) => changed.has(file))) called.edited.add(run);
  }
  if (!base || !head) return called;
  if (differ([base, head].map(runnerSettingsOf))) for (const run of runs) called.edited.add(run);
  return { ...called, manifest: await crossManifests(git, path, runs, base, head) };
}

/** What a build calls makes the code, and judges nothing. */
function onlyBuilds({ name, run, junit, sarif }: VerifyCommand): boolean {
  const words = `${name} ${run}`;
  return junit.length + sarif.length === 0 && /build/i.test(words) && !/test|spec|lint|check/i.test(words);
}

function differ([base, head]: readonly unknown[]): boolean {
  return canonicalJson(base) !== canonicalJson(head);
}

async function crossManifests(
  git: Git,
  path: string,
  runs: readonly string[],
  base: JsonObject,
  head: JsonObject,
): Promise<CalledScripts['manifest']> {
  if (!differ([base, head].map((one) => [calledEntries(runs, one), runnerSettingsOf(one)]))) return undefined;
  const store = async (code: JsonObject, exam: JsonObject): Promise<FileVersion> => {
    const own = calledEntries(runs, code);
    const kept = Object.entries(scriptsOf(code)).filter(([name]) => !Object.hasOwn(own, name));
    const scripts = { ...Object.fromEntries(kept), ...calledEntries(runs, exam) };
    const input = `${JSON.stringify({ ...code, ...runnerSettingsOf(exam), scripts }, null, 2)}\n`;
    return { path, mode: '100644', blob: await git.text(['hash-object', '-w', '--stdin'], { input }) };
  };
  return { onBase: await store(base, head), onHead: await store(head, base) };
}

function runnerSettingsOf(manifest: JsonObject): JsonObject {
  return Object.fromEntries(RUNNER_KEYS.map((key) => [key, manifest[key]]));
}

/** The entries of `scripts` that the commands call, with their hooks and the entries that those call. */
function calledEntries(runs: readonly string[], manifest: JsonObject | undefined): Record<string, string> {
  const scripts = new Map(Object.entries(scriptsOf(manifest)));
  const called = new Map<string, string>();
  const lines = [...runs];
  for (const line of lines) {
    for (const [, word = ''] of line.matchAll(PACKAGE_CALL)) {
      const name = word === 't' ? 'test' : word;
      for (const entry of [`pre${name}`, name, `post${name}`]) {
        const script = scripts.get(entry);
        if (typeof script !== 'string' || called.has(entry)) continue;
        called.set(entry, script);
        lines.push(script);
      }
    }
  }
  return Object.fromEntries(called);
}

function scriptsOf(manifest: JsonObject | undefined): JsonObject {
  return isObject(manifest?.scripts) ? manifest.scripts : {};
}

function parseManifest(blob: Buffer | undefined): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(String(blob).replace(/^\ufeff/, ''));
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
