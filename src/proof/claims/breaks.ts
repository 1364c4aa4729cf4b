import type { CheckSet } from '../../domain/claim-outcome.js';
import { isRefactoring, topicOf } from '../../domain/requirement-words.js';
import { shareFound, stemsOf } from '../../domain/stems.js';
import { testLabel } from '../../domain/verification.js';
import type { ChangedCode } from '../code/changed-code.js';
import { type PlacedFunction, throwing } from '../code/rewrites.js';
import { nonsenseNotice } from './altered-scenarios.js';
import {
  type Check,
  type Claimed,
  type ProbeContext,
  type ProbeResult,
  provenBy,
  quotedNames,
  UNPROBED,
  weak,
} from './claim.js';
import { namedCode } from './fit.js';
import { probeStubs, stubsOf } from './stubs.js';

// A check of what stays as it is passes without the change too. So the code that it runs is broken, whoever wrote it.

/** The share of a requirement's words that a check needs, where nothing else shows what it is about. */
const MIN_SHARE = 1 / 3;
const MAKE_THE_EDIT = 'Make the edit that the requirement asks for.';
const CALL_THE_CODE = 'Call the code that the requirement is about, and assert its exact result.';

/** Whether a check would notice a break. `shared` holds the functions that all such checks call, so that they share their runs. */
export async function probeBreak(
  claimed: Claimed,
  shared: readonly PlacedFunction[],
  context: ProbeContext,
): Promise<ProbeResult> {
  const misfit = await misfitOf(claimed, context);
  if (misfit) return misfit;
  const [scenario] = claimed.checks.scenarios;
  if (!scenario) return breakForTest(claimed, shared, context);
  const notice = await nonsenseNotice(scenario, claimed, context);
  if (notice === 'missed')
    return weak('passes with a nonsense message too', 'Check for something that only the right answer has.');
  return notice === 'noticed' ? provenBy('the agent is sent a nonsense message') : UNPROBED;
}

/** For a test that claims nothing. `all` are the tests that are asked about with it. */
export async function missesBreaks(checks: CheckSet, all: CheckSet, context: ProbeContext): Promise<boolean> {
  const shared = await context.product.functionsCalled([...(await context.texts.of(all)).calls]);
  return (await breakForTest({ ...(await context.texts.of(checks)), checks }, shared, context)).kind === 'weak';
}

async function breakForTest(
  claimed: Check,
  shared: readonly PlacedFunction[],
  context: ProbeContext,
): Promise<ProbeResult> {
  const { prober, product, changed } = context;
  if (claimed.text === '') return UNPROBED;
  const called = shared.filter((placed) => claimed.calls.has(placed.function.name));
  const direct = called.length > 0 ? await probeStubs(claimed, called, shared, context) : UNPROBED;
  if (direct.kind !== 'unprobed') return direct;

  // A test that starts a program or a server calls none of its functions.
  const tries = [
    { what: 'the changed code', functions: changedFunctions(changed) },
    { what: 'the code that its file names', functions: await product.functionsOfFiles(claimed.fileLiterals) },
  ];
  let isUnknown = called.length > 0;
  for (const { what, functions } of tries.filter((one) => one.functions.length > 0)) {
    const notice = await prober.notice({ edits: stubsOf(functions) }, claimed.checks);
    if (notice === 'noticed') return provenBy(`${what} does nothing`);
    isUnknown ||= notice === 'unknown';
  }
  return isUnknown ? UNPROBED : weak('notices no break of the code', CALL_THE_CODE);
}

/** Any old test notices some break. This one has to be about its requirement. */
async function misfitOf(claimed: Claimed, context: ProbeContext): Promise<ProbeResult | undefined> {
  const { requirement, checks } = claimed;
  const named = await namedCode(claimed, context);
  const edited = changedFunctions(context.changed);
  const misses = async (functions: readonly PlacedFunction[]): Promise<boolean> =>
    functions.length === 0 ||
    (await context.prober.notice({ edits: functions.flatMap(throwing) }, checks)) === 'missed';
  const label = quotedNames(named.map(({ function: own }) => own.name));

  if (isRefactoring(requirement.text)) {
    const rewritten = edited.filter((one) => named.length === 0 || named.some((other) => isSame(one, other)));
    if (rewritten.length > 0)
      return (await misses(rewritten))
        ? weak('still passes when the rewritten code is broken', CALL_THE_CODE)
        : undefined;
    const isElsewhere = context.changed.hasUnread || (named.length === 0 && context.changed.sources.length > 0);
    if (!isElsewhere)
      return weak(`shows nothing, since this change leaves ${label || 'the code'} as it was`, MAKE_THE_EDIT);
  }
  if (named.length > 0)
    return (await misses(named)) ? weak(`still passes when ${label} is broken`, CALL_THE_CODE) : undefined;
  const share = shareOfTopic(claimed);
  // An agent that throws gives no answer to check, so that probe tells nothing of a scenario.
  const isApart = checks.scenarios.length > 0 ? share === 0 : share < MIN_SHARE && (await misses(edited));
  return isApart
    ? weak('has too little of this requirement in it, and is not shown to run the changed code', CALL_THE_CODE)
    : undefined;
}

/** Any check is about "everything still works". */
function shareOfTopic({ requirement, checks: { tests, scenarios }, text }: Claimed): number {
  const topic = topicOf(requirement);
  const names = [
    ...tests.map(({ test }) => testLabel(test)),
    ...scenarios.map((one) => `${one.scenario_id} ${one.description}`),
  ];
  return topic.length === 0 ? 1 : shareFound(topic, stemsOf([text, ...names].join('\n')));
}

function changedFunctions({ declarations }: ChangedCode): PlacedFunction[] {
  return declarations.flatMap(({ source, function: own }) =>
    own && !own.isConstructor ? [{ source, function: own }] : [],
  );
}

function isSame(one: PlacedFunction, other: PlacedFunction): boolean {
  return one.source.path === other.source.path && one.function.node.start === other.function.node.start;
}
