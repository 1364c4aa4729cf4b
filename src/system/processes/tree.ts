import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { codeOf } from '../../domain/problem.js';

/** The `detached` option for a child that `killTree` will end: on POSIX it gives the child a process group. */
export const OWN_GROUP: boolean = process.platform !== 'win32';

/** Ends a child that was started with `detached: OWN_GROUP`, and all that it started. */
export function killTree(pid: number): void {
  if (!OWN_GROUP) {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
    return;
  }
  // The group holds those whose parent has died; the walk finds those that made a group of their own.
  for (const member of [pid, ...descendantsOf(pid)]) {
    kill(-member);
    if (member !== pid) kill(member);
  }
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function kill(target: number): void {
  try {
    process.kill(target, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function descendantsOf(pid: number): number[] {
  if (!isRunning(-pid)) return [];
  const table = existsSync('/proc/self/stat') ? tableFromProc() : tableFromPs();
  const found = new Set(table.filter(({ group }) => group === pid).map(({ id }) => id));
  for (const member of found) for (const { id, parent } of table) if (parent === member) found.add(id);
  found.delete(pid);
  return [...found];
}

interface ProcessRow {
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
        const [, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return [{ id: Number(name), parent: Number(parent), group: Number(group) }];
      } catch {
        return [];
      }
    });
}

function tableFromPs(): ProcessRow[] {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' });
  return [...(stdout ?? '').matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, id, parent, group]) => ({
    id: Number(id),
    parent: Number(parent),
    group: Number(group),
  }));
}
