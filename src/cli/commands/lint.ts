import { EXIT } from '../../domain/exit-codes.js';
import { formatProblem } from '../../domain/problem.js';
import { count } from '../../domain/text.js';
import { printable } from '../../reports/plain-text.js';
import { type LintOptions, type LintReport, lintScenarios } from '../../standalone/lint.js';
import type { Invocation } from '../invocation.js';

export default async function lint(
  flags: LintOptions,
  { terminal, workspace }: Invocation,
  paths: string[],
): Promise<number> {
  const named = [...paths, ...(flags.scenarios ?? [])];
  const report = await lintScenarios({ ...flags, scenarios: named.length > 0 ? named : undefined }, workspace);
  terminal.problems(report.problems);
  terminal.print(printable(describe(report)));
  terminal.result(report);
  return EXIT[report.verdict];
}

function describe({ problems, findings, density }: LintReport): string {
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  return [
    ...findings.map(({ severity, rule, ...problem }) =>
      formatProblem({ ...problem, message: `${severity} (${rule}): ${problem.message}` }),
    ),
    `${count(density.scenarios, 'scenario')}, ${count(density.turns, 'turn')}, ${count(density.conversations, 'conversation')}`,
    `Multi-turn density: ${density.multi_turn_percent}% of the scenarios have more than one turn`,
    `Paraphrase density: ${density.paraphrase_percent}% of the turns have variants`,
    `${count(problems.length + findings.length - warnings, 'error')}, ${count(warnings, 'warning')}`,
  ].join('\n');
}
