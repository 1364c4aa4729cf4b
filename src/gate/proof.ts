import { claimedTests, type MatchedClaim } from '../coverage/claims.js';
import { type Checks, gatherEvidence } from '../coverage/evidence.js';
import { pathsOf } from '../domain/change.js';
import type { ParsedIssues } from '../domain/requirement.js';
import { DEFAULT_PROOF } from '../domain/settings.js';
import type { Exam } from '../exam/read-exam.js';
import { proveScenarios } from '../proof/scenarios.js';
import { type Probed, type ProbeInput, probeClaims } from '../proof/stage.js';
import { proveTest } from '../proof/tests.js';
import type { Inputs } from './inputs.js';

/** What the earlier stages found, as far as proof needs it. */
export interface ProofContext extends Pick<ProbeInput, 'baseline' | 'comparison' | 'runs'> {
  issues: ParsedIssues;
  exam: Exam;
}

/** Tries each claimed check on the base, and then probes those that fail there. */
export async function proveClaims(
  claims: readonly MatchedClaim[],
  { issues, exam, ...ran }: ProofContext,
  { change, policy, baseConfigs }: Pick<Inputs, 'change' | 'policy' | 'baseConfigs'>,
): Promise<Probed> {
  const { baseline, comparison, runs } = ran;
  const isAdapterEdited = exam.split.editsTo('adapter').length > 0;
  const checks: Checks = {
    scenarios: comparison && {
      results: comparison.results,
      prove: (passing) => proveScenarios(passing, comparison, isAdapterEdited),
    },
    tests: {
      runs,
      prove: (test, run) =>
        proveTest(test, run, {
          baseline,
          isAdoption: !baseConfigs.base,
          claimed: claimedTests(claims, run.result.tests),
        }),
    },
  };
  const edited = new Set(exam.split.edits.flatMap(pathsOf));
  return probeClaims(await gatherEvidence(claims, checks, change, policy), {
    ...ran,
    settings: baseConfigs.tip?.settings?.proof ?? DEFAULT_PROOF,
    isExam: (path) => edited.has(path) || exam.files.partOf(path) !== undefined,
    issueText: [...issues.requirements, ...issues.unread].map(({ text }) => text).join('\n'),
  });
}
