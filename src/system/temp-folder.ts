import { mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { atExit } from './at-exit.js';
import { digest } from './hash.js';
import { isRunning } from './processes/tree.js';

export interface TempFolder {
  /** A real path, without links. */
  path: string;
  remove(): void;
}

// Containers may share a temporary folder, and a process id means something only on its own host.
// The digest also marks a folder as ours, without a name that the code in it could look for.
const prefix = (): string => `tmp-${digest(['greenproof', hostname()]).slice(0, 10)}-`;

let hasSwept = false;

/** A folder that is removed on request, and at the latest when the process exits. */
export function makeTempFolder(): TempFolder {
  if (!hasSwept) removeAbandoned();
  hasSwept = true;
  const path = realpathSync(mkdtempSync(join(tmpdir(), `${prefix()}${process.pid}-`)));
  const withdraw = atExit(() => removeFolder(path));
  return {
    path,
    remove() {
      withdraw();
      removeFolder(path);
    },
  };
}

/** Removes the folders of runs that were killed before they could clean up. */
function removeAbandoned(): void {
  const ours = prefix();
  for (const name of readdirSync(tmpdir())) {
    if (!name.startsWith(ours) || isRunning(Number.parseInt(name.slice(ours.length), 10))) continue;
    const path = join(tmpdir(), name);
    if (statSync(path, { throwIfNoEntry: false })?.uid === (process.getuid?.() ?? 0)) removeFolder(path);
  }
}

function removeFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // A leftover must not change a verdict, and a later run tries again.
  }
}
