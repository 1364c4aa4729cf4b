import { type Comparison, FIRST_ADOPTION, NO_BASELINE, type Proof } from '../../baseline/comparison.js';
import { proveScenarios } from '../../baseline/scenario-proof.js';
import { proveTest, type Verified } from '../../baseline/test-proof.js';
import type { ClaimOutcome } from '../../coverage/table.js';
import { testsNamed } from '../../coverage/test-names.js';
import { fromRoot } from '../../domain/change.js';
import type { Scenario } from '../../domain/scenario.js';
import { type TestResult, testLabel } from '../../domain/verification.js';
import { didYouMean } from '../../system/nearest.js';
import type { Asked } from './requirements.js';
import type { Run } from './run.js';

type Outcome = ClaimOutcome['outcome'];
type Standing = Pick<Outcome, 'kind' | 'detail'>;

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
          ...(proofs.get(scenario.scenario_id) ?? withoutProof(scenario, comparison, run)),
        }
      : await outcomeOfTest(test, verified, run);
    outcomes.push({ requirement, outcome });
  }
  // A file that does not load may hold a claim on any requirement.
  const unknown: Outcome = { kind: 'unjudged', ref: 'scenarios', detail: 'the suite could not be read' };
  return run.suiteProblems.length > 0
    ? [...outcomes, ...requirements.map((requirement) => ({ requirement, outcome: unknown }))]
    : outcomes;
}

function withoutProof(
  { scenario_id, destructive }: Scenario,
  comparison: Comparison | undefined,
  { policy }: Run,
): Standing {
  if (destructive && policy.destructive === 'skip')
    return { kind: 'skipped', detail: 'it is destructive, so it was not played' };
  const result = comparison?.results.get(scenario_id);
  return result && result.status !== 'blocked'
    ? { kind: 'failing', detail: 'fails on this change' }
    : { kind: 'unjudged', detail: 'could not be played' };
}

async function outcomeOfTest(name: string, verified: readonly Verified[], run: Run): Promise<Outcome> {
  const all = verified.flatMap((one) => one.result.tests.map((test) => ({ test, verified: one })));
  const named = testsNamed(name, all);
  const outcome = (test: TestResult | undefined, standing: Standing): Outcome => ({
    ref: name,
    path: test?.path,
    line: test?.line,
    ...standing,
  });
  if (named.length === 0) return outcome(undefined, notFound(name, verified));
  const failed = named.find(({ test }) => test.status === 'failed');
  if (failed) return outcome(failed.test, { kind: 'failing', detail: 'fails on this change' });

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

function notFound(name: string, verified: readonly Verified[]): Standing {
  if (verified.some(({ result }) => result.problems.length > 0))
    return { kind: 'unjudged', detail: 'a test report could not be read' };
  if (verified.every(({ command }) => command.junit.length === 0))
    return { kind: 'skipped', detail: 'no verify command names a junit report' };
  const names = verified.flatMap(({ result }) => result.tests.flatMap((test) => [test.name, testLabel(test)]));
  return { kind: 'skipped', detail: ['no test has this name.', didYouMean(name, names)].filter(Boolean).join(' ') };
}
