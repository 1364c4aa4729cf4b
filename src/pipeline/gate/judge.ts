import { coverageTable } from '../../coverage/table.js';
import { problemsOf } from '../../domain/problem.js';
import type { ScenarioResult } from '../../domain/result.js';
import type { Submission } from '../../domain/submission.js';
import type { Verdict } from '../../domain/verdict.js';
import { ReportFolder } from '../../reports/report-folder.js';
import { readStage } from '../../reports/stage/files.js';
import { GATE_FILES } from '../../reports/verdict/files.js';
import { INTERRUPTED, stopIfInterrupted, type Workspace } from '../../system/workspace.js';
import { blockedVerdict, decide } from '../../verdict/decide.js';
import type { Facts } from '../../verdict/facts.js';
import { scanChange } from '../review/scan.js';
import { runCommands } from './commands.js';
import { gatherEvidence } from './evidence.js';
import { checkExam } from './exam.js';
import { handoffFor } from './handoff.js';
import { type FindEnds, type Inputs, type JudgeOptions, readInputs } from './inputs.js';
import { readRequirements } from './requirements.js';
import { runReview } from './review.js';
import { prepareRun, type Run } from './run.js';
import { runStages } from './stages.js';

const STAGES = ['repair', 'confirm'] as const;

/** A verdict, and what it was about as far as that could be read. */
export interface Judgement {
  verdict: Verdict;
  inputs?: Inputs;
}

/** Judges the working tree. It never throws: whatever keeps it from judging is a BLOCKED verdict. */
export async function judgeChange(
  findEnds: FindEnds,
  submission: Submission,
  options: JudgeOptions,
  workspace: Workspace,
): Promise<Judgement> {
  let inputs: Inputs | undefined;
  let run: Run | undefined;
  let verdict: Verdict;
  try {
    const folder = new ReportFolder(workspace.cwd, options.reportDir);
    const lastFailures = new Set(STAGES.flatMap((stage) => readStage(folder, stage)?.failedIds ?? []));
    folder.prepare(GATE_FILES);
    inputs = await readInputs(findEnds, options, workspace);
    run = await prepareRun(inputs, {
      options,
      submission,
      workspace: { ...workspace, logFolder: folder.path },
      folder,
    });
    const { facts, results } = await gatherFacts(run, lastFailures);
    verdict = decide(facts);
    if (verdict.verdict === 'FAIL')
      verdict.handoff = await handoffFor(workspace.secrets.redactAll(verdict), results, run);
  } catch (thrown) {
    verdict = blockedVerdict(workspace.signal.aborted ? [INTERRUPTED] : problemsOf(thrown), inputs?.change);
  } finally {
    run?.baseline?.close();
  }
  return { verdict: workspace.secrets.redactAll(verdict), inputs };
}

async function gatherFacts(
  run: Run,
  lastFailures: ReadonlySet<string>,
): Promise<{ facts: Facts; results: ScenarioResult[] }> {
  const { change, submission, config } = run;
  const scanned =
    submission.issues &&
    (await scanChange(run.repository.git, change, run.baseConfigs, config.settings, run.workspace));
  const asked = await readRequirements(run);
  const stages = await runStages(
    run,
    new Set(asked.claims.flatMap(({ scenario }) => scenario?.scenario_id ?? [])),
    lastFailures,
  );
  const commands = await runCommands(
    run,
    asked.claims.flatMap(({ test }) => test ?? []),
  );
  const outcomes = await gatherEvidence(run, asked, stages.comparison, commands.verified);
  const exam = await checkExam(run, stages.comparison, commands.verified);
  stopIfInterrupted(run.workspace);
  const project = {
    hasScenarios: config.settings.agent !== undefined,
    hasTests: config.settings.verify.some(({ junit }) => junit.length > 0),
  };
  const { off, issues, problems, requirements } = asked;
  const review = await runReview(run, scanned, stages, {
    off,
    issues,
    problems,
    requirements: coverageTable(requirements, outcomes, project),
  });
  const facts: Facts = {
    base: change.base,
    head: change.head,
    uncommitted: change.uncommitted,
    policy: run.policy,
    stages: { ...stages.accounts, verify: commands.account, review: review.account },
    coverage: review.coverage,
    findings: [stages, commands, exam, review, asked].flatMap(({ findings }) => findings),
    filtered: review.filtered,
    review: review.record,
    examProblems: exam.problems,
    waivers: submission.waivers,
    attestations: submission.attestations,
    notes: [run, submission, asked, stages, commands, exam, review].flatMap(({ notes = [] }) => notes),
  };
  return { facts, results: [...(stages.comparison?.results.values() ?? [])] };
}
