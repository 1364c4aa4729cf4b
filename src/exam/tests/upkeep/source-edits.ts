import { surplusOver } from '../../../domain/lists.js';
import { additionsTo, type PlacedNode } from '../../../syntax/source/additions.js';
import { functionAt } from '../../../syntax/source/functions.js';
import { literalsIn } from '../../../syntax/source/literals.js';
import {
  ancestorsOf,
  codeOfNode,
  isWithin,
  nodesIn,
  partsOf,
  type SourceNode,
  textOfNode,
} from '../../../syntax/source/tree.js';
import type { SupportVersions, TestVersions } from '../versions.js';
import {
  assertionsIn,
  isAsserting,
  isDeclaration,
  isExpected,
  isImport,
  isMock,
  isNewField,
  isNewRow,
  isShownIn,
  isSkipMark,
} from './roles.js';

/** Why a test fails as the base has it. An error says that its set-up is out of date; an assertion, that a result differs. */
export interface Cause {
  kind: 'assertion' | 'error' | 'dependency';
  /** What the base's tests print as they fail. */
  output: string;
}

/** What an edit does to a test: it asks all that it did, it does so with another set-up, or it may ask something else. */
export type Effect = 'none' | 'set-up' | 'expectation';

export function effectOnTest({ old, now }: TestVersions, cause: Cause): Effect {
  if (!now) return 'expectation';
  const added = additionsTo(old, now, isSkipMark);
  // With another library, the same values are asserted in other words.
  if (!added)
    return cause.kind === 'dependency' &&
      keepsValues([old], [now]) &&
      assertionsIn(now).length >= assertionsIn(old).length
      ? 'set-up'
      : 'expectation';
  return gravest(added.map((node) => effectOfAddition({ ...now, node }, now.node, added, cause)));
}

export function effectOnSupport(versions: SupportVersions, cause: Cause): Effect {
  const codeOf = ({ source, node }: PlacedNode): string => codeOfNode(source, node);
  const [lost, gained] = [
    surplusOver(versions.now, versions.old, codeOf),
    surplusOver(versions.old, versions.now, codeOf),
  ];
  // An alias lets a test go on using a name that the product has dropped.
  if (surplusOver(aliasesIn(lost), aliasesIn(gained), String).length > 0 && cause.kind === 'error')
    return 'expectation';
  const [old, now] = [lost.filter((one) => !isImport(one)), gained.filter((one) => !isImport(one))];
  if (lost.length + gained.length === 0) return 'none';
  if (!keepsValues(old, now) || (cause.kind !== 'dependency' && !keepsAssertions(old, now))) return 'expectation';
  if (cause.kind !== 'assertion') return 'set-up';

  const extended = new Set<PlacedNode>();
  const effects = old.map((was): Effect => {
    const twin = now.find((is) => additionsTo(was, is));
    if (!twin) return isMock(was, was.node) ? 'set-up' : 'expectation';
    extended.add(twin);
    const added = additionsTo(was, twin) ?? [];
    return gravest(added.map((node) => effectOfAddition({ ...twin, node }, twin.node, [], cause)));
  });
  const hasEditedMock = old.some((was) => isMock(was, was.node));
  const isHarmless = (is: PlacedNode): boolean =>
    extended.has(is) || isDeclaration(is) || (hasEditedMock && isMock(is, is.node));
  return now.every(isHarmless)
    ? gravest([...effects, now.length > extended.size || lost.some(isImport) ? 'set-up' : 'none'])
    : 'expectation';
}

export function gravest(effects: readonly Effect[]): Effect {
  return effects.includes('expectation') ? 'expectation' : effects.includes('set-up') ? 'set-up' : 'none';
}

/** `all` are the additions to the same test. */
function effectOfAddition(added: PlacedNode, bound: SourceNode, all: readonly SourceNode[], cause: Cause): Effect {
  if (isNewField(added) && (isExpected(added) || isShownIn(cause.output, added))) return 'none';
  if (isAsserting(added) || isNewRow(added) || isAfterTheRest(added, bound, all)) return 'none';
  if (!isMock(added, bound)) return 'expectation';
  // A whole new mock could put back the very result that the test no longer gets.
  return isNewField(added) || cause.kind !== 'assertion' ? 'set-up' : 'expectation';
}

/** A statement at the end of a test's own body cannot alter what comes before it, unless it is hoisted. */
function isAfterTheRest({ source, node }: PlacedNode, test: SourceNode, added: readonly SourceNode[]): boolean {
  const body = node.parent?.type === 'statement_list' ? node.parent.parent : node.parent;
  const functions = ancestorsOf(node).filter((outer) => isWithin(outer, test) && functionAt(source, outer));
  const isInBody = functions.length === 1 && body?.parent === functions[0] && body?.field === 'body';
  const isLast = partsOf(node.parent).every((other) => other.start < node.start || added.includes(other));
  return isInBody && isLast && !functionAt(source, node);
}

/** Whether each string and number is still there, and no new `try` could swallow a failure. */
function keepsValues(old: readonly PlacedNode[], now: readonly PlacedNode[]): boolean {
  const values = (nodes: readonly PlacedNode[]): string[] =>
    nodes.flatMap(({ source, node }) => literalsIn(source, node).map(({ value }) => value));
  const tries = (nodes: readonly PlacedNode[]): number =>
    nodes.flatMap(({ node }) => nodesIn(node)).filter(({ type }) => /^(?:catch|except)_clause$/.test(type)).length;
  const kept = new Set(values(now));
  return values(old).every((value) => kept.has(value)) && tries(now) <= tries(old);
}

function keepsAssertions(old: readonly PlacedNode[], now: readonly PlacedNode[]): boolean {
  const all = (nodes: readonly PlacedNode[]): PlacedNode[] =>
    nodes.flatMap((placed) => assertionsIn(placed).map((node) => ({ ...placed, node })));
  return all(old).every((was) => all(now).some((is) => additionsTo(was, is)));
}

function aliasesIn(nodes: readonly PlacedNode[]): string[] {
  return nodes.filter(isImport).flatMap(({ source, node }) => textOfNode(source, node).match(/\w+ as \w+/g) ?? []);
}
