import { acceptCode, type DecidableFinding, type Decision, openDecisions } from '../domain/decision.js';
import { blocks, byPriority, type Finding, PRIORITIES, type Priority, type Waiver } from '../domain/finding.js';
import { formatProblem, type Problem } from '../domain/problem.js';
import type { Policy } from '../domain/settings.js';
import type { Gate, GateName, Outcome, Verdict } from '../domain/verdict.js';
import { isCoverageWaiver, judgeCoverage } from './coverage-gate.js';
import { decisionsOf } from './decisions.js';
import { type Facts, STAGE_GATES, type StageGate } from './facts.js';
import { nextAction } from './next-action.js';

const GATE_ORDER: readonly GateName[] = ['repair', 'confirm', 'verify', 'coverage', 'review', 'findings'];

const NOTHING_JUDGED: Problem = {
  message: 'Nothing was checked: there are no scenarios, no verify commands and no requirements to cover',
  fix: 'Add an "agent" or a "verify" section to greenproof.yml.',
};

/** The verdict. It is a function of the facts alone, and more failure or less evidence never makes it better. */
export function decide(given: Facts): Verdict {
  const decisions = decisionsOf(given, withWaivers(given.findings, given.waivers), judgeCoverage(given));
  const facts = withAccepted(given, decisions);
  const { block_on } = facts.policy;
  const findings = withWaivers(facts.findings, facts.waivers).map(({ expectations: _, ...finding }) => finding);
  const blocking = findings.filter((finding) => blocks(finding, block_on));
  const { gate: coverageGate, coverage, problems: coverageProblems, waiver } = judgeCoverage(facts);
  const judging = [...STAGE_GATES.map((name) => stageGate(name, facts, blocking)), coverageGate];
  const isIdle = !facts.isReviewOnly && judging.every(({ name, status }) => status === 'off' || name === 'review');
  const ownProblems = [...facts.examProblems, ...(isIdle ? [NOTHING_JUDGED] : [])];
  const gates = [...judging, findingsGate(findings, block_on, ownProblems)].sort(inGateOrder);
  const stageProblems = STAGE_GATES.flatMap((name) => facts.stages[name].problems);
  const waivers = given.waivers.filter((one) => one === waiver || findings.some(({ id }) => id === one.id));

  return withNextAction({
    schema_version: 'greenproof.verdict.v1',
    verdict: outcomeOf(gates),
    base: facts.base,
    head: facts.head,
    uncommitted: facts.uncommitted,
    mode: modeOf(facts.policy),
    next_action: '',
    gates,
    issues: facts.coverage.issues,
    coverage,
    unread: facts.coverage.unread ?? [],
    block_on,
    findings,
    decisions,
    accept_code: acceptCode(openDecisions({ decisions })) || undefined,
    filtered_findings: facts.filtered ?? [],
    review: facts.review,
    waivers,
    problems: distinct([...stageProblems, ...coverageProblems, ...ownProblems]),
    notes: [...new Set([...facts.notes, ...unusedGrants(given, findings), ...lapsedAcceptances(given, decisions)])],
  });
}

/** An accepted decision waives its findings, or attests its requirement. */
function withAccepted(facts: Facts, decisions: readonly Decision[]): Facts {
  const grants = decisions.flatMap(({ settles, accepted }) =>
    accepted ? settles.map((id) => ({ id, ...accepted })) : [],
  );
  return { ...facts, waivers: [...facts.waivers, ...grants], attestations: [...facts.attestations, ...grants] };
}

export function modeOf(policy: Policy | undefined): Verdict['mode'] {
  return policy?.mode === 'advise' ? 'advise' : undefined;
}

/** The verdict of a run that could not reach its stages. */
export function blockedVerdict(problems: readonly Problem[], commits: { base?: string; head?: string } = {}): Verdict {
  return withNextAction({
    schema_version: 'greenproof.verdict.v1',
    verdict: 'BLOCKED',
    base: commits.base ?? '',
    head: commits.head ?? '',
    uncommitted: false,
    next_action: '',
    gates: GATE_ORDER.map((name) => ({ name, status: 'blocked', summary: 'not run' })),
    issues: [],
    coverage: { covered: 0, total: 0, percent: 0, requirements: [] },
    unread: [],
    block_on: 'P0',
    findings: [],
    decisions: [],
    filtered_findings: [],
    waivers: [],
    problems: distinct(problems),
    notes: [],
  });
}

/** A verdict after something went wrong outside its gates, such as posting it. A FAIL stays one. */
export function withProblems(verdict: Verdict, problems: readonly Problem[]): Verdict {
  if (problems.length === 0) return verdict;
  const outcome = verdict.verdict === 'FAIL' ? 'FAIL' : 'BLOCKED';
  return withNextAction({ ...verdict, verdict: outcome, problems: distinct([...verdict.problems, ...problems]) });
}

/** Each finding once, the gravest first, marked where it is waived. */
export function withWaivers(findings: readonly DecidableFinding[], waivers: readonly Waiver[]): DecidableFinding[] {
  const ordered = findings.toSorted(byPriority);
  const once = new Map<string, DecidableFinding>();
  for (const finding of ordered) if (!once.has(finding.id)) once.set(finding.id, finding);
  return [...once.values()].map((finding) => {
    const waiver = waivers.find(({ id }) => id === finding.id);
    return waiver ? { ...finding, waived: { by: waiver.by, reason: waiver.reason, url: waiver.url } } : finding;
  });
}

/** Whether these findings alone would fail the verdict, so that a later stage need not run. */
export function anyBlocks(findings: readonly Finding[], waivers: readonly Waiver[], threshold: Priority): boolean {
  return withWaivers(findings, waivers).some((finding) => blocks(finding, threshold));
}

function withNextAction(verdict: Verdict): Verdict {
  return { ...verdict, next_action: nextAction(verdict) };
}

function stageGate(name: StageGate, { stages }: Facts, blocking: readonly Finding[]): Gate {
  const { state, summary, problems } = stages[name];
  if (blocking.some(({ gate }) => gate === name)) return { name, status: 'fail', summary };
  if (problems.length > 0) return { name, status: 'blocked', summary };
  return { name, status: state === 'ran' ? 'pass' : state, summary };
}

function findingsGate(findings: readonly Finding[], threshold: Priority, problems: readonly Problem[]): Gate {
  const open = findings.filter(({ waived }) => !waived);
  const amounts = PRIORITIES.map((priority) => ({
    priority,
    amount: open.filter((finding) => finding.priority === priority).length,
  }))
    .filter(({ priority, amount }) => amount > 0 || priority === 'P0')
    .map(({ priority, amount }) => `${amount} ${priority}`);
  const waived = findings.length - open.length;
  const summary = [...amounts, ...(waived > 0 ? [`${waived} waived`] : [])].join(', ');
  if (open.some((finding) => blocks(finding, threshold))) return { name: 'findings', status: 'fail', summary };
  return { name: 'findings', status: problems.length > 0 ? 'blocked' : 'pass', summary };
}

/** A gate that was skipped has not passed, whatever the reason. */
function outcomeOf(gates: readonly Gate[]): Outcome {
  if (gates.some(({ status }) => status === 'fail')) return 'FAIL';
  return gates.every(({ status }) => status === 'pass' || status === 'off') ? 'PASS' : 'BLOCKED';
}

/** Whoever gave a waiver or an attestation should learn that it does nothing. */
function unusedGrants(
  { waivers, attestations, coverage, policy, head }: Facts,
  findings: readonly Finding[],
): string[] {
  const idleWaivers = waivers.filter(
    (one) => !isCoverageWaiver(one, head) && !findings.some(({ id }) => id === one.id),
  );
  const unknown = attestations.filter((one) => !coverage.requirements.some(({ id }) => id === one.id));
  const isRefused = attestations.length > 0 && !policy.evidence.includes('attested');
  return [
    ...idleWaivers.map(({ id, by }) => `The waiver of ${id} by ${by} matches nothing in this run.`),
    ...unknown.map(({ id, by }) => `The attestation of ${id} by ${by} names no requirement of this change.`),
    ...(isRefused ? ['Attestations do not count: gate.evidence does not list "attested".'] : []),
  ];
}

function lapsedAcceptances({ acceptances = [] }: Facts, decisions: readonly Decision[]): string[] {
  if (openDecisions({ decisions }).length === 0) return [];
  return acceptances.map(
    ({ by }) => `The acceptance by ${by} does not hold for the open decisions, which are new or have changed since.`,
  );
}

function inGateOrder(a: Gate, b: Gate): number {
  return GATE_ORDER.indexOf(a.name) - GATE_ORDER.indexOf(b.name);
}

function distinct(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
}
