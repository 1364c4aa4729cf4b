import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../domain/problem.js';

/** The `detached` option for a child whose tree will be ended: on POSIX it gives the child a process group. */
export const OWN_GROUP: boolean = process.platform !== 'win32';

/** How long a process has between SIGTERM and SIGKILL, to remove its files or stop its containers. */
const GRACE_MS = 1000;

/** Asks a child that was started with `detached: OWN_GROUP`, and all that it started, to end. Kills what is late. */
export async function endTree(pid: number): Promise<void> {
  if (!OWN_GROUP) return killTree(pid);
  // Listed before the signal, since a process cannot be traced to the child once its parent has died.
  let members = membersOf([pid]);
  signalAll(members, 'SIGTERM');
  const deadline = performance.now() + GRACE_MS;
  for (let pause = 2; members.length > 0 && performance.now() < deadline; pause = Math.min(2 * pause, 50)) {
    await sleep(pause);
    members = membersOf(members.map(({ group }) => group));
  }
  signalAll(members, 'SIGKILL');
}

/** As `endTree`, for when there is no time to wait. */
export function killTree(pid: number): void {
  if (OWN_GROUP) signalAll(membersOf([pid]), 'SIGKILL');
  else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function signalAll(members: readonly ProcessRow[], signal: NodeJS.Signals): void {
  for (const group of new Set(members.map((member) => member.group))) {
    try {
      process.kill(-group, signal);
    } catch {
      // It has ended already.
    }
  }
}

/** The live processes of these groups, and their descendants, which may have made groups of their own. */
function membersOf(groups: readonly number[]): ProcessRow[] {
  const alive = groups.filter((group) => isRunning(-group));
  if (alive.length === 0) return [];
  const table = existsSync('/proc/self/stat') ? tableFromProc() : tableFromPs();
  // Where the processes cannot be listed, the groups themselves can still be signalled.
  if (table.length === 0) return alive.map((group) => ({ id: group, parent: 0, group, state: '' }));
  const found = new Set(table.filter(({ group }) => alive.includes(group)));
  for (const { id } of found) for (const row of table) if (row.parent === id) found.add(row);
  // In a container without an init process, an orphan that has ended stays listed as a zombie.
  return [...found].filter(({ state }) => state !== 'Z');
}

interface ProcessRow {
  state: string;
  id: number;
  parent: number;
  group: number;
}

function tableFromProc(): ProcessRow[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => {
      try {
        const stat = readFileSync(`/proc/${name}/stat`, 'utf8');
        const [state = '', parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return [{ state, id: Number(name), parent: Number(parent), group: Number(group) }];
      } catch {
        return [];
      }
    });
}

function tableFromPs(): ProcessRow[] {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid=,state='], { encoding: 'utf8' });
  return [...(stdout ?? '').matchAll(/(\d+) +(\d+) +(\d+) +(\w)/g)].map(([, id, parent, group, state = '']) => ({
    state,
    id: Number(id),
    parent: Number(parent),
    group: Number(group),
  }));
}
