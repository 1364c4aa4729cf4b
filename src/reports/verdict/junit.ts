import { blocks } from '../../domain/finding.js';
import { formatProblem } from '../../domain/problem.js';
import type { Gate, Verdict } from '../../domain/verdict.js';
import { type JunitCase, junitPieces } from '../junit.js';
import { findingDetails } from './terminal.js';
import { isCoverageOpen } from './words.js';

type Kind = NonNullable<JunitCase['outcome']>['kind'];

const GATE_KINDS: Record<Gate['status'], Kind | undefined> = {
  pass: undefined,
  fail: 'failure',
  blocked: 'error',
  skipped: 'skipped',
  off: 'skipped',
};

/** A case for each gate, requirement and finding. Only what stands in the way of the merge is a failure. */
export function verdictJunit(verdict: Verdict): Iterable<string> {
  const testCase = (
    group: string,
    name: string,
    kind: Kind | undefined,
    message: string,
    text?: string,
  ): JunitCase => ({
    classname: `greenproof.${group}`,
    name,
    outcome: kind && { kind, message, text },
  });
  const unmet = isCoverageOpen(verdict) ? 'failure' : 'skipped';
  return junitPieces('greenproof', [
    ...verdict.gates.map(({ name, status, summary }) => testCase('gates', name, GATE_KINDS[status], summary)),
    ...verdict.coverage.requirements.map(({ id, text, status }) =>
      testCase('requirements', `${id}: ${text}`, status === 'covered' ? undefined : unmet, status),
    ),
    ...verdict.findings.map((finding) => {
      const kind = blocks(finding, verdict.block_on) ? 'failure' : 'skipped';
      const name = `${finding.priority} ${finding.rule} ${finding.id}`;
      return {
        ...testCase('findings', name, kind, finding.message, findingDetails(finding).join('\n')),
        file: finding.path,
        line: finding.line,
      };
    }),
    ...verdict.problems.map((problem, index) =>
      testCase('problems', `problem ${index + 1}`, 'error', formatProblem(problem)),
    ),
  ]);
}
