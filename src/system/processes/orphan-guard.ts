import { type ChildProcess, spawn } from 'node:child_process';
import { OWN_GROUP } from './tree.js';

// Each line lists the groups that are alive. The input ends when this process does, however it dies.
const SCRIPT = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups';

const groups = new Set<number>();
let guard: ChildProcess | undefined;

/**
 * Ends a child's process group if this process is killed outright, when no clean-up of its own can run
 * and the child may be too busy to notice. Returns the function that withdraws it.
 */
export function guardGroup(pid: number): () => void {
  if (!OWN_GROUP) return () => {};
  groups.add(pid);
  tellGuard();
  return () => {
    if (groups.delete(pid)) tellGuard();
  };
}

function tellGuard(): void {
  guard ??= startGuard();
  guard.stdin?.write(`${[...groups].map((pid) => -pid).join(' ')}\n`);
  if (groups.size > 0) return;
  guard.stdin?.end();
  guard = undefined;
}

function startGuard(): ChildProcess {
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    cwd: '/',
    env: {},
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // An image without a shell loses only this last line of defence.
  shell.on('error', () => {}).stdin?.on('error', () => {});
  shell.unref();
  return shell;
}
