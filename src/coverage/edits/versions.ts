import { isLockFile, isManifest } from '../../domain/file-kinds.js';
import { escapePattern } from '../../domain/text.js';
import type { Evidence, Gap } from '../../domain/verdict.js';
import type { FileDiff } from '../../system/git/diff.js';
import { type AddedLine, addedLines, notInDiff, quoting } from './added-lines.js';

const REQUEST =
  /^(?:(?:bump|upgrade|update|pin) )?(?:the |dependency )?`?([@\w./:-]+)`? (?:.* )?(?:to|at) (?:version )?`?[v^~]?(\d+(?:\.[\dx]+){1,2})`?\.?$/i;
const COMMENT = /^\s*(?:#|\/\/|<!--)/;

/** Nothing where the text asks for no version of a dependency. */
export function versionEdit(text: string, diff: readonly FileDiff[]): Evidence | Gap | undefined {
  const [, name, version] = REQUEST.exec(text) ?? [];
  if (name === undefined || version === undefined) return undefined;
  const isVersion = new RegExp(`(?<![\\d.])${escapePattern(version.replace(/(?:\.x)+$/i, ''))}(?![\\d-])`);
  const isName = new RegExp(`(?<![\\w.-]|@[\\w-]+/)${escapePattern(name.split(':').at(-1) ?? name)}(?![\\w-])`, 'i');
  const files = [...diff.filter(({ path }) => isManifest(path)), ...diff.filter(({ path }) => isLockFile(path))];
  const line = files
    .flatMap(addedLines)
    .find((added) => !COMMENT.test(added.text) && isVersion.test(added.text) && isName.test(entryOf(added)));
  return line ? quoting(line) : notInDiff(`no manifest or lock file sets ${name} to ${version}`);
}

/** A line that has only the key `version` belongs to the name on the line above it. */
function entryOf({ file, line, text }: AddedLine): string {
  return /^\W*version\b/.test(text) ? (file.after?.lines[line - 2] ?? '') : text;
}
