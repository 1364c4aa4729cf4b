import { posix } from 'node:path';
import { type ChangedFile, pathsOf } from '../../domain/change.js';
import { calleeOf, functionAt } from '../../syntax/source/functions.js';
import { namesIn, nodesIn, partsOf, textOfNode } from '../../syntax/source/tree.js';
import { type ChangedCode, type ChangedDeclaration, type Declared, isProse } from '../code/changed-code.js';
import type { Edit } from '../code/edits.js';
import { inPlaceOf, type PlacedFunction, throwing, withOldBody } from '../code/rewrites.js';
import {
  asBefore,
  type Claimed,
  type ProbeContext,
  type ProbeResult,
  provenBy,
  quotedNames,
  UNPROBED,
  weak,
} from './claim.js';
import { newFunctions, probeStubs, stubsOf } from './stubs.js';
import { isAboutValue } from './wording.js';

const CALL_THE_CODE = 'Call the code that the requirement is about, and assert what it does.';

/** Takes the change's behaviour out of the head, and asks whether the check notices. */
export async function probeTakeOut(claimed: Claimed, context: ProbeContext): Promise<ProbeResult> {
  const { changed, prober } = context;
  const read = valuesReadBy(claimed, changed);
  const isAsked = isAboutValue(
    claimed.requirement,
    read.map((name) => name.replace(/\.(?:md|rst)$/, '')),
  );
  // A check that reads a value itself would notice its old one, and yet have run no code.
  const kept = isAsked ? [] : read;
  const declarations = changed.declarations.filter(({ name, kind }) => kind !== 'value' || !kept.includes(name));
  const reverted = changed.data.filter((file) => file.before && !kept.includes(nameOfFile(file)));

  const undone = declarations.filter((one) => undoing(one).length > 0);
  const old = await prober.notice({ edits: undone.flatMap(undoing), reverted }, claimed.checks);
  if (old === 'noticed') return provenBy(undoneInWords(undone, reverted, claimed));

  const added = newFunctions(changed);
  const called = added.filter((placed) => claimed.names.has(placed.function.name));
  if (called.length > 0) {
    const result = await probeStubs(claimed, called, added, context);
    return result.kind === 'weak' && isAboutValue(claimed.requirement) && !isCalled(claimed, called)
      ? UNPROBED
      : result;
  }
  const stubs = await prober.notice({ edits: stubsOf(added) }, claimed.checks);
  if (stubs === 'noticed')
    return provenBy(`the new code (${quotedNames(added.map(({ function: own }) => own.name))}) is a stub`);

  const isUnknown =
    (old === 'unknown' && undone.length + reverted.length > 0) || (stubs === 'unknown' && added.length > 0);
  if (isUnknown || isAsked) return UNPROBED;
  if (read.length > 0) return probeUsers(claimed, read, context);
  if (hasRemainder(changed, added)) return UNPROBED;
  // Either half of a change may be enough for a check, which then notices only when both are gone.
  const both = { edits: [...undone.flatMap(undoing), ...stubsOf(added)], reverted };
  if ((await prober.notice(both, claimed.checks)) === 'noticed') return provenBy('the new behaviour is taken out');
  return weak('still passes when all that this change does is taken out of the code', CALL_THE_CODE);
}

/** What gives a declaration its old behaviour. A function whose old body no longer fits gets a stub. */
export function undoing({ kind, source, node, function: own, value, before }: ChangedDeclaration): Edit[] {
  if (kind === 'statement') return inPlaceOf(source, node, source.language === 'python' ? 'pass' : ';');
  if (value && before?.value) return inPlaceOf(source, value, textOfNode(before.source, before.value));
  if (!own || !before?.function) return [];
  const edits = withOldBody({ source, function: own }, { source: before.source, function: before.function });
  return edits.length > 0 || own.isConstructor ? edits : stubsOf([{ source, function: own }]);
}

function undoneInWords(
  undone: readonly ChangedDeclaration[],
  files: readonly ChangedFile[],
  { names }: Claimed,
): string {
  const all = [...undone.flatMap(({ name }) => name || []), ...files.map(nameOfFile).filter((name) => !isProse(name))];
  const shown = all.toSorted((a, b) => Number(names.has(b)) - Number(names.has(a)));
  return shown.length === 0 ? 'the change is undone' : asBefore(shown);
}

/** The changed values and data files that the check names itself. */
function valuesReadBy({ names, text }: Claimed, { declarations, data }: ChangedCode): string[] {
  const isPlain = ({ source, value }: ChangedDeclaration): boolean =>
    value !== undefined &&
    !nodesIn(value).some((node) => functionAt(source, node) || calleeOf(source, node) !== undefined);
  // A class's field is read through the object, which is code.
  const values = declarations.filter(
    (one) => isPlain(one) && (one.key.startsWith(' ') || /^[A-Z_\d]+$/.test(one.name)),
  );
  return [
    ...values.map(({ name }) => name).filter((name) => names.has(name)),
    ...data.map(nameOfFile).filter((name) => text.includes(name)),
  ];
}

/** The check reads a value. It shows a behaviour only if it also runs code that uses that value. */
async function probeUsers(claimed: Claimed, read: string[], { product, prober }: ProbeContext): Promise<ProbeResult> {
  const users = await product.usersOf(read);
  if (!users) return UNPROBED;
  const notice = users.length > 0 ? await prober.notice({ edits: users.flatMap(throwing) }, claimed.checks) : 'missed';
  if (notice === 'unknown') return UNPROBED;
  return notice === 'noticed'
    ? provenBy(`the code that uses ${quotedNames(read)} breaks`)
    : weak(`reads ${quotedNames(read)}, and runs no code that uses it`, CALL_THE_CODE);
}

/** Whether the change does something that no probe took out, which may be just what the check is about. */
function hasRemainder({ declarations, data, hasUnread }: ChangedCode, added: readonly PlacedFunction[]): boolean {
  const bodies = declarations.flatMap(({ source, function: own }) => (own ? namesIn(source, own.body) : []));
  const isLeft = (one: ChangedDeclaration): boolean => {
    const { kind, name, function: own, before } = one;
    if (kind === 'inert') return before !== undefined;
    if (kind === 'value' && !before) return !bodies.includes(name);
    if (own?.isConstructor && !before)
      return partsOf(own.body).some((part) => !/^super\b/.test(textOfNode(one.source, part)));
    if (own && !before?.function) return stubsOf(added.filter((placed) => placed.function === own)).length === 0;
    return undoing(one).length === 0 || (before !== undefined && headOf(one) !== headOf(before));
  };
  return hasUnread || data.some((file) => !file.before && !isProse(nameOfFile(file))) || declarations.some(isLeft);
}

/** A function's signature, with the default values in it. */
function headOf({ source, node, function: own }: Declared): string {
  return own ? source.text.slice(node.start, own.body.start).replace(/\s+/g, '') : '';
}

function isCalled({ text }: Claimed, functions: readonly PlacedFunction[]): boolean {
  return functions.some(({ function: own }) => text.includes(`${own.name}(`));
}

function nameOfFile(file: ChangedFile): string {
  return posix.basename(pathsOf(file)[0] ?? '');
}
