import {
  type Acceptance,
  DECISION_ID_LENGTH,
  type DecidableFinding,
  type Decision,
  type Expectation,
  idsInCode,
} from '../domain/decision.js';
import { blocks } from '../domain/finding.js';
import { groupBy } from '../domain/lists.js';
import { count, excerpt, truncate } from '../domain/text.js';
import type { JudgedRequirement } from '../domain/verdict.js';
import { digest } from '../system/hash.js';
import { askingRequirement } from './asking-requirement.js';
import type { JudgedCoverage } from './coverage-gate.js';
import type { Facts } from './facts.js';

const MAX_EXPECTATIONS = 20;
const MAX_TEXT_LENGTH = 1500;

/** What waits for a person, given the findings and the coverage as they stand before anyone accepts. */
export function decisionsOf(facts: Facts, findings: readonly DecidableFinding[], judged: JudgedCoverage): Decision[] {
  const { requirements } = judged.coverage;
  const blocking = findings.filter((finding) => blocks(finding, facts.policy.block_on));
  const byFile = groupBy(
    blocking.filter(({ expectations }) => expectations),
    ({ path }) => path,
  );
  // An acceptance stands for an attestation, so it can do only what one could.
  const isWanted = judged.gate.status === 'fail' && facts.policy.evidence.includes('attested');
  const hasFailedCommand = blocking.some(({ gate }) => gate === 'verify');
  const open = requirements.filter(
    (one) => isWanted && isForAPerson(one) && !(one.kind === 'process' && hasFailedCommand),
  );
  return [
    ...[...byFile].map(([path, own]) => ofExpectations(path, own, requirements)),
    ...open.map((requirement) => ofRequirement(requirement, facts)),
  ].map((decision) => withAcceptance(decision, facts.acceptances ?? []));
}

function isForAPerson({ kind, status, gaps }: JudgedRequirement): boolean {
  const isSettledByRun = gaps.some((gap) => gap.kind === 'failing' || gap.kind === 'unjudged');
  return status !== 'covered' && !isSettledByRun && (kind === 'manual' || kind === 'edit' || kind === 'process');
}

function ofExpectations(
  path: string | undefined,
  findings: readonly DecidableFinding[],
  requirements: readonly JudgedRequirement[],
): Decision {
  const all = findings.flatMap(({ expectations = [] }) => expectations);
  // A removed test may be found twice: it is missing, and its old form fails. The latter knows its text.
  const distinct = all.filter(
    (one) =>
      one.before !== '' ||
      !all.some((other) => other.before !== '' && other.after === undefined && one.check.endsWith(other.check)),
  );
  const removed = distinct.filter(({ after }) => after === undefined).length;
  const changed = distinct.length - removed;
  const parts = [
    changed > 0 && `${count(changed, 'expectation')} ${changed === 1 ? 'changes' : 'change'}`,
    removed > 0 && `${count(removed, 'check')} no longer ${removed === 1 ? 'runs' : 'run'}`,
  ];
  return {
    id: idOf([path, distinct]),
    kind: changed > 0 ? 'expectation' : 'removed_test',
    summary: parts.filter(Boolean).join(', and '),
    path,
    settles: findings.map(({ id }) => id),
    expectations: distinct.slice(0, MAX_EXPECTATIONS).map((one) => forReport(one, requirements)),
  };
}

function forReport(expectation: Expectation, requirements: readonly JudgedRequirement[]): Expectation {
  const { check, before, after } = expectation;
  const asking = askingRequirement(expectation, requirements);
  return {
    check,
    before: truncate(before, MAX_TEXT_LENGTH),
    after: after && truncate(after, MAX_TEXT_LENGTH),
    requirement: asking && { id: asking.id, text: asking.text },
  };
}

/** A person who tried the product has to try it again once its code changes, but not after an edit of its docs. */
function ofRequirement({ id, kind, text }: JudgedRequirement, { contents }: Facts): Decision {
  return {
    id: idOf([id, text, kind === 'manual' ? contents?.code : contents?.all]),
    kind: kind === 'edit' || kind === 'process' ? kind : 'manual',
    summary: excerpt(text, 500),
    settles: [id],
    expectations: [],
  };
}

function idOf(content: unknown): string {
  return digest(content).slice(0, DECISION_ID_LENGTH);
}

function withAcceptance(decision: Decision, acceptances: readonly Acceptance[]): Decision {
  const given = acceptances.find(({ code }) => code === undefined || idsInCode(code).includes(decision.id));
  return given ? { ...decision, accepted: { by: given.by, reason: given.reason, url: given.url } } : decision;
}
