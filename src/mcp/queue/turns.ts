import { setTimeout as sleep } from 'node:timers/promises';
import type { CommonOptions } from '../../domain/options.js';
import { BusyFolderError, withReportFolder } from '../../system/folder-lock.js';
import { stopIfInterrupted, type Workspace } from '../../system/workspace.js';

const PAUSE_MS = 250;

/** Runs `work` once the report folder is free. Each agent may have a server of its own, and their submissions take turns. */
export async function inTurn<T>(options: CommonOptions, workspace: Workspace, work: () => Promise<T>): Promise<T> {
  let hasStarted = false;
  const start = (): Promise<T> => {
    hasStarted = true;
    return work();
  };
  for (let tries = 0; ; tries++) {
    stopIfInterrupted(workspace);
    try {
      return await withReportFolder(options, workspace, start);
    } catch (thrown) {
      if (hasStarted || !(thrown instanceof BusyFolderError)) throw thrown;
    }
    if (tries === 0) workspace.progress({ type: 'step', title: 'it waits for another run in the report folder' });
    await sleep(PAUSE_MS);
  }
}
