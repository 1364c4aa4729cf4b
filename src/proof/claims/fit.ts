import { pathsOf } from '../../domain/change.js';
import type { SourceFunction } from '../../syntax/source/functions.js';
import { codeOfNode, type ParsedSource } from '../../syntax/source/tree.js';
import { type ChangedCode, type ChangedDeclaration, isProse } from '../code/changed-code.js';
import { type PlacedFunction, throwing } from '../code/rewrites.js';
import { asBefore, type Claimed, type ProbeContext, type ProbeResult, provenBy, quotedNames, weak } from './claim.js';
import { newFunctions, probeStubs } from './stubs.js';
import { undoing } from './take-out.js';
import { distinctiveStems, isAboutValue, namesOf, shortStems, subjectOf } from './wording.js';

/**
 * Whether the check is about the code that its requirement names. It gives a result where that settles the claim,
 * and nothing where the probe of the whole change still has to.
 */
export async function probeFit(claimed: Claimed, context: ProbeContext): Promise<ProbeResult | undefined> {
  const { changed, prober } = context;
  if (claimed.requirement.kind !== 'behaviour') return undefined;
  const named = await namedCode(claimed, context);
  if (named.length === 0) return sharedCheckMisfit(claimed, changed);
  const label = quotedNames(named.map(({ function: own }) => own.name));
  const isNamed = (source: ParsedSource, own?: SourceFunction): boolean =>
    named.some((placed) => placed.source.path === source.path && placed.function.node.start === own?.node.start);

  const edited = changed.declarations.filter((one) => one.before && isNamed(one.source, one.function));
  if ((await prober.notice({ edits: edited.flatMap(undoing) }, claimed.checks)) === 'noticed')
    return provenBy(asBefore(edited.map(({ name }) => name)));

  const added = newFunctions(changed);
  const fresh = added.filter((placed) => isNamed(placed.source, placed.function));
  const called = added.filter((placed) => claimed.names.has(placed.function.name));
  const isOnlyNamed = called.length > 0 && called.every((placed) => fresh.includes(placed));
  if (fresh.length === named.length && !isAboutValue(claimed.requirement))
    return probeStubs(claimed, isOnlyNamed ? called : fresh, isOnlyNamed ? added : fresh, context);

  const fix = `Call ${label}, and assert what the requirement says of it.`;
  const broken = await prober.notice({ edits: named.flatMap(throwing) }, claimed.checks);
  if (broken === 'missed' && !isAboutValue(claimed.requirement))
    return weak(`still passes when ${label} is broken`, fix);
  // Code that is only mentioned may be the same as before, with the change in what calls it.
  const subject = subjectOf(claimed.requirement.text).toLowerCase();
  const isSubject = named.every(({ function: own }) => own.name.toLowerCase() === subject);
  if (isSubject && broken === 'noticed' && (await isUntouched(named, context)))
    return weak(`fails on the base for another reason, since this change leaves ${label} as it was`, fix);
  return undefined;
}

/** A sentence starts with a capital whatever its subject is called, but to guess at that is fair only for a shared check. */
export async function namedCode(
  { requirement, others }: Claimed,
  { product }: ProbeContext,
): Promise<PlacedFunction[]> {
  const written = namesOf(requirement);
  const names = others.length > 0 ? [...written, ...written.map((name) => name.toLowerCase())] : written;
  return [...(await product.functionsNamed(names)), ...(await product.handlersOf(names))];
}

async function isUntouched(named: readonly PlacedFunction[], { changed, product }: ProbeContext): Promise<boolean> {
  const live = changed.declarations.filter(({ kind }) => kind !== 'inert');
  const hasData = changed.data.some((file) => !pathsOf(file).every(isProse));
  if (changed.hasUnread || hasData || live.some(isReachedUnnamed)) return false;
  return !(await product.mayUse(
    named,
    live.map(({ name }) => name),
  ));
}

/** The language calls a constructor, an operator or a conversion without its name standing anywhere. */
function isReachedUnnamed({ kind, name, key, function: own }: ChangedDeclaration): boolean {
  const isImplicit =
    /^(?:__\w+__|toString|toJSON|valueOf|equals|hashCode|compareTo|String|Error|init|\w*[mM]arshal\w*|)$/.test(name);
  return kind === 'other' || isImplicit || own?.isConstructor === true || /^impl\b.* for /.test(key);
}

/** A check that claims several requirements has to have something of each. */
function sharedCheckMisfit(
  { requirement, others, text }: Claimed,
  { declarations }: ChangedCode,
): ProbeResult | undefined {
  const stems = distinctiveStems(requirement, others);
  if (others.length === 0 || stems.length === 0 || text === '') return undefined;
  const code = declarations.map(({ source, node }) => codeOfNode(source, node));
  const present = new Set(shortStems([text, ...code].join('\n')));
  const isFound = (own: readonly string[]): boolean => own.some((stem) => present.has(stem));
  const found = others.filter((other) => isFound(distinctiveStems(other, [requirement]))).length;
  // Where no requirement is found, or most of them are, the check is likely just written in other words.
  if (isFound(stems) || found === 0 || 2 * found > others.length + 1) return undefined;
  return weak(
    'has nothing of this requirement in it, and neither has the changed code',
    'Give this requirement a check of its own.',
  );
}
