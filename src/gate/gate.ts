import type { Baseline } from '../checkouts/baseline.js';
import { likeCheckout } from '../checkouts/python-hook.js';
import { workingTree } from '../checkouts/working-tree.js';
import { claimedTests, readClaims } from '../coverage/claims.js';
import { inferredOfScenarios, newScenarios } from '../coverage/inferred-claims.js';
import { problemsOf } from '../domain/problem.js';
import type { ScenarioResult } from '../domain/result.js';
import type { Submission } from '../domain/submission.js';
import type { Verdict } from '../domain/verdict.js';
import type { TestResult } from '../domain/verification.js';
import { type Exam, readExam } from '../exam/read-exam.js';
import { checkExam } from '../exam/stage.js';
import { withProposals } from '../issues/proposals.js';
import { readIssues } from '../issues/stage.js';
import { repairTargets } from '../replay/repair-targets.js';
import { codeFiles, handoffCommands } from '../reports/handoff/context.js';
import { handoffOf } from '../reports/handoff/targets.js';
import { type Scanned, scanChange } from '../review/scan/change.js';
import { proposeRequirements, runReview, withRootCauses } from '../review/stage.js';
import { INTERRUPTED, stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { blockedVerdict, decide, modeOf } from '../verdict/decide.js';
import { emptyOutput, type Facts } from '../verdict/facts.js';
import { runCommands } from '../verify/stage.js';
import { acceptanceFacts } from './acceptance.js';
import { createBaseline, workingTreeRunner } from './baseline.js';
import { gatherCoverage } from './coverage.js';
import { type FindCommits, type GateRunOptions, type Inputs, readInputs } from './inputs.js';
import { withIssuePlaces } from './issue-places.js';
import { withIssueScenarios } from './issue-scenarios.js';
import { productProbe } from './proof.js';
import { reproductionGround } from './reproductions.js';
import { runScenarioStages, sidesOf } from './scenario-stages.js';
import { checkTestAwareness } from './test-awareness.js';

/** A verdict, and what it was about as far as that could be read. */
export interface Judgement {
  verdict: Verdict;
  inputs?: Inputs;
}

/** Judges the working tree. It never throws: whatever keeps it from judging is a BLOCKED verdict. */
export async function judgeChange(
  findCommits: FindCommits,
  submission: Submission,
  options: GateRunOptions,
  outer: Workspace,
): Promise<Judgement> {
  let inputs: Inputs | undefined;
  let baseline: Baseline | undefined;
  let verdict: Verdict;
  try {
    inputs = await readInputs(findCommits, options, outer);
    const { repository, change, config, baseConfigs, policy, suite, folder } = inputs;
    const workspace = { ...outer, env: likeCheckout(outer.env), logFolder: folder.path };
    const configs = { head: config.settings, base: baseConfigs.base?.settings, policy };
    const exam = await readExam(repository.git, change, configs, suite);
    baseline = await createBaseline(inputs, exam.split, workspace);
    const { facts, results, scanned, sides } = await runStages(inputs, submission, { exam, baseline }, workspace);
    verdict = { ...decide(facts), ...sides };
    if (verdict.verdict === 'FAIL') {
      verdict.handoff = await handoffOf(workspace.secrets.redactAll(verdict), {
        ...handoffCommands(config.settings, options.config, submission.rerun),
        results,
        causes: repairTargets(results),
        code: codeFiles(repository.git, change, verdict, (path) => exam.files.partOf(path) !== undefined),
      });
      verdict = await withRootCauses(verdict, { results, scanned, settings: config.settings.review }, workspace);
    }
  } catch (thrown) {
    verdict = blockedVerdict(outer.signal.aborted ? [INTERRUPTED] : problemsOf(thrown), inputs?.change);
    if (!outer.signal.aborted) verdict.mode = modeOf(inputs?.policy);
    verdict.usage = inputs?.terms.meter.spending;
  } finally {
    baseline?.close();
  }
  return { verdict: outer.secrets.redactAll(verdict), inputs };
}

/** The stages in their order. A commit that is no pull request has no issues, and only its scenarios and commands run. */
async function runStages(
  inputs: Inputs,
  submission: Submission,
  { exam, baseline }: { exam: Exam; baseline?: Baseline },
  workspace: Workspace,
): Promise<{ facts: Facts; results: ScenarioResult[]; scanned?: Scanned; sides: Pick<Verdict, 'sampling' | 'usage'> }> {
  const { change, config, baseConfigs, policy, terms } = inputs;
  const { git } = inputs.repository;
  const { settings } = config;
  const begin = (title: string): void => workspace.observer?.see({ type: 'stage', title });

  // The scan comes first, since it finds the credentials that every later report must mask.
  begin('scan');
  const scanned = submission.issues && (await scanChange(git, change, baseConfigs, settings, workspace));
  begin('requirements');
  const issues = await withProposals(await readIssues(submission, git, change, policy), (parsed) =>
    proposeRequirements(parsed, scanned, settings.review, workspace),
  );
  const suite = await withIssueScenarios(inputs, issues);
  const awareness = await checkTestAwareness(inputs, submission, exam);
  const claims = readClaims(issues.requirements, suite.scenarios, submission, change);
  const added = newScenarios(suite.scenarios, exam.edits);
  const matched = [...claims.matched, ...inferredOfScenarios(issues.requirements, claims.matched, added)];

  const claimed = new Set(matched.flatMap(({ scenario }) => scenario?.scenario_id ?? []));
  const context = { baseline, edits: exam.edits, claimed, submission };
  const scenarios = await runScenarioStages({ ...inputs, suite }, context, workspace);
  terms.meter.stopIfSpent();
  const { comparison } = scenarios;
  const results = [...(comparison?.results.values() ?? [])];

  const claimedAmong = (tests: readonly TestResult[]): TestResult[] => claimedTests(claims.matched, tests);
  const verify = await runCommands(settings.verify, { git, change, baseline, claimedAmong }, workspace);

  begin('coverage and proof');
  const ran = { issues, exam, baseline, comparison, runs: verify.runs };
  const probed = await gatherCoverage(matched, ran, { ...inputs, suite });
  const { coverage } = probed;

  begin('exam');
  const onHead = {
    baseline,
    comparison,
    commands: verify.runs,
    runInWorkingTree: workingTreeRunner(settings, terms, workspace),
    runsNoProduct: productProbe(ran, inputs),
    snapshot: () => workingTree(inputs.repository, settings, inputs.options),
  };
  const weakening = submission.issues
    ? await checkExam(exam, { base: baseConfigs.base, head: config }, onHead)
    : emptyOutput();
  stopIfInterrupted(workspace);
  terms.meter.stopIfSpent();

  const hasRepairStageFailed = scenarios.facts.confirm.state === 'skipped';
  const survivors = probed.findings.filter(({ rule }) => rule === 'proof/untested-change');
  const basis = {
    coverage,
    results,
    hasRepairStageFailed,
    scenarios: suite.scenarios,
    survivors,
    ground: () => reproductionGround(inputs, suite.scenarios, verify.runs),
    reproduced: inputs.options.reproduced,
  };
  const review = await runReview(scanned, { settings: settings.review, policy, submission }, basis, workspace);

  const facts: Facts = {
    base: change.base,
    head: change.head,
    uncommitted: change.uncommitted,
    policy,
    stages: { ...scenarios.facts, verify: verify.facts, review: review.facts },
    coverage: review.coverage,
    findings: [scenarios, verify, probed, awareness, weakening, review, claims].flatMap(({ findings }) => findings),
    filtered: review.filtered,
    review: review.record,
    examProblems: weakening.problems,
    waivers: submission.waivers,
    attestations: submission.attestations,
    ...(await acceptanceFacts(submission, inputs, exam)),
    notes: [
      inputs,
      submission,
      issues,
      suite,
      scenarios,
      verify,
      probed,
      weakening,
      review,
      terms.meter,
      { notes: baseline?.notes },
    ].flatMap(({ notes = [] }) => notes),
  };
  return { facts: withIssuePlaces(facts, suite.scenarios, change), results, scanned, sides: sidesOf(scenarios, terms) };
}
