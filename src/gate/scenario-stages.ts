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
import { fingerprintOf } from '../replay/fingerprint.js';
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
export interface ScenarioStages {
  facts: Record<Stage, StageFacts>;
  findings: Finding[];
  notes: string[];
  /** The last stage that gave results. Evidence and the exam go by it. */
  comparison?: Comparison;
}

/** What judging a stage's failures takes, beside the inputs. */
export interface ScenarioContext extends Pick<Comparison, 'baseline' | 'edits'> {
  /** The ids of the scenarios that claim a requirement. */
  claimed: ReadonlySet<string>;
  submission: Pick<Submission, 'waivers' | 'whenBlocked'>;
}

type Judged = ScenarioFindings & { comparison?: Comparison };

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
    runner = new StageRunner(await planStages(inputs, workspace), workspace);
  } catch (thrown) {
    return notRun(
      { state: 'ran', summary: 'could not start', problems: problemsOf(thrown) },
      stageSkipped('repair did not run'),
    );
  }
  function stored(report: StageReport): StageResult {
    writeStageFiles(inputs.folder, report);
    stopIfInterrupted(workspace);
    return report.stage;
  }

  const first = stored(await runner.repair());
  const isDeferred = runner.hasOneAgent && min_pass < repeat && !first.error;
  const repair = isDeferred ? deferredStage(first) : await judge(first, runner.plan, inputs, context);
  if (
    anyBlocks(repair.findings, context.submission.waivers, inputs.policy.block_on) ||
    repair.facts.problems.length > 0
  )
    return { ...repair, facts: { repair: repair.facts, confirm: stageSkipped('repair did not pass') } };

  const second = stored(await runner.confirm(first));
  const confirm =
    second.results === first.results ? asConfirmed(repair) : await judge(second, runner.plan, inputs, context);
  return { ...confirm, facts: { repair: repair.facts, confirm: confirm.facts } };
}

async function planStages(inputs: Inputs, workspace: Workspace): Promise<StagePlan> {
  const { suite, options } = inputs;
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
    shards: options.shards === undefined ? [] : await readShards(workspace.cwd, [options.shards]),
    first: inputs.lastFailures,
    flags: flagsToRepeat({ config: options.config, reportDir: options.reportDir, allowDestructive }),
  };
}

async function judge(
  result: StageResult,
  { agents, selected }: StagePlan,
  { change, baseConfigs: { base }, options, folder }: Inputs,
  { baseline, edits, claimed, submission }: ScenarioContext,
): Promise<Judged> {
  const { stage, results, error } = result;
  if (error) return stoppedStage(error, submission.whenBlocked);
  const comparison: Comparison = {
    baseline,
    stage,
    agent: agents[stage],
    baseAgent: base?.settings && configuredAgent(stage, base.settings),
    isAdoption: base === undefined,
    scenarios: selected,
    results: byScenarioId(results),
    edits,
  };
  const judged = await stageFindings(result, comparison, { change, claimed, config: options.config });
  if (judged.onBase) folder.write(BASE_FILE, jsonPieces({ results: judged.onBase }));
  return { ...judged, comparison };
}

function asConfirmed(repair: Judged): Judged {
  return { ...repair, findings: repair.findings.map((finding) => ({ ...finding, gate: 'confirm' })) };
}

function notRun(repair: StageFacts, confirm: StageFacts): ScenarioStages {
  return { facts: { repair, confirm }, findings: [], notes: [] };
}
