import type { MatchedClaim } from '../coverage/claims.js';
import { commandOutcomes } from '../coverage/commands.js';
import { editOutcomes } from '../coverage/edits/edits.js';
import { unreadSuiteGaps } from '../coverage/gaps.js';
import { inferredOfTests, newScenarios } from '../coverage/inferred-claims.js';
import { withSuggestions } from '../coverage/suggestions.js';
import { coverageTable } from '../coverage/table.js';
import { writtenTests } from '../coverage/written-tests.js';
import { fromRoot } from '../domain/change.js';
import type { ClaimOutcome } from '../domain/claim-outcome.js';
import type { Finding } from '../domain/finding.js';
import type { Scenario } from '../domain/scenario.js';
import type { ClaimedRequirement } from '../domain/verdict.js';
import type { IssueFacts } from '../issues/stage.js';
import { type FileDiff, readDiff } from '../system/git/diff.js';
import { treeReader } from '../system/git/trees.js';
import type { CoverageFacts } from '../verdict/facts.js';
import type { Inputs } from './inputs.js';
import { type ProofContext, passingOnBase, proveClaims } from './proof.js';

type CoverageContext = ProofContext & { issues: IssueFacts };

/** Gathers the evidence of each kind for the requirements, and suggests claims for those that have none. */
export async function gatherCoverage(
  written: readonly MatchedClaim[],
  context: CoverageContext,
  inputs: Inputs,
): Promise<{ coverage: CoverageFacts; findings: Finding[]; notes: string[] }> {
  const { issues, exam, runs, comparison } = context;
  const { repository, change, suite, policy } = inputs;
  const diff = issues.requirements.length > 0 ? await readDiff(repository.git, change, () => false) : [];
  const tests = await writtenTests(diff, runs);
  const claims = [...written, ...inferredOfTests(issues.requirements, written, tests, runs)];
  const isEdited = ({ file }: Scenario): boolean => diff.some(({ path }) => path === fromRoot(change, file));
  const checks = new Set([...tests.map(({ test }) => test), ...suite.scenarios.filter(isEdited)]);
  const { outcomes, findings, notes } = await proveClaims(claims, (check) => checks.has(check), context, inputs);

  const all = [
    ...outcomes,
    ...(await withoutChecks(diff, context, inputs)),
    ...unreadSuiteGaps(issues.requirements, suite),
  ];
  const passing = comparison?.scenarios.filter(({ scenario_id }) => comparison.results.get(scenario_id)?.passed) ?? [];
  const requirements = await withSuggestions(coverageTable(issues.requirements, all, inputs.config.settings), {
    runs,
    written: tests,
    scenarios: { passing, added: newScenarios(passing, exam.edits) },
    isOpen: ({ evidence }: ClaimedRequirement) => !evidence.some(({ kind }) => policy.evidence.includes(kind)),
    passingOnBase: (some) => passingOnBase(some, context, inputs),
  });
  return { coverage: { ...issues, requirements }, findings, notes };
}

/** What the diff and the verify commands show by themselves. */
async function withoutChecks(
  diff: readonly FileDiff[],
  { issues: { requirements, issues }, runs }: CoverageContext,
  { repository, change, baseConfigs, policy }: Inputs,
): Promise<ClaimOutcome[]> {
  const known = baseConfigs.base?.settings?.verify;
  const commands = {
    runs: runs.filter(
      ({ command }) => !known || known.some(({ name, run }) => name === command.name && run === command.run),
    ),
    folder: fromRoot(change, '.'),
    read: treeReader(repository.git, change.tree),
  };
  return [
    ...(policy.evidence.includes('changed') ? editOutcomes(requirements, issues, diff) : []),
    ...(policy.evidence.includes('verified') ? await commandOutcomes(requirements, commands) : []),
  ];
}
