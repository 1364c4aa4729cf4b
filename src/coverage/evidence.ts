import { type Change, fromRoot } from '../domain/change.js';
import type { ClaimOutcome } from '../domain/claim-outcome.js';
import type { ScenarioResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import type { Policy } from '../domain/settings.js';
import type { Evidence, Gap, Proof } from '../domain/verdict.js';
import type { CommandRun, TestResult } from '../domain/verification.js';
import type { MatchedClaim } from './claims.js';
import { FAILING, type GapReason, scenarioGap, unknownTest } from './gaps.js';
import { testsNamed } from './test-names.js';

/** How the scenarios went on the head, and how to try those that passed on the base. */
interface ScenarioEvidence {
  results: ReadonlyMap<string, ScenarioResult>;
  prove(passing: readonly Scenario[]): Promise<Map<string, Proof>>;
}

/** The same for the tests. */
interface TestEvidence {
  runs: readonly CommandRun[];
  prove(test: TestResult, run: CommandRun): Promise<Proof>;
}

export interface Checks {
  /** Missing where none ran. */
  scenarios?: ScenarioEvidence;
  tests: TestEvidence;
}

/** What came of each claim. Only those that hold on the head are tried on the base. */
export async function gatherEvidence(
  claims: readonly MatchedClaim[],
  { scenarios, tests }: Checks,
  change: Change,
  policy: Policy,
): Promise<ClaimOutcome[]> {
  const claiming = [...new Set(claims.flatMap(({ scenario }) => scenario ?? []))];
  const proofs = await scenarios?.prove(
    claiming.filter(({ scenario_id }) => scenarios.results.get(scenario_id)?.passed),
  );
  function outcomeOfScenario(scenario: Scenario): Evidence | Gap {
    const { scenario_id: ref, file, line } = scenario;
    const worth = proofs?.get(ref) ?? scenarioGap(scenario, scenarios?.results.get(ref), policy);
    return { ref, path: fromRoot(change, file), line, ...worth };
  }
  const outcomes: ClaimOutcome[] = [];
  for (const { requirement, scenario, test, isInferred } of claims) {
    const { outcome, checks } = scenario
      ? { outcome: outcomeOfScenario(scenario), checks: { tests: [], scenarios: [scenario] } }
      : await outcomeOfTest(test, tests);
    outcomes.push({ requirement, checks, outcome: isInferred ? { ...outcome, inferred: true } : outcome });
  }
  return outcomes;
}

async function outcomeOfTest(name: string, { runs, prove }: TestEvidence): Promise<Omit<ClaimOutcome, 'requirement'>> {
  const named = testsNamed(
    name,
    runs.flatMap((run) => run.result.tests.map((test) => ({ test, run }))),
  );
  const outcome = (test: TestResult | undefined, worth: Proof | GapReason): Evidence | Gap => ({
    ref: name,
    path: test?.path,
    line: test?.line,
    ...worth,
  });
  if (named.length === 0) return { outcome: outcome(undefined, unknownTest(name, runs)) };
  const failed = named.find(({ test }) => test.status === 'failed');
  if (failed) return { outcome: outcome(failed.test, FAILING) };

  let best = outcome(named[0]?.test, { kind: 'skipped', detail: 'the test was skipped' });
  const passing = named.filter((one) => one.test.status === 'passed');
  for (const { test, run } of passing) {
    const proof = await prove(test, run);
    best = outcome(test, proof);
    if (proof.kind === 'proven' || proof.kind === 'tested') break;
  }
  return { outcome: best, checks: { tests: passing, scenarios: [] } };
}
