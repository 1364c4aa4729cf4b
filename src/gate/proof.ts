import { claimedTests, type MatchedClaim } from '../coverage/claims.js';
import { type Checks, gatherEvidence } from '../coverage/evidence.js';
import { pathsOf } from '../domain/change.js';
import type { TestOfRun } from '../domain/claim-outcome.js';
import type { ParsedIssues } from '../domain/requirement.js';
import { DEFAULT_PROOF } from '../domain/settings.js';
import type { Exam } from '../exam/read-exam.js';
import { proveScenarios } from '../proof/scenarios.js';
import { type Probed, type ProbeInput, probeClaims, runsNoProduct } from '../proof/stage.js';
import { proveTest } from '../proof/tests.js';
import type { Inputs } from './inputs.js';

/** What the earlier stages found, as far as proof needs it. */
export interface ProofContext extends Pick<ProbeInput, 'baseline' | 'comparison' | 'runs'> {
  issues: ParsedIssues;
  exam: Exam;
}

type ProofInputs = Pick<Inputs, 'change' | 'policy' | 'baseConfigs'>;

/** Tries each claimed check on the base, and then probes it. */
export async function proveClaims(
  claims: readonly MatchedClaim[],
  isWritten: ProbeInput['isWritten'],
  context: ProofContext,
  inputs: ProofInputs,
): Promise<Probed> {
  const { baseline, comparison, runs, exam } = context;
  const { change, policy, baseConfigs } = inputs;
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
  const outcomes = await gatherEvidence(claims, checks, change, policy);
  return probeClaims(outcomes, { ...probeInput(context, inputs), counting: policy.evidence, isWritten });
}

/** Those of these tests that pass without the change too. They share one run on the base. */
export async function passingOnBase(
  tests: readonly TestOfRun[],
  { baseline }: ProofContext,
  { baseConfigs }: ProofInputs,
): Promise<TestOfRun[]> {
  const passing: TestOfRun[] = [];
  for (const one of tests) {
    const claimed = tests.filter(({ run }) => run === one.run).map(({ test }) => test);
    const { kind } = await proveTest(one.test, one.run, { baseline, isAdoption: !baseConfigs.base, claimed });
    if (kind === 'unchanged') passing.push(one);
  }
  return passing;
}

/** The exam may not import proof, so its one probe is joined here. */
export function productProbe(
  context: ProofContext,
  inputs: ProofInputs,
): (tests: readonly TestOfRun[]) => Promise<boolean> {
  return (tests) => runsNoProduct(tests, probeInput(context, inputs));
}

function probeInput(
  { issues, exam, ...ran }: ProofContext,
  { baseConfigs }: ProofInputs,
): Omit<ProbeInput, 'counting' | 'isWritten'> {
  const edited = new Set(exam.split.edits.flatMap(pathsOf));
  return {
    ...ran,
    settings: baseConfigs.tip?.settings?.proof ?? DEFAULT_PROOF,
    isExam: (path) => edited.has(path) || exam.files.partOf(path) !== undefined,
    issueText: [...issues.requirements, ...issues.unread].map(({ text }) => text).join('\n'),
  };
}
