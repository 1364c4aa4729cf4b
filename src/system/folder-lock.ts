import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError, codeOf, messageOf } from '../domain/problem.js';
import type { Shard } from '../domain/shard.js';
import { atExit } from './at-exit.js';
import { isRunning } from './processes/tree.js';
import { ReportFolder } from './report-folder.js';
import type { Workspace } from './workspace.js';

const LOCK_FILE = 'greenproof.lock';
/** A lock is empty only between its creation and its first write, unless its run was killed just then. */
const TIME_TO_SIGN = 2000;

/** Another run holds the report folder. */
export class BusyFolderError extends BlockedError {}

/** Runs `work` as the only run in a report folder, after clearing what a killed one left. Different shards may share it. */
export async function withReportFolder<T>(
  { reportDir, shard }: CommonOptions & { shard?: Shard },
  { cwd }: Workspace,
  work: () => Promise<T>,
): Promise<T> {
  const folder = new ReportFolder(cwd, reportDir);
  folder.prepare([]);
  const lock = folder.pathOf(shard ? `${LOCK_FILE}.${shard.index}-of-${shard.total}` : LOCK_FILE);
  take(lock, folder.name);
  const release = (): void => rmSync(lock, { force: true });
  const withdraw = atExit(release);
  try {
    folder.prepare(
      readdirSync(folder.path).filter((name) => isAbandonedDraft(name) && folder.isReport(folder.path, name)),
    );
    return await work();
  } finally {
    withdraw();
    release();
  }
}

function isAbandonedDraft(name: string): boolean {
  const pid = /\.(\d+)\.tmp$/.exec(name)?.[1];
  return pid !== undefined && !isRunning(Number(pid));
}

function take(lock: string, file: string): void {
  try {
    writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: 'wx' });
  } catch (cause) {
    if (codeOf(cause) !== 'EEXIST') {
      const message = `The report folder cannot be written (${messageOf(cause)})`;
      throw new BlockedError(
        { file, message, fix: 'Free some space, or name a writable folder with --report-dir.' },
        { cause },
      );
    }
    const holder = holderOf(lock);
    if (holder)
      throw new BusyFolderError({
        file,
        message: `Another run (${holder}) is using this report folder`,
        fix: 'Wait for it, or give this one its own --report-dir.',
      });
    rmSync(lock, { force: true });
    take(lock, file);
  }
}

/** A lock from another machine came with a cache or an artifact, and holds nothing here. */
function holderOf(lock: string): string | undefined {
  try {
    const [pid, host] = readFileSync(lock, 'utf8').split(' ');
    if (!pid) return Date.now() - statSync(lock).mtimeMs < TIME_TO_SIGN ? 'just starting' : undefined;
    return host === hostname() && isRunning(Number(pid)) ? `process ${pid}` : undefined;
  } catch {
    return undefined;
  }
}
