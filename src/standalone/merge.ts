import { flagsToRepeat } from '../domain/command-line.js';
import type { StageMetadata, StageReport } from '../domain/confirmation.js';
import type { CommonOptions } from '../domain/options.js';
import type { StageResult } from '../domain/result.js';
import { statusAfterConfirm } from '../replay/confirmation.js';
import { repairTargets } from '../replay/repair-targets.js';
import { joinShards, type StoredShard } from '../replay/shards.js';
import { HTML_FILE, writeHtmlReport } from '../reports/html/html.js';
import { stageFiles, writeStageFiles } from '../reports/stage/files.js';
import { readShards } from '../reports/stage/shard-files.js';
import { withReportFolder } from '../system/folder-lock.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';

/** Joins the shards under these paths, and writes the reports that one whole run would have. Repair comes first. */
export function mergeShards(
  paths: readonly string[],
  options: CommonOptions,
  workspace: Workspace,
): Promise<StageReport[]> {
  return withReportFolder(options, workspace, () => joinAndReport(paths, options, workspace));
}

async function joinAndReport(
  paths: readonly string[],
  options: CommonOptions,
  { cwd }: Workspace,
): Promise<StageReport[]> {
  const folder = new ReportFolder(cwd, options.reportDir);
  const shards = await readShards(cwd, paths.length > 0 ? paths : [folder.name]).catch((thrown: unknown) => {
    // It cannot be told which stage they were of.
    folder.prepare([...Object.values(stageFiles('confirm')), ...Object.values(stageFiles('repair')), HTML_FILE]);
    throw thrown;
  });
  const reports = (['repair', 'confirm'] as const).flatMap((stage) => {
    const [first, ...others] = shards.filter(({ result }) => result.stage === stage);
    if (!first) return [];
    // Before they are joined, so that a refusal leaves no earlier report behind.
    folder.prepare([...Object.values(stageFiles(stage)), HTML_FILE]);
    const result = joinShards([first, ...others]);
    return [
      { stage: result, facts: factsOf(result, [first, ...others], options), targets: repairTargets(result.results) },
    ];
  });
  for (const report of reports) writeStageFiles(folder, report);
  writeHtmlReport(
    folder,
    reports.map(({ stage }) => stageFiles(stage.stage).report),
  );
  return reports;
}

function factsOf(
  result: StageResult,
  shards: readonly [StoredShard, ...StoredShard[]],
  options: CommonOptions,
): StageMetadata {
  const [{ fingerprint, adapter_path, scenario_paths }] = shards;
  const isWhole = shards.every(({ is_whole_suite }) => is_whole_suite);
  return {
    adapter_path,
    confirmation_status: result.stage === 'confirm' ? statusAfterConfirm(result, isWhole) : 'missing',
    fingerprint: { ...fingerprint, model: shards.find((shard) => shard.fingerprint.model)?.fingerprint.model },
    scenario_paths,
    flags: flagsToRepeat(options),
    scenario_filter: [],
  };
}
