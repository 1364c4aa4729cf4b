import { type Change, fromRoot, pathsOf } from '../../domain/change.js';
import { canonicalJson, type JsonObject } from '../../domain/json.js';
import type { VerifyCommand } from '../../domain/settings.js';
import type { Git } from '../../system/git/git.js';
import { calledRules } from './make-rules.js';
import { withCalledRules } from './make-swap.js';
import { type MixedFile, mix, type Texts, textsOf } from './mixed-files.js';
import { calledEntries, parseManifest, runnerSettingsOf, withCalledEntries } from './package-scripts.js';
import { type Calls, judges, judgingSteps, onlyBuilds, runsTests, stepsIn } from './purposes.js';
import { editedRunnerSettings } from './runner-settings.js';

// An interpreter and its options, or nothing, and then the file that is run. A bare `bin/tool` is rather the product.
const SCRIPT_CALL =
  /(?:^|[;&|(]\s*)(?:\w+=\S*\s+)*(?:(?:ba|z)?sh\s+|(?:node|python[\d.]*|ruby|tsx|npx tsx)\s+|(?=\.\/|(?:scripts?|ci|tools)\/|\w+\/(?:test|ci\b|[\w/-]+\.sh\b)))(?:-\S+\s+)*["']?([\w./@-]+)/g;
const MISSING: Texts = ['', ''];
/** Make reads the first of these that exists. */
const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];

/**
 * The scripts and settings through which verify commands reach their checks. They belong to the exam:
 * `"test": "true"` in a package.json deletes every test without touching one.
 */
export interface CalledScripts {
  /** Script files, from the repository's root. */
  files: Set<string>;
  /** The commands, by their `run`, whose scripts or settings the change edits. */
  edited: Set<string>;
  /** The files of which the change edits a part that belongs to the exam. */
  mixed: MixedFile[];
}

/** The package.json and the Makefile, on the base and on the head. */
interface Sources {
  manifest: string;
  manifests: (JsonObject | undefined)[];
  /** The path under which make would read the swapped file on both sides. */
  makefile: string;
  makefiles: Texts;
}

/** What some steps lead to, on either side. */
interface Reach {
  calls: Calls;
  isManifestEdited: boolean;
  isMakefileEdited: boolean;
}

export async function calledScripts(
  git: Git,
  change: Change,
  commands: readonly VerifyCommand[],
): Promise<CalledScripts> {
  const called: CalledScripts = { files: new Set(), edited: new Set(), mixed: [] };
  if (commands.length === 0) return called;
  const sources = await readSources(git, change);
  const settings = await editedRunnerSettings(git, change);
  const changed = new Set(change.files.flatMap(pathsOf));

  for (const command of commands) {
    const { calls, isManifestEdited, isMakefileEdited } = reachOf(judgingSteps(command), sources);
    const files = scriptFilesOf(calls).map((file) => fromRoot(change, file));
    for (const file of files) called.files.add(file);
    const isScriptEdited = isManifestEdited || isMakefileEdited || files.some((file) => changed.has(file));
    if (isScriptEdited || (settings.length > 0 && runsTests(command))) called.edited.add(command.run);
  }

  const { calls, isManifestEdited, isMakefileEdited } = reachOf(commands.flatMap(judgingSteps), sources);
  const { manifest, manifests, makefile, makefiles } = sources;
  const [base, head] = manifests;
  if (isManifestEdited && base && head)
    called.mixed.push(await mix(git, manifest, [base, head], (code, exam) => withCalledEntries(calls, code, exam)));
  if (isMakefileEdited)
    called.mixed.push(await mix(git, makefile, makefiles, (code, exam) => withCalledRules(calls, code, exam)));
  return { ...called, mixed: [...called.mixed, ...settings] };
}

/** A build that a script or a rule runs is part of the code, unless it is asked to judge, as in `build.sh test`. */
function scriptFilesOf({ steps, inner }: Calls): string[] {
  const filesIn = (step: string): string[] => [...step.matchAll(SCRIPT_CALL)].map(([, file = '']) => file);
  const innerFiles = inner
    .flatMap(stepsIn)
    .flatMap((step) => filesIn(step).filter((file) => judges(step) || !onlyBuilds(file)));
  return [...steps.flatMap(filesIn), ...innerFiles];
}

async function readSources(git: Git, change: Change): Promise<Sources> {
  const manifest = fromRoot(change, 'package.json');
  const paths = MAKEFILES.map((name) => fromRoot(change, name));
  const [manifests = MISSING, ...texts] = await textsOf(git, change, [manifest, ...paths]);
  const on = (side: 0 | 1): string => texts.map((pair) => pair[side]).find(Boolean) ?? '';
  const makefile = paths[texts.findIndex((pair) => pair.some(Boolean))] ?? '';
  return { manifest, manifests: manifests.map(parseManifest), makefile, makefiles: [on(0), on(1)] };
}

/** Goes on until no further line turns up: a package script may call make, and a rule a package script. */
function reachOf(steps: readonly string[], sources: Sources, known: string[] = []): Reach {
  const { manifests, makefiles } = sources;
  const calls = { steps, inner: known };
  const entries = manifests.map((manifest) => calledEntries(calls, manifest));
  const rules = makefiles.map((makefile) => calledRules(calls, makefile));
  const recipes = rules.flat().flatMap((rule) => rule.split(/\n\t[@+-]*/));
  const inner = [...new Set([...entries.flatMap(Object.values), ...recipes])];
  if (inner.length > known.length) return reachOf(steps, sources, inner);
  const isManifestEdited = differ(entries) || (steps.length > 0 && differ(manifests.map(runnerSettingsOf)));
  return { calls, isManifestEdited, isMakefileEdited: differ(rules) };
}

function differ([base, head]: readonly unknown[]): boolean {
  return canonicalJson(base) !== canonicalJson(head);
}
