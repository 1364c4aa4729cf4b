import { posix } from 'node:path';
import { type Change, fromRoot, pathsOf } from '../../domain/change.js';
import { canonicalJson } from '../../domain/json.js';
import type { VerifyCommand } from '../../domain/settings.js';
import { excerpt, someOf } from '../../domain/text.js';
import { followCommand, type Trail } from '../../syntax/follow.js';
import type { Git } from '../../system/git/git.js';
import { treeReader } from '../../system/git/trees.js';
import { isScriptFile } from '../protected-files.js';
import type { MixedFile } from './mixed-files.js';
import {
  addParts,
  editedParts,
  hasParts,
  isPartEdited,
  type Parts,
  type ReadBoth,
  swapParts,
  tasksIn,
  textsAt,
} from './parts.js';
import { hasReports, isCode, onlyBuilds, runsNoScripts, runsTests, withoutBuilds } from './purposes.js';
import { editedRunnerSettings } from './runner-settings.js';

/**
 * The scripts and settings through which verify commands reach their checks. They belong to the exam:
 * `"test": "true"` in a package.json deletes every test without touching one.
 */
export interface CalledScripts {
  /** Script files, from the repository's root. */
  files: Set<string>;
  /** The other edited script files, where a command could not be followed to its end. */
  suspected: Set<string>;
  /** The commands, by their `run`, whose scripts or settings the change edits. */
  edited: Set<string>;
  /** The files of which the change edits a part that belongs to the exam. */
  mixed: MixedFile[];
  notes: string[];
}

export async function calledScripts(
  git: Git,
  change: Change,
  commands: readonly VerifyCommand[],
): Promise<CalledScripts> {
  const called: CalledScripts = { files: new Set(), suspected: new Set(), edited: new Set(), mixed: [], notes: [] };
  if (commands.length === 0) return called;
  const readers = [change.base, change.tree].map((tree) => treeReader(git, tree));
  const settings = await editedRunnerSettings(git, change);
  const changed = change.files.flatMap(pathsOf);
  const readBoth: ReadBoth = async (path) => textsAt(path, readers);
  const all: Parts = new Map();

  for (const command of new Map(commands.map((one) => [canonicalJson(one), one])).values()) {
    const run = withoutBuilds(command);
    const trails = await Promise.all(
      readers.map((read) => followCommand(run, posix.join(change.prefix, '.'), { read, skips: isCode })),
    );
    const files = trails.flatMap(filesOf);
    // A runner reads its settings from the package.json without any script being called.
    const parts: Parts = new Map(/^[\s:&|;]*$/.test(run) ? [] : [[fromRoot(change, 'package.json'), new Set()]]);
    for (const { scripts, rules } of trails) addParts(parts, [...scripts, ...rules]);

    const deadEnd = hasReports(command) ? undefined : trails.map(deadEndOf).find(Boolean);
    const guessed = deadEnd === undefined ? undefined : await otherEditedScripts(changed, files, parts, readBoth);
    addParts(parts, guessed?.parts ?? []);
    addParts(all, parts);
    const suspects = [...(guessed?.files ?? []), ...(guessed?.parts.keys() ?? [])];
    if (suspects.length > 0)
      called.notes.push(
        `The command "${command.name}" writes no report, and could not be followed past "${deadEnd}". So every edited script counts as part of the exam: ${someOf(suspects, 10)}.`,
      );

    for (const file of files) called.files.add(file);
    for (const file of guessed?.files ?? []) called.suspected.add(file);
    const isEdited =
      suspects.length > 0 ||
      files.some((file) => changed.includes(file)) ||
      (await editedParts(parts, readBoth)).size > 0;
    if (isEdited || (settings.length > 0 && runsTests(command))) called.edited.add(command.run);
  }
  for (const [path, names] of await editedParts(all, readBoth))
    called.mixed.push(...(await swapParts(git, path, names, await readBoth(path))));
  return { ...called, mixed: [...called.mixed, ...settings] };
}

function filesOf({ files, scripts }: Trail): string[] {
  // Its `script-shell` decides whether a script runs at all.
  const settings = [...scripts.keys()].map((manifest) => posix.join(manifest, '../.npmrc'));
  return [...files, ...settings];
}

/** The first command of a trail that may run further scripts. */
function deadEndOf({ steps, unparsed }: Trail): string | undefined {
  const step = steps.find((one) => !runsNoScripts(one));
  const text = unparsed[0] ?? step?.text.slice(step.words[0]?.start, step.words.at(-1)?.end);
  return text && excerpt(text, 80);
}

/** The edited scripts that no trail leads to, but for builds. */
async function otherEditedScripts(
  changed: readonly string[],
  reached: readonly string[],
  known: Parts,
  readBoth: ReadBoth,
): Promise<{ files: string[]; parts: Parts }> {
  const parts: Parts = new Map();
  for (const path of changed.filter(hasParts)) {
    const texts = await readBoth(path);
    const names = new Set(texts.flatMap((text) => tasksIn(path, text)).filter((name) => !known.get(path)?.has(name)));
    if (isPartEdited(path, names, texts)) parts.set(path, names);
  }
  const files = changed.filter(
    (path) => isScriptFile(path) && !onlyBuilds(path) && !reached.includes(path) && !known.has(path),
  );
  return { files, parts };
}
