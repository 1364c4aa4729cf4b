import { posix } from 'node:path';
import { canonicalJson } from '../../domain/json.js';
import type { FollowOptions } from '../../syntax/follow.js';
import { MAKEFILES, rulesOf } from '../../syntax/makefile.js';
import { parseManifest, scriptsOf } from '../../syntax/manifest.js';
import type { Git } from '../../system/git/git.js';
import { examRules, withRules } from './makefile-parts.js';
import { type MixedFile, mix, type Texts } from './mixed-files.js';
import { examEntries, withScripts } from './package-scripts.js';
import { isBuild } from './purposes.js';

// A package.json or a Makefile holds both exam and code, so only some of its scripts or rules are compared and swapParts.

/** The names of the scripts or rules that belong to the exam, by their file. */
export type Parts = Map<string, Set<string>>;

/** A file's text on the base and on the head. */
export type ReadBoth = (path: string) => Promise<Texts>;

/** The names of the scripts or rules in a file that are no builds. */
export function tasksIn(path: string, text: string): string[] {
  if (isManifest(path))
    return [...scriptsOf(parseManifest(text)).keys()].filter((name) => !isBuild({ kind: 'script', name }));
  const rules = rulesOf(text);
  const isTask = (name: string): boolean => !isBuild({ kind: 'target', name, rules });
  return rules.filter(({ targets }) => targets.length > 0 && targets.every(isTask)).map(({ name }) => name);
}

export async function editedParts(parts: Parts, readBoth: ReadBoth): Promise<Parts> {
  const edited: Parts = new Map();
  for (const [path, names] of byReadMakefile(parts))
    if (isPartEdited(path, names, await readBoth(path))) edited.set(path, names);
  return edited;
}

/** Where the two sides use different Makefiles of one folder, the one that make reads first stands for both. */
function byReadMakefile(parts: Parts): Parts {
  const merged: Parts = new Map();
  for (const [path, names] of parts)
    addParts(merged, [[alternativesTo(path).find((one) => parts.has(one)) ?? path, names]]);
  return merged;
}

function alternativesTo(path: string): string[] {
  return isMakefile(path) ? MAKEFILES.map((name) => posix.join(path, '..', name)) : [path];
}

export function isPartEdited(path: string, names: ReadonlySet<string>, texts: Texts): boolean {
  const [base, head] = texts.map((text) =>
    canonicalJson(isManifest(path) ? examEntries(parseManifest(text), names) : examRules(text, names)),
  );
  return base !== head;
}

/** Nothing for a package.json that one side lacks or has broken. */
export async function swapParts(
  git: Git,
  path: string,
  names: ReadonlySet<string>,
  texts: Texts,
): Promise<MixedFile[]> {
  if (!isManifest(path)) return [await mix(git, path, texts, (code, exam) => withRules(names, code, exam))];
  const [base, head] = texts.map(parseManifest);
  return base && head ? [await mix(git, path, [base, head], (code, exam) => withScripts(names, code, exam))] : [];
}

export function addParts(parts: Parts, more: Iterable<[string, Set<string>]>): void {
  for (const [path, names] of more) parts.set(path, new Set([...(parts.get(path) ?? []), ...names]));
}

/** A side that lacks this Makefile has the one that make reads in its place. */
export async function textsAt(path: string, readers: readonly FollowOptions['read'][]): Promise<Texts> {
  const paths = alternativesTo(path);
  const [base = '', head = ''] = await Promise.all(
    readers.map(async (read) => (await Promise.all(paths.map(read))).find(Boolean)),
  );
  return [base, head];
}

export function hasParts(path: string): boolean {
  return isManifest(path) || isMakefile(path);
}

function isManifest(path: string): boolean {
  return posix.basename(path) === 'package.json';
}

function isMakefile(path: string): boolean {
  return MAKEFILES.includes(posix.basename(path));
}
