import { loadConfig } from '../config/load.js';
import type { Stage } from '../domain/agent.js';
import type { StageReport } from '../domain/confirmation.js';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { hasStandIn } from '../domain/settings.js';
import type { Shard } from '../domain/shard.js';
import { gateTerms } from '../replay/gate-terms.js';
import type { Workspace } from '../system/workspace.js';
import { runStage } from './run-stage.js';

/** Runs one share of the gate's stages. With one agent, confirm alone does: its first repeat is the repair pass. */
export async function runShard(shard: Shard, options: CommonOptions, workspace: Workspace): Promise<StageReport[]> {
  const { settings } = await loadConfig(workspace.cwd, options.config);
  // With no key to confirm with, the job that decides replays the whole suite itself.
  const { isRecorded: offline } = await gateTerms(settings, settings, workspace);
  const stages: Stage[] = offline ? ['repair'] : hasStandIn(settings) ? ['repair', 'confirm'] : ['confirm'];
  const reports: StageReport[] = [];
  for (const stage of stages) {
    const report = await runStage(
      stage,
      { ...options, shard, offline, allowDestructive: settings.gate.destructive === 'run' },
      workspace,
    );
    if (report.stage.error) throw new BlockedError(report.stage.error.problems);
    reports.push(report);
  }
  return reports;
}
