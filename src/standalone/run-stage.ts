import type { AgentContext } from '../agents/context.js';
import { agentFromFlag, describeAgent } from '../config/agent-identity.js';
import { loadConfig } from '../config/load.js';
import { NO_AGENT } from '../config/no-agent.js';
import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { flagsToRepeat } from '../domain/command-line.js';
import type { StageMetadata, StageReport } from '../domain/confirmation.js';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError, problemsOf } from '../domain/problem.js';
import type { StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { configuredAgent, repeatsOf, type Settings, suitePaths } from '../domain/settings.js';
import { type Shard, shareOf } from '../domain/shard.js';
import {
  confirmationState,
  isAgentOf,
  isAsConfigured,
  type RunTerms,
  statusAfterConfirm,
} from '../replay/confirmation.js';
import type { RecordingPlan } from '../replay/recordings/plan.js';
import { repairTargets } from '../replay/repair-targets.js';
import { runScenarios } from '../replay/run-scenarios.js';
import { HTML_FILE, writeHtmlReport } from '../reports/html/html.js';
import { readFailedIds, readStage, stageFiles, writeStageFiles } from '../reports/stage/files.js';
import { shardFile, writeShard } from '../reports/stage/shard-files.js';
import { loadSuite } from '../scenarios/load.js';
import { type Selection, selectScenarios } from '../scenarios/select.js';
import { withReportFolder } from '../system/folder-lock.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';
import { meterOf, type RecordingFlags, recordingPlanOf } from './run-terms.js';

/** The flags of `run` and `confirm`. */
export interface StageOptions extends CommonOptions, RecordingFlags, Pick<AgentContext, 'chooseRuntime'> {
  adapter?: string;
  scenarios?: string[];
  scenario?: string[];
  tag?: string[];
  allowDestructive?: boolean;
  failedFrom?: string;
  userId?: string;
  innerProvider?: string;
  innerModel?: string;
  concurrency?: number;
  repeat?: number;
  timeout?: number;
  shard?: Shard;
}

interface Plan extends Selection {
  /** The scenarios of this run: all that is selected, or one shard of it. */
  share: Scenario[];
  settings: Settings;
  agent: AgentSettings;
  suite: Scenario[];
  recordings?: RecordingPlan;
}

/** Runs one stage and writes its reports, also when it cannot start. */
export function runStage(name: Stage, options: StageOptions, workspace: Workspace): Promise<StageReport> {
  return withReportFolder(options, workspace, () => runAndReport(name, options, workspace));
}

async function runAndReport(name: Stage, options: StageOptions, workspace: Workspace): Promise<StageReport> {
  const folder = new ReportFolder(workspace.cwd, options.reportDir);
  const stage: StageResult = { stage: name, results: [], loaded: 0, selected: 0, skipped: [] };
  const facts: StageMetadata = {
    adapter_path: options.adapter ?? '',
    confirmation_status: name === 'confirm' ? 'blocked' : confirmationState(readStage(folder, 'confirm'), {}).status,
    scenario_paths: [],
    flags: flagsToRepeat(options),
    scenario_filter: options.scenario?.toSorted() ?? [],
    tag_filter: options.tag?.toSorted(),
  };
  const plan = await planStage(stage, facts, options, workspace);
  folder.prepare([
    ...Object.values(stageFiles(name)),
    HTML_FILE,
    ...(options.shard ? [shardFile(name, options.shard)] : []),
  ]);
  if (plan) await runPlan(plan, stage, facts, options, folder, { ...workspace, logFolder: folder.path });
  else if (facts.confirmation_status !== 'missing' && name === 'repair') facts.confirmation_status = 'stale';
  const report = { stage, facts: workspace.secrets.redactAll(facts), targets: repairTargets(stage.results) };
  writeStageFiles(folder, report);
  // The page of a sharded run is made when the shards are joined.
  if (!options.shard) writeHtmlReport(folder, [stageFiles(name).report]);
  return report;
}

/** Reads all input. What it learns goes into `stage` and `facts` at once, so that a report has it after a failure too. */
async function planStage(
  stage: StageResult,
  facts: StageMetadata,
  options: StageOptions,
  { cwd, secrets }: Workspace,
): Promise<Plan | undefined> {
  let step: 'config' | 'scenario' = 'config';
  try {
    const { settings } = await loadConfig(cwd, options.config);
    const agent = agentFor(stage.stage, settings, options);
    facts.adapter_path = options.adapter ?? describeAgent(agent);
    const recordings = recordingPlanOf(stage.stage, settings, agent, options);
    step = 'scenario';
    const paths = suitePaths(options.scenarios, settings);
    facts.scenario_paths = settings.scenarios.length > 0 ? settings.scenarios : paths;
    const suite = await loadSuite(cwd, paths);
    stage.loaded = suite.length;
    const failedIds =
      options.failedFrom === undefined ? undefined : readFailedIds(cwd, options.failedFrom, stage.stage);
    facts.rerun_failed_from = options.failedFrom;
    facts.rerun_failed_scenario_ids = failedIds?.toSorted();
    facts.scenario_filter = [...new Set([...facts.scenario_filter, ...(failedIds ?? [])])].sort();
    const filter = {
      ids: options.scenario,
      failedIds,
      tags: options.tag,
      allowDestructive: options.allowDestructive ?? false,
    };
    const { selected, skipped } = selectScenarios(suite, filter);
    const share = options.shard ? shareOf(selected, options.shard) : selected;
    stage.selected = share.length;
    stage.skipped = skipped.map(({ scenario_id }) => scenario_id);
    return { settings, agent, suite, selected, skipped, share, recordings };
  } catch (thrown) {
    stage.error = { step, problems: secrets.redactAll(problemsOf(thrown)) };
    return undefined;
  }
}

function agentFor(stage: Stage, settings: Settings, { adapter }: StageOptions): AgentSettings {
  const agent = adapter === undefined ? configuredAgent(stage, settings) : agentFromFlag(adapter);
  if (agent) return agent;
  throw new BlockedError(NO_AGENT);
}

async function runPlan(
  plan: Plan,
  stage: StageResult,
  facts: StageMetadata,
  options: StageOptions,
  folder: ReportFolder,
  workspace: Workspace,
): Promise<void> {
  const { settings } = plan;
  const isConfirm = stage.stage === 'confirm';
  const confirmation = isConfirm ? undefined : readStage(folder, 'confirm');
  // Taken before the run, so that an edit during the run is not taken as confirmed.
  const fingerprints =
    isConfirm || confirmation || options.shard ? await import('../replay/fingerprint.js') : undefined;
  const confirming = isConfirm ? plan.agent : (settings.agent ?? plan.agent);
  const source = { settings, agent: confirming, scenarioPaths: facts.scenario_paths };
  const fingerprint = await fingerprints?.fingerprintOf(source, folder, workspace);
  const repeats = repeatsOf(stage.stage, settings, options.repeat);
  const timeout = options.timeout ?? settings.timeout;
  const terms = { ...repeats, timeout, stage: stage.stage, agent: plan.agent, scenarios: plan.selected };
  const isWholeSuite = options.record && (await makesEveryCall(plan, terms, options, workspace));
  const meter = await meterOf(settings);
  const run = await runScenarios(
    plan.share,
    {
      title: stage.stage,
      stage: stage.stage,
      agent: plan.agent,
      judging: settings,
      timeout,
      concurrency: options.concurrency ?? (options.userId === undefined ? settings.concurrency : undefined),
      ...repeats,
      userId: options.userId,
      runtime: { provider: options.innerProvider, model: options.innerModel },
      chooseRuntime: options.chooseRuntime,
      meter,
      recordings: plan.recordings && { ...plan.recordings, isWholeSuite },
    },
    workspace,
  );
  Object.assign(stage, run, { notes: meter?.notes });
  if (stage.agent && (meter || run.recordings))
    stage.agent.metadata = { ...stage.agent.metadata, usage: meter?.spending, recordings: run.recordings };
  if (!fingerprints || !fingerprint) return;
  const { agentDigest, modelDigest } = fingerprints;
  const isWhole = isAsConfigured(terms, settings, await configuredSuite(plan, options, workspace));
  // A stand-in's model says nothing about the agent that was confirmed.
  facts.fingerprint = {
    ...fingerprint,
    model: isConfirm || isAgentOf('confirm', settings, plan.agent) ? modelDigest(run.agent) : undefined,
  };
  facts.confirmation_status = isConfirm
    ? statusAfterConfirm(stage, isWhole && plan.share.length === plan.selected.length)
    : confirmationState(confirmation, facts.fingerprint).status;
  if (!options.shard) return;
  const agent = agentDigest(plan.agent, options.innerProvider, options.innerModel);
  writeShard(folder, {
    schema_version: 'greenproof.shard.v1',
    shard: options.shard,
    fingerprint: { ...fingerprint, agent, model: modelDigest(run.agent) },
    adapter_path: workspace.secrets.redact(facts.adapter_path),
    scenario_paths: facts.scenario_paths,
    scenario_ids: plan.selected.map(({ scenario_id }) => scenario_id),
    is_whole_suite: isWhole,
    result: stage,
  });
}

/** Whether a recording that this run does not use is of no use to the gate either. */
async function makesEveryCall(
  plan: Plan,
  terms: RunTerms,
  options: StageOptions,
  workspace: Workspace,
): Promise<boolean> {
  if (options.shard || options.innerModel || options.innerProvider) return false;
  const suite = await configuredSuite(plan, options, workspace);
  return isAsConfigured({ ...terms, timeout: plan.settings.timeout }, plan.settings, suite);
}

/** The config's suite, where a flag named another. Missing where it does not load. */
async function configuredSuite(
  { settings, suite }: Plan,
  options: StageOptions,
  { cwd }: Workspace,
): Promise<Scenario[] | undefined> {
  if (!options.scenarios || settings.scenarios.length === 0) return suite;
  return loadSuite(cwd, settings.scenarios).catch(() => undefined);
}
