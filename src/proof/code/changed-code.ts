import { type ChangedFile, pathsOf } from '../../domain/change.js';
import { isGeneratedPath, isLockFile } from '../../domain/file-kinds.js';
import { hasWord } from '../../domain/text.js';
import { type Declaration, declarationsOf, importsOf } from '../../syntax/source/declarations.js';
import { parseSource } from '../../syntax/source/parse.js';
import { codeOfNode, type ParsedSource } from '../../syntax/source/tree.js';
import type { Git } from '../../system/git/git.js';
import { LINK_MODE, readVersions } from '../../system/git/trees.js';

const PROSE = /\.(?:md|mdx|rst|adoc)$|(?:^|\/)(?:LICENSE|CHANGE\w*|AUTHORS|NOTICE|\.git\w+)[^/]*$/i;
const DATA = /\.(?:json[c5l]?|ya?ml|toml|ini|cfg|conf|env|properties|txt|[ct]sv|xml)$/i;
/** The gate reads its own config from the working tree, and installs nothing for a probe. */
const NOT_REVERTED = /(?:^|\/)(?:greenproof\.ya?ml|package\.json|pyproject\.toml|Cargo\.toml|go\.mod|pom\.xml)$/;

/** A declaration in one version of its file. */
export interface Declared extends Declaration {
  source: ParsedSource;
}

/** A declaration of the head that is new or differs from the base's. */
export interface ChangedDeclaration extends Declared {
  before?: Declared;
}

/** What a change does to the product, as opposed to the exam. */
export interface ChangedCode {
  declarations: ChangedDeclaration[];
  /** Each changed source file of the head, with its text on the base. */
  sources: { source: ParsedSource; oldText: string }[];
  /** Changed files of data or prose. */
  data: ChangedFile[];
  /** The change has code that cannot be parsed, or takes something away, so a probe cannot undo all of it. */
  hasUnread: boolean;
}

export async function readChangedCode(git: Git, files: readonly ChangedFile[]): Promise<ChangedCode> {
  const code: ChangedCode = { declarations: [], sources: [], data: [], hasUnread: false };
  const removed: Declared[] = [];
  for (const file of files.filter(({ before, after }) => before?.blob !== after?.blob)) {
    const [path = ''] = pathsOf(file);
    if (isLockFile(path) || NOT_REVERTED.test(path)) code.hasUnread = true;
    else if (PROSE.test(path) || DATA.test(path)) code.data.push(file);
    else removed.push(...(await addSource(code, git, file)));
  }
  // A function that moved to another file is not new.
  code.declarations = code.declarations.flatMap((now) => {
    const moved = now.before ? undefined : removed.find(({ key, kind }) => key === now.key && kind === now.kind);
    if (!moved) return [now];
    removed.splice(removed.indexOf(moved), 1);
    return isSameCode(moved, now) ? [] : [{ ...now, before: moved }];
  });
  code.hasUnread ||= removed.length > 0;
  return code;
}

export function isProse(path: string): boolean {
  return PROSE.test(path);
}

export function declaredIn(source: ParsedSource): Declared[] {
  return declarationsOf(source).map((declaration) => ({ ...declaration, source }));
}

/** Gives the declarations that the file has lost. */
async function addSource(code: ChangedCode, git: Git, { before, after }: ChangedFile): Promise<Declared[]> {
  const [oldText = '', text = ''] = await readVersions(git, [before, after]);
  const path = after?.path ?? before?.path ?? '';
  const isPlain = !isGeneratedPath(path) && after?.mode !== LINK_MODE;
  const [old, source] = isPlain ? [await parseSource(path, oldText), await parseSource(path, text)] : [];
  if (!old || !source || old.hasError || source.hasError) {
    code.hasUnread = true;
    return [];
  }
  if (after) code.sources.push({ source, oldText });
  const earlier = new Map(declaredIn(old).map((one) => [one.key, one]));
  for (const now of declaredIn(source)) {
    const was = earlier.get(now.key);
    earlier.delete(now.key);
    if (!was || !isSameCode(was, now)) code.declarations.push({ ...now, before: was });
  }
  // An import that leads elsewhere now changes what the same code does.
  code.hasUnread ||= [...earlier.values()].some(({ kind, key }) => kind === 'inert' && !isWidened(key, source));
  return [...earlier.values()].filter(({ kind }) => kind !== 'inert');
}

function isSameCode(one: Declared, other: Declared): boolean {
  return codeOfNode(one.source, one.node) === codeOfNode(other.source, other.node);
}

/** Whether the file still has an import with all that this one had. */
function isWidened(old: string, source: ParsedSource): boolean {
  if (!/^\d*(?:import|from|use)\b/.test(old)) return true;
  const words = old.match(/[A-Za-z_$][\w$]*/g) ?? [];
  return importsOf(source).some((text) => words.every((word) => hasWord(text, [word])));
}
