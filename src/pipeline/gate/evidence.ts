import { type Comparison, FIRST_ADOPTION, NO_BASELINE, type Proof } from '../../baseline/comparison.js';
import { proveScenarios } from '../../baseline/scenario-proof.js';
import { proveTest, type Verified } from '../../baseline/test-proof.js';
import { FAILING, type Shortfall, scenarioShortfall, unknownTest } from '../../coverage/gaps.js';
import type { ClaimOutcome } from '../../coverage/table.js';
import { testsNamed } from '../../coverage/test-names.js';
import { fromRoot } from '../../domain/change.js';
import type { Evidence, Gap } from '../../domain/verdict.js';
import type { TestResult } from '../../domain/verification.js';
import type { Asked } from './requirements.js';
import type { Run } from './run.js';

/** What came of each claim. Only those that hold on the head are tried on the base. */
export async function gatherEvidence(
  run: Run,
  { claims, requirements }: Asked,
  comparison: Comparison | undefined,
  verified: readonly Verified[],
): Promise<ClaimOutcome[]> {
  const claiming = [...new Set(claims.flatMap(({ scenario }) => scenario ?? []))];
  const passing = claiming.filter(({ scenario_id }) => comparison?.results.get(scenario_id)?.passed);
  const proofs = comparison ? await proveScenarios(passing, comparison) : new Map<string, Proof>();
  const outcomes: ClaimOutcome[] = [];
  for (const { requirement, scenario, test } of claims) {
    const outcome = scenario
      ? {
          ref: scenario.scenario_id,
          path: fromRoot(run.change, scenario.file),
          line: scenario.line,
          ...(proofs.get(scenario.scenario_id) ??
            scenarioShortfall(scenario, comparison?.results.get(scenario.scenario_id), run.policy)),
        }
      : await outcomeOfTest(test, verified, run);
    outcomes.push({ requirement, outcome });
  }
  // A file that does not load may hold a claim on any requirement.
  const unknown: Gap = { kind: 'unjudged', ref: 'scenarios', detail: 'the suite could not be read' };
  return run.suiteProblems.length > 0
    ? [...outcomes, ...requirements.map((requirement) => ({ requirement, outcome: unknown }))]
    : outcomes;
}

async function outcomeOfTest(name: string, verified: readonly Verified[], run: Run): Promise<Evidence | Gap> {
  const all = verified.flatMap((one) => one.result.tests.map((test) => ({ test, verified: one })));
  const named = testsNamed(name, all);
  const outcome = (test: TestResult | undefined, worth: Proof | Shortfall): Evidence | Gap => ({
    ref: name,
    path: test?.path,
    line: test?.line,
    ...worth,
  });
  if (named.length === 0) return outcome(undefined, unknownTest(name, verified));
  const failed = named.find(({ test }) => test.status === 'failed');
  if (failed) return outcome(failed.test, FAILING);

  let best = outcome(named[0]?.test, { kind: 'skipped', detail: 'the test was skipped' });
  for (const { test, verified: source } of named.filter((one) => one.test.status === 'passed')) {
    const proof = !run.baseConfigs.base
      ? FIRST_ADOPTION
      : run.baseline
        ? await proveTest(test, source, run.baseline)
        : NO_BASELINE;
    best = outcome(test, proof);
    if (proof.kind === 'proven' || proof.kind === 'tested') break;
  }
  return best;
}
