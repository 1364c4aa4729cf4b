import type { StageReport } from '../domain/confirmation.js';
import { openDecisions } from '../domain/decision.js';
import { decisionTitle } from '../domain/decision-words.js';
import type { Finding } from '../domain/finding.js';
import type { JsonObject } from '../domain/json.js';
import { formatProblem, type Problem } from '../domain/problem.js';
import { coveredByKind } from '../domain/proof-words.js';
import type { RepairReport } from '../domain/repair.js';
import { truncate } from '../domain/text.js';
import type { JudgedRequirement, Verdict } from '../domain/verdict.js';
import { outcomeOf } from '../replay/confirmation.js';
import type { ReviewReport } from '../standalone/review.js';
import { weakClaimsOf } from '../verdict/weak-proof.js';

// An answer goes into a model's context, so it has the first few of each list, and says how many there are.
const MAX_ITEMS = 10;
export const MAX_HANDOFF_LENGTH = 20_000;

export function firstOf<T>(name: string, items: readonly T[], max: number = MAX_ITEMS): JsonObject {
  return items.length === 0
    ? {}
    : { [name]: items.slice(0, max), ...(items.length > max && { [`${name}_total`]: items.length }) };
}

export function stageAnswer({ stage, facts, targets }: StageReport): JsonObject {
  const outcome = outcomeOf(stage);
  return {
    outcome: outcome === 'PASS' && stage.stage === 'repair' ? 'PASSED_UNCONFIRMED' : outcome,
    passed: stage.results.filter(({ passed }) => passed).length,
    total: stage.selected,
    confirmation_status: facts.confirmation_status,
    ...firstOf(
      'repair_targets',
      targets.map(({ cause, scenario_ids }) => ({
        cause: truncate(cause, 300),
        ...firstOf('scenario_ids', scenario_ids),
      })),
    ),
    ...problemsIn(stage.error?.problems ?? []),
  };
}

export function verdictAnswer({
  verdict,
  next_action,
  gates,
  findings,
  coverage,
  problems,
  decisions,
}: Verdict): JsonObject {
  const open = coverage.requirements.filter(({ status }) => status !== 'covered');
  return {
    verdict,
    next_action,
    gates: Object.fromEntries(gates.map(({ name, status }) => [name, status])),
    coverage: `${coverage.covered} of ${coverage.total}`,
    ...(coverage.covered > 0 && { covered_as: coveredByKind(coverage.requirements) }),
    ...firstOf('open_requirements', open.map(openRequirement)),
    ...findingsIn(findings),
    ...firstOf(
      'for_a_person',
      openDecisions({ decisions }).map((one) => truncate(decisionTitle(one), 300)),
    ),
    ...problemsIn(problems),
  };
}

function openRequirement(requirement: JudgedRequirement): JsonObject {
  const { id, text, status, claim_with, suggested_claims } = requirement;
  const weak = weakClaimsOf(requirement).map(({ ref, detail = '', fix = '' }) => ({
    check: truncate(ref, 300),
    detail: truncate(detail, 300),
    fix: truncate(fix, 400),
  }));
  return { id, text: truncate(text, 300), status, claim_with, suggested_claims, ...firstOf('weak_checks', weak) };
}

export function reviewAnswer({ verdict, summary, findings, problems }: ReviewReport): JsonObject {
  return { verdict, summary, ...findingsIn(findings), ...problemsIn(problems) };
}

export function repairAnswer({
  status,
  summary,
  iterations,
  remaining,
  claims,
  patch,
  applied,
}: RepairReport): JsonObject {
  const attempts = iterations.map(({ iteration, outcome, reason, files }) => ({
    iteration,
    outcome,
    reason: truncate(reason, 600),
    ...firstOf('files', files),
  }));
  return {
    status,
    summary: truncate(summary, 2000),
    applied,
    patch,
    ...firstOf('iterations', attempts),
    ...firstOf('remaining', remaining),
    ...firstOf('claims', claims, claims.length),
  };
}

function findingsIn(findings: readonly Finding[]): JsonObject {
  return firstOf(
    'findings',
    findings.map(({ priority, rule, path, line, message, fix }) => ({
      priority,
      rule,
      path,
      line,
      message: truncate(message, 400),
      fix,
    })),
  );
}

function problemsIn(problems: readonly Problem[]): JsonObject {
  return firstOf(
    'problems',
    problems.map((problem) => truncate(formatProblem(problem), 600)),
  );
}
