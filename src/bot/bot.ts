import { posix } from 'node:path';
import { jobOutcome } from '../domain/exit-codes.js';
import { excerpt } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import type { Host, Status } from '../hosts/host.js';
import type { Page } from '../reports/verdict/page.js';
import { headline } from '../reports/verdict/words.js';
import type { Workspace } from '../system/workspace.js';

/** One gate of a repository, as it appears on its host. */
export interface Bot {
  host: Host;
  /** Its marker, and the context of its status. */
  name: string;
  /** The CI run that it works in. */
  run?: { id: number; url: string; attempt?: number };
  /** Where it is set up, which tells it from another gate of its name. */
  place?: string;
  workspace: Workspace;
}

/** What a run leaves, for its entry point to show. */
export interface Published {
  verdict: Verdict;
  commentUrl?: string;
  /** What the person who set up the workflow should know. None of it changes the verdict. */
  warnings: string[];
}

const STATES: Record<Verdict['verdict'], Status['state']> = { PASS: 'success', FAIL: 'failure', BLOCKED: 'error' };

/** A gate's place in words. `job` is what starts it, and `folder` the project's place in its repository. */
export function placeOf(job: string, folder: string, config: string | undefined): string {
  const path = posix.join(folder, '.');
  return excerpt([job, path !== '.' && `in ${path}`, config && `with ${config}`].filter(Boolean).join(', '), 300);
}

export function pageOf({ host, run }: Bot): Page {
  const { serverUrl, repository } = host.connection;
  return {
    repositoryUrl: `${serverUrl}/${repository}`,
    filesPath: host.filesPath,
    runUrl: run?.url,
    takesCommands: true,
  };
}

export function pendingStatus({ name, run }: Bot): Status {
  return { context: name, state: 'pending', description: 'Judging this commit', url: run?.url };
}

export function finalStatus({ name, run }: Bot, verdict: Verdict, url?: string): Status {
  const description = `${verdict.verdict}${verdict.mode ? ' (advice only)' : ''}: ${verdict.verdict === 'BLOCKED' ? verdict.next_action : headline(verdict)}`;
  return { context: name, state: STATES[jobOutcome(verdict)], description, url: url ?? run?.url };
}
