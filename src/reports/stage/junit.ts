import { formatProblem } from '../../domain/problem.js';
import { failedChecksOf, type ScenarioResult, type StageResult } from '../../domain/result.js';
import { type JunitCase, junitPieces } from '../junit.js';
import { failureLines } from './summary.js';

/** A case for each scenario. A stage that stopped short is an error, so that no reader sees only passes. */
export function stageJunit({ stage, results, skipped, error }: StageResult): Iterable<string> {
  const classname = `greenproof.${stage}`;
  const cases: JunitCase[] = results.map((result) => ({
    name: result.scenario_id,
    classname,
    file: result.file,
    line: result.line,
    seconds: result.duration_ms / 1000,
    outcome: result.passed ? undefined : failureOf(result),
  }));
  for (const name of skipped) cases.push({ name, classname, outcome: { kind: 'skipped', message: 'destructive' } });
  if (error) {
    cases.push({
      name: stage,
      classname,
      outcome: { kind: 'error', message: error.problems.map(formatProblem).join('\n') },
    });
  }
  return junitPieces(classname, cases);
}

function failureOf(result: ScenarioResult): JunitCase['outcome'] {
  return {
    kind: result.status === 'blocked' ? 'error' : 'failure',
    message: failedChecksOf(result.conversations)[0]?.detail ?? result.status,
    text: failureLines(result).join('\n'),
  };
}
