import type { Comparison } from '../checkouts/comparison.js';
import { scenariosWithoutAgent } from '../config/no-agent.js';
import type { Stage } from '../domain/agent.js';
import { flagsToRepeat } from '../domain/command-line.js';
import type { StageReport } from '../domain/confirmation.js';
import type { Finding } from '../domain/finding.js';
import { BlockedError, problemsOf } from '../domain/problem.js';
import { byScenarioId, type StageResult } from '../domain/result.js';
import { configuredAgent } from '../domain/settings.js';
import type { Submission } from '../domain/submission.js';
import type { Sampling, Verdict } from '../domain/verdict.js';
import { detectionOf } from '../replay/detection.js';
import { fingerprintOf } from '../replay/fingerprint.js';
import type { GateTerms } from '../replay/gate-terms.js';
import type { RunAgain } from '../replay/old-failures.js';
import { comparedCosts, passRatesOf } from '../replay/sides.js';
import { deferredStage, type ScenarioFindings, stageFindings, stoppedStage } from '../replay/stage-findings.js';
import { type StagePlan, StageRunner } from '../replay/stage-runner.js';
import { BASE_FILE } from '../reports/html/html.js';
import { jsonPieces } from '../reports/json-pieces.js';
import { writeStageFiles } from '../reports/stage/files.js';
import { readShards } from '../reports/stage/shard-files.js';
import { selectScenarios } from '../scenarios/select.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { anyBlocks } from '../verdict/decide.js';
import { type StageFacts, stageOff, stageSkipped } from '../verdict/facts.js';
import type { Inputs } from './inputs.js';

/** What the two scenario stages came to. */
export interface ScenarioStages extends Pick<ScenarioFindings, 'compared'> {
  facts: Record<Stage, StageFacts>;
  findings: Finding[];
  notes: string[];
  /** The last stage that gave results. Evidence and the exam go by it. */
  comparison?: Comparison;
  detection?: Pick<Sampling, 'summary' | 'detection'>;
}

/** What judging a stage's failures takes, beside the inputs. */
export interface ScenarioContext extends Pick<Comparison, 'baseline' | 'edits'> {
  /** The ids of the scenarios that claim a requirement. */
  claimed: ReadonlySet<string>;
  submission: Pick<Submission, 'waivers' | 'whenBlocked'>;
}

type Judged = ScenarioFindings & Pick<ScenarioStages, 'comparison' | 'detection'> & { result: StageResult };

/** The repair stage, and then the confirm stage unless that failed. */
export async function runScenarioStages(
  inputs: Inputs,
  context: ScenarioContext,
  workspace: Workspace,
): Promise<ScenarioStages> {
  const { settings } = inputs.config;
  const { repeat, min_pass = repeat } = settings.confirm;
  // With no scenario files, a problem of the suite is that of a block in an issue.
  if (settings.scenarios.length + inputs.suite.problems.length === 0)
    return notRun(stageOff('no agent'), stageOff('no agent'));
  let runner: StageRunner;
  try {
    runner = new StageRunner(await planStages(inputs, context, workspace), workspace);
  } catch (thrown) {
    return notRun(
      { state: 'ran', summary: 'could not start', problems: problemsOf(thrown) },
      stageSkipped('repair did not run'),
    );
  }
  const judged = (report: StageReport): Promise<Judged> => judge(report, runner, inputs, context);
  const ending = (last: Judged, facts: ScenarioStages['facts']): ScenarioStages => ({
    ...last,
    facts,
    notes: [...inputs.terms.notes, ...runner.notes, ...last.notes],
  });

  const first = stored(await runner.repair(), inputs, workspace);
  const isDeferred = runner.hasOneAgent && min_pass < repeat && !first.stage.error;
  const repair: Judged = isDeferred ? { ...deferredStage(first.stage), result: first.stage } : await judged(first);
  if (
    anyBlocks(repair.findings, context.submission.waivers, inputs.policy.block_on) ||
    repair.facts.problems.length > 0
  )
    return ending(await withEvidence(repair, runner), {
      repair: repair.facts,
      confirm: stageSkipped('repair did not pass'),
    });

  const second = stored(await runner.confirm(repair.result), inputs, workspace);
  const confirm = runner.isRepairFinal ? asConfirmed(repair) : await judged(second);
  return ending(confirm, { repair: repair.facts, confirm: confirm.facts });
}

function stored(report: StageReport, { folder, terms }: Inputs, workspace: Workspace): StageReport {
  writeStageFiles(folder, report);
  stopIfInterrupted(workspace);
  terms.meter.stopIfSpent();
  return report;
}

async function planStages(inputs: Inputs, { claimed }: ScenarioContext, workspace: Workspace): Promise<StagePlan> {
  const { suite, options, terms } = inputs;
  const { settings, file } = inputs.config;
  const { agent } = settings;
  if (!agent) throw settings.scenarios.length > 0 ? scenariosWithoutAgent(file) : new BlockedError(suite.problems);
  if (suite.problems.length > 0) throw new BlockedError(suite.problems);
  const allowDestructive = inputs.policy.destructive === 'run';
  const source = { settings, agent, scenarioPaths: settings.scenarios, tree: inputs.change.tree };
  return {
    ...selectScenarios(suite.scenarios, { allowDestructive }),
    settings,
    agents: { repair: settings.repair.agent ?? agent, confirm: agent },
    fingerprint: await fingerprintOf(source, inputs.folder, workspace),
    // Without a key, the shards can have run nothing live.
    shards: options.shards === undefined || terms.isRecorded ? [] : await readShards(workspace.cwd, [options.shards]),
    first: inputs.lastFailures,
    doubted: new Set([...claimed, ...(options.doubted ?? [])]),
    terms,
    flags: flagsToRepeat({ config: options.config, reportDir: options.reportDir, allowDestructive }),
  };
}

async function judge(
  { stage: first }: StageReport,
  runner: StageRunner,
  inputs: Inputs,
  context: ScenarioContext,
): Promise<Judged> {
  const { change, baseConfigs, options, folder, config, terms } = inputs;
  const { baseline, edits, claimed, submission } = context;
  const { stage, error } = first;
  if (error) return { ...stoppedStage(error, submission.whenBlocked), result: first };
  const { recheck, isRecorded } = terms;
  const comparison: Comparison = {
    baseline,
    stage,
    agent: runner.plan.agents[stage],
    baseAgent: baseConfigs.base?.settings && configuredAgent(stage, baseConfigs.base.settings),
    isAdoption: baseConfigs.base === undefined,
    scenarios: runner.plan.selected,
    results: byScenarioId(first.results),
    edits,
    recheck,
    isRecorded,
  };
  const runAgain: RunAgain = (results, more) => runner.runAgain(stage, results, more);
  const judged = await stageFindings(first, comparison, { change, claimed, config: options.config, runAgain });
  const { results = first.results, onBase = [] } = judged.compared ?? {};
  const result = { ...first, results };
  if (results.some((one, index) => one !== first.results[index]))
    stored(runner.report(stage, result), inputs, runner.workspace);
  if (onBase.length > 0) folder.write(BASE_FILE, jsonPieces({ results: onBase }));
  const confirm = stage === 'confirm' ? config.settings.confirm : { repeat: 1 };
  const detection = detectionOf({ recheck: runner.recheckOf(stage), confirm, isRecorded }, results.length);
  return { ...judged, result, detection, comparison: { ...comparison, results: byScenarioId(results) } };
}

async function withEvidence(repair: Judged, runner: StageRunner): Promise<Judged> {
  const { comparison, result } = repair;
  if (!comparison) return repair;
  if (runner.plan.terms.lackedKeys) return { ...repair, comparison: { ...comparison, isRecorded: true } };
  const results = byScenarioId([...result.results, ...(await runner.forEvidence(result))]);
  return { ...repair, comparison: { ...comparison, results } };
}

/** The head beside the base. It comes last, since proof runs the base too. */
export function sidesOf(
  { comparison, compared, detection }: ScenarioStages,
  { meter, isRecorded }: GateTerms,
): Pick<Verdict, 'sampling' | 'usage'> {
  const { spending } = meter;
  if (!comparison || !compared || !detection) return { usage: spending };
  const base = new Map([...(comparison.baseline?.onBase ?? []), ...byScenarioId(compared.onBase)]);
  const scenarios = passRatesOf(comparison.results, base, compared.origins);
  return {
    sampling: { ...detection, scenarios, recorded: isRecorded || undefined },
    usage: spending && { ...spending, compared: comparedCosts(comparison.results, base) },
  };
}

function asConfirmed(repair: Judged): Judged {
  return { ...repair, findings: repair.findings.map((finding) => ({ ...finding, gate: 'confirm' })) };
}

function notRun(repair: StageFacts, confirm: StageFacts): ScenarioStages {
  return { facts: { repair, confirm }, findings: [], notes: [] };
}
