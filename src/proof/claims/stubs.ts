import { calleeOf, functionAt } from '../../syntax/source/functions.js';
import { ancestorsOf, isWithin, namesIn, nodesIn, textOfNode } from '../../syntax/source/tree.js';
import type { ChangedCode } from '../code/changed-code.js';
import type { Edit } from '../code/edits.js';
import { type PlacedFunction, stubbed, throwing } from '../code/rewrites.js';
import { type StubKind, stubValues } from '../code/stub-values.js';
import type { Notice } from '../probes/prober.js';
import { type Check, type ProbeContext, type ProbeResult, provenBy, quotedNames, UNPROBED, weak } from './claim.js';

const STUB_KINDS: readonly StubKind[] = ['nothing', 'other', 'empty'];
const ASSERT_RESULT = 'Call it, and assert its exact result for an input that it has to work on.';

/** The change's new functions that can be stubbed with all files still loading. */
export function newFunctions({ declarations }: ChangedCode): PlacedFunction[] {
  const atLoad = declarations
    .filter(({ kind }) => kind !== 'function' && kind !== 'inert')
    // Python runs this part only as a program, and a stub there is just what a check of the program should notice.
    .filter(({ source, node }) => !textOfNode(source, node).startsWith('if __name__'))
    .flatMap(({ source, node }) =>
      nodesIn(node).flatMap((inner) => {
        if (ancestorsOf(inner).some((outer) => isWithin(outer, node) && functionAt(source, outer))) return [];
        return inner.type === 'decorator' ? namesIn(source, inner) : (calleeOf(source, inner) ?? []);
      }),
    );
  return declarations.flatMap(({ source, function: own, before }) =>
    own && !before?.function && !own.isConstructor && !atLoad.includes(own.name) ? [{ source, function: own }] : [],
  );
}

/** A function that has no stub of this kind gets the plainest that it has. */
export function stubsOf(functions: readonly PlacedFunction[], kind: StubKind = 'nothing'): Edit[] {
  return functions.flatMap((placed) => {
    const values = stubValues(placed.source, placed.function);
    const value = values[kind] ?? values.nothing;
    if (value) return stubbed(placed, value);
    // Rust's `new` only puts a value together, and a check that panics there has tried nothing yet.
    return /\bSelf\b/.test(placed.function.returnType) ? [] : throwing(placed);
  });
}

/**
 * Whether the check tells the functions `called` from stubs. `all` holds those, and may hold more that the check
 * does not call, so that several checks can share a run.
 */
export async function probeStubs(
  claimed: Check,
  called: readonly PlacedFunction[],
  all: readonly PlacedFunction[],
  context: ProbeContext,
): Promise<ProbeResult> {
  const names = called.map(({ function: own }) => own.name);
  const says = (kind: StubKind): string | undefined =>
    called.map(({ source, function: own }) => stubValues(source, own)[kind]?.says).find(Boolean);
  const when = (kind: StubKind): string => `${quotedNames(names)} ${says(kind) ?? 'throws'}`;
  const notices = new Map<StubKind, Notice>();
  for (const kind of STUB_KINDS.filter((one) => one === 'nothing' || says(one)))
    notices.set(kind, await context.prober.notice({ edits: stubsOf(all, kind) }, claimed.checks));
  const having = (notice: Notice): StubKind[] => [...notices.keys()].filter((kind) => notices.get(kind) === notice);
  const [missed, [noticed]] = [having('missed'), having('noticed')];
  const [firstMiss] = missed;
  if (!firstMiss) return noticed && having('unknown').length === 0 ? provenBy(when(noticed)) : UNPROBED;

  // The right answer to some inputs is nothing, or the input itself. Another test then has to cover the rest.
  const isOneAnswer = !missed.includes('other') || missed.length === 1;
  const isCovered = isOneAnswer && (await othersNotice(missed, names, all, claimed, context));
  if (isCovered === undefined) return UNPROBED;
  if (isCovered && noticed) return provenBy(when(noticed));
  // Where there is no other stub, as for a function that only raises an error, a check of that answer can only reach it.
  const hasOneStub = notices.size === 1;
  if (
    isCovered &&
    hasOneStub &&
    (await context.prober.notice({ edits: called.flatMap(throwing) }, claimed.checks)) !== 'missed'
  )
    return provenBy(`${quotedNames(names)} throws`);
  return weak(`still passes when ${when(firstMiss)}`, ASSERT_RESULT);
}

/** Nothing where a run tells neither. */
async function othersNotice(
  kinds: readonly StubKind[],
  names: readonly string[],
  all: readonly PlacedFunction[],
  { checks }: Check,
  { prober, texts }: ProbeContext,
): Promise<boolean | undefined> {
  const tests = (await texts.testsUsing(names)).filter(({ test }) => !checks.tests.some((own) => own.test === test));
  if (tests.length === 0) return false;
  for (const kind of kinds) {
    const notice = await prober.notice({ edits: stubsOf(all, kind) }, { tests, scenarios: [] });
    if (notice !== 'noticed') return notice === 'missed' ? false : undefined;
  }
  return true;
}
