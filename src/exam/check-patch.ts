import { type ChangedFile, pathsOf } from '../domain/change.js';
import { isTestFile } from '../domain/file-kinds.js';
import { canonicalJson, jsonIn, valueAt } from '../domain/json.js';
import { parseScenarioFile } from '../scenarios/parse.js';
import type { PathTest } from '../system/find-files.js';
import { changedLines, type FileDiff } from '../system/git/diff.js';
import type { ExamFiles } from './protected-files.js';

/** Adding a test may change such a line, and changing one takes no check away. */
const HARMLESS = /^\s*(?:$|import\b|from \S+ import\b|use\s|const .*= require\(|[)\]}]+[;,]?\s*$)/;

/** Why a coder's patch is refused without a run of the gate. `diff` is against the tree that the repair started from. */
export async function violationOf(
  files: readonly ChangedFile[],
  diff: readonly FileDiff[],
  { partOf }: ExamFiles,
  isProtected: PathTest,
): Promise<string | undefined> {
  const touched = files.flatMap(pathsOf).find(isProtected);
  if (touched) return `it touches ${touched}, which is protected`;
  for (const file of diff) {
    const { before, after } = file;
    if (!before) continue;
    const isScenario = partOf(before.path) === 'scenario';
    const edited = isScenario && (await editedScenario(file));
    if (edited) return `it edits or deletes the existing scenario ${edited}`;
    if (!isScenario && weakensTests(file)) return `it weakens the existing tests in ${before.path}`;
    if (/(?:^|\/)package\.json$/.test(before.path) && scriptsOf(before) !== scriptsOf(after))
      return `it changes the scripts in ${before.path}`;
  }
  return undefined;
}

function scriptsOf(manifest: FileDiff['after']): string {
  return canonicalJson(valueAt(jsonIn(manifest?.lines.join('\n') ?? ''), ['scripts']));
}

/** A file may gain scenarios, while those that it had stay as they were. */
async function editedScenario({ before, after }: FileDiff): Promise<string | undefined> {
  const [old = [], now = []] = await Promise.all(
    [before, after].map(async (side) =>
      side ? (await parseScenarioFile(side.path, side.lines.join('\n'))).scenarios : [],
    ),
  );
  const contentOf = (scenario: object): string =>
    JSON.stringify(scenario, function (this: object, key, value: unknown) {
      return key === 'line' && ('check' in this || 'checks' in this) ? undefined : value;
    });
  const kept = new Set(now.map(contentOf));
  return old.length === 0 ? before?.path : old.find((scenario) => !kept.has(contentOf(scenario)))?.scenario_id;
}

function weakensTests(file: FileDiff): boolean {
  const { before, after, isBinary } = file;
  if (!before || !isTestFile(before.path)) return false;
  if (isBinary || after?.path !== before.path) return true;
  return changedLines(file, 'before').some((line) => !HARMLESS.test(before.lines[line - 1] ?? ''));
}
