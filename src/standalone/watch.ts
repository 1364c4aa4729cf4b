import { setTimeout as sleep } from 'node:timers/promises';
import { loadConfig } from '../config/load.js';
import { defaultSettings } from '../config/schema.js';
import type { CommonOptions } from '../domain/options.js';
import { treeDigest } from '../replay/fingerprint.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';

const LOOK_EVERY = 700;

/** Calls `work` now and after each change of the tree, until the run is stopped. What git ignores is no change. */
export async function watchTree(
  options: CommonOptions,
  workspace: Workspace,
  work: () => Promise<void>,
): Promise<void> {
  const { cwd, signal } = workspace;
  async function look(): Promise<string> {
    const { settings } = await loadConfig(cwd, options.config).catch(() => ({ settings: defaultSettings() }));
    return treeDigest(settings, new ReportFolder(cwd, options.reportDir), workspace);
  }
  let seen = await look();
  let hasChangedMeanwhile = false;
  while (!signal.aborted) {
    await work();
    const after = await look();
    // An edit during a run starts the next one at once. Where every run leaves one, it is the agent's own.
    hasChangedMeanwhile = after !== seen && !hasChangedMeanwhile;
    seen = after;
    while (!hasChangedMeanwhile && seen === after && !signal.aborted) {
      await sleep(LOOK_EVERY);
      seen = await look();
    }
  }
}
