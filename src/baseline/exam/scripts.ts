import { type Change, type FileVersion, fromRoot } from '../../domain/change.js';
import { canonicalJson, isObject, type JsonObject } from '../../domain/json.js';
import type { VerifyCommand } from '../../domain/settings.js';
import type { Git } from '../../system/git/git.js';
import { readBlobs } from '../../system/git/trees.js';

// An interpreter and its options, or nothing, and then the file that is run.
const SCRIPT_CALL =
  /(?:^|[;&|(]\s*)(?:\w+=\S*\s+)*(?:(?:ba|z)?sh\s+|(?:node|python[\d.]*|ruby|tsx|npx tsx)\s+|(?=\.\/))(?:-\S+\s+)*["']?([\w./@-]+)/g;
const PACKAGE_CALL = /\b(?:npm|pnpm|yarn|bun)\s+(?:-\S+\s+)*(?:run(?:-script)?\s+)?(?:-\S+\s+)*([\w:.-]+)/g;

/**
 * The scripts through which verify commands reach the tests. They belong to the exam: `"test": "true"` in a
 * package.json deletes every test without touching one.
 */
export interface CalledScripts {
  /** Script files, from the repository's root. */
  files: Set<string>;
  /** Where the change edits a called entry of package.json: that file with each side's entries on the other's code. */
  manifest?: { onBase: FileVersion; onHead: FileVersion };
}

export async function calledScripts(
  git: Git,
  change: Change,
  commands: readonly VerifyCommand[],
): Promise<CalledScripts> {
  if (commands.length === 0) return { files: new Set() };
  const path = fromRoot(change, 'package.json');
  const blobs = await readBlobs(git, [`${change.base}:${path}`, `${change.tree}:${path}`]);
  const [base, head] = blobs.map(parseManifest);
  const runs = commands.map(({ run }) => run);
  const [before, after] = [calledEntries(runs, base), calledEntries(runs, head)];
  const lines = [...runs, ...Object.values(before), ...Object.values(after)];
  const files = new Set(
    lines.flatMap((line) => [...line.matchAll(SCRIPT_CALL)].map(([, file = '']) => fromRoot(change, file))),
  );
  if (!base || !head || canonicalJson(before) === canonicalJson(after)) return { files };

  const store = async (code: JsonObject, own: JsonObject, other: JsonObject): Promise<FileVersion> => {
    const kept = Object.entries(scriptsOf(code)).filter(([name]) => !Object.hasOwn(own, name));
    const input = `${JSON.stringify({ ...code, scripts: { ...Object.fromEntries(kept), ...other } }, null, 2)}\n`;
    return { path, mode: '100644', blob: await git.text(['hash-object', '-w', '--stdin'], { input }) };
  };
  return { files, manifest: { onBase: await store(base, before, after), onHead: await store(head, after, before) } };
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
