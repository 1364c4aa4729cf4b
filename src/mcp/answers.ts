import type { StageReport } from '../domain/confirmation.js';
import type { Finding } from '../domain/finding.js';
import type { JsonObject } from '../domain/json.js';
import { formatProblem, type Problem } from '../domain/problem.js';
import { truncate } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import { outcomeOf } from '../replay/confirmation.js';
import type { ReviewReport } from '../standalone/review.js';

// An answer goes into a model's context, so it has the first few of each list, and says how many there are.
const MAX_ITEMS = 10;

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

export function verdictAnswer({ verdict, next_action, gates, findings, coverage, problems }: Verdict): JsonObject {
  const open = coverage.requirements.filter(({ status }) => status !== 'covered');
  return {
    verdict,
    next_action,
    gates: Object.fromEntries(gates.map(({ name, status }) => [name, status])),
    coverage: `${coverage.covered} of ${coverage.total}`,
    ...firstOf(
      'open_requirements',
      open.map(({ id, text, status, claim_with }) => ({ id, text: truncate(text, 300), status, claim_with })),
    ),
    ...findingsIn(findings),
    ...problemsIn(problems),
  };
}

export function reviewAnswer({ verdict, summary, findings, problems }: ReviewReport): JsonObject {
  return { verdict, summary, ...findingsIn(findings), ...problemsIn(problems) };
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
