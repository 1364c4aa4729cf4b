import { checksOf, type Scenario } from '../../domain/scenario.js';
import { byText } from '../../domain/text.js';
import { kindOf } from '../checks/kinds.js';
import { duplicateFindings } from './duplicates.js';
import { encodingFindings } from './encodings.js';
import type { LintFinding } from './finding.js';
import { referenceFindings } from './references.js';

/** All flaws of a suite, each once, by file and line. */
export function lintSuite(suite: readonly Scenario[]): LintFinding[] {
  const all = [
    ...suite.flatMap(referenceFindings),
    ...suite.flatMap(toothlessChecks),
    ...suite.flatMap(encodingFindings),
    ...duplicateFindings(suite),
  ];
  const distinct = new Map(all.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].sort((a, b) => byText(a.file, b.file) || a.line - b.line);
}

/** The errors with which a scenario passes all the same, so that no run shows them. */
export function silentErrors(suite: readonly Scenario[]): LintFinding[] {
  const findings = suite.flatMap((scenario) => [...referenceFindings(scenario), ...toothlessChecks(scenario)]);
  return findings.filter(({ severity }) => severity === 'error');
}

function toothlessChecks(scenario: Scenario): LintFinding[] {
  return checksOf(scenario).flatMap(({ check, line }): LintFinding[] => {
    const reason = kindOf(check).cannotFail?.(check);
    if (reason === undefined) return [];
    const message = `This ${check.type} check cannot fail: ${reason}`;
    const fix = 'Make it ask for something that a wrong answer lacks.';
    return [{ rule: 'cannot-fail', severity: 'error', file: scenario.file, line, message, fix }];
  });
}
