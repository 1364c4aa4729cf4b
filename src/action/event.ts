import * as z from 'zod';
import type { CommitTarget } from '../bot/gate-commit.js';
import type { PullTarget } from '../bot/gate-pull.js';
import type { FinishedRun } from '../bot/relay.js';
import { COMMIT_ID } from '../domain/change.js';
import { BlockedError } from '../domain/problem.js';
import { readStoredJson } from '../reports/stored-json.js';
import type { Environment } from '../system/environment.js';
import type { Mode } from './inputs.js';

/** What an event asks of the action. */
export type Task =
  | { kind: 'pull'; target: PullTarget }
  | { kind: 'queue' | 'push'; target: CommitTarget }
  | { kind: 'publish'; run: FinishedRun }
  | { kind: 'command'; pull: number; comment: number }
  | { kind: 'nothing'; reason: string };

const sha = z.string().regex(COMMIT_ID);

const PAYLOADS = {
  pull: z.object({
    pull_request: z.object({ number: z.int(), head: z.object({ sha }), merged: z.boolean().nullish() }),
  }),
  queue: z.object({ merge_group: z.object({ head_sha: sha, base_sha: sha, head_ref: z.string() }) }),
  push: z.object({ before: sha.optional(), deleted: z.boolean().optional() }),
  comment: z.object({
    action: z.string(),
    issue: z.object({ number: z.int(), pull_request: z.unknown().optional() }),
    comment: z.object({ id: z.number(), body: z.string().nullish() }),
  }),
  run: z.object({
    workflow_run: z.object({
      id: z.number(),
      event: z.string().optional(),
      conclusion: z.string().nullish(),
      head_sha: sha,
      head_branch: z.string().nullish(),
      head_repository: z.object({ full_name: z.string() }).nullish(),
    }),
  }),
};

const MODE_OF_EVENT: Record<string, Mode> = { issue_comment: 'command', workflow_run: 'publish' };

/** `runUrl` gives the page of a run. */
export function readTask(env: Environment, mode: Mode | undefined, runUrl: (id: number) => string): Task {
  const event = env.GITHUB_EVENT_NAME ?? '';
  requireSafe(event, mode);
  const payload = <T>(schema: z.ZodType<T>): T =>
    readStoredJson('.', env.GITHUB_EVENT_PATH ?? '', schema, `a ${event} event`, 'Run the action in a workflow.');
  if (event.startsWith('pull_request')) {
    const { number, head, merged } = payload(PAYLOADS.pull).pull_request;
    // An edit or a label starts a run after the merge too, with the base branch checked out.
    if (merged) return { kind: 'nothing', reason: 'The pull request is merged, so its verdict stays as it is.' };
    return { kind: 'pull', target: { number, head: head.sha } };
  }
  if (event === 'merge_group') {
    const { head_sha, base_sha, head_ref } = payload(PAYLOADS.queue).merge_group;
    const pull = Number(/\/pr-(\d+)-[0-9a-f]+$/.exec(head_ref)?.[1]) || undefined;
    return { kind: 'queue', target: { head: head_sha, before: base_sha, isQueued: true, pull } };
  }
  if (event === 'issue_comment') return commentTask(payload(PAYLOADS.comment));
  if (event === 'workflow_run') {
    const {
      id,
      event: cause = 'pull_request',
      conclusion,
      head_sha,
      head_branch,
      head_repository,
    } = payload(PAYLOADS.run).workflow_run;
    if (cause !== 'pull_request') return { kind: 'nothing', reason: 'The run was not for a pull request.' };
    return {
      kind: 'publish',
      run: {
        id,
        url: runUrl(id),
        head: head_sha,
        branch: head_branch ?? undefined,
        repository: head_repository?.full_name,
        conclusion: conclusion ?? undefined,
      },
    };
  }
  const { before, deleted } = payload(PAYLOADS.push);
  if (deleted) return { kind: 'nothing', reason: 'The push deleted a branch.' };
  return {
    kind: 'push',
    target: { head: env.GITHUB_SHA ?? '', before: before && /[^0]/.test(before) ? before : undefined },
  };
}

/** These events come with secrets and a write token whoever caused them, so none of them may run a change's code. */
function requireSafe(event: string, mode: Mode | undefined): void {
  if (event === '')
    throw new BlockedError({
      message: 'GITHUB_EVENT_NAME is not set',
      fix: 'Outside a workflow, use the command line: greenproof gate.',
    });
  if (event === 'pull_request_target') {
    const message =
      "Greenproof does not run under pull_request_target, which would give a fork's code your secrets and a write token";
    throw new BlockedError({
      message,
      fix: 'Use pull_request, and a workflow_run job to publish the reports of forks.',
    });
  }
  const fitting = MODE_OF_EVENT[event] ?? 'gate';
  if (mode !== undefined && mode !== fitting) {
    throw new BlockedError({
      message: `The mode ${mode} cannot run on ${event}`,
      fix: `Leave the input out, or set it to ${fitting}.`,
    });
  }
}

function commentTask({ action, issue, comment }: z.output<typeof PAYLOADS.comment>): Task {
  if (!issue.pull_request) return { kind: 'nothing', reason: 'The comment is not on a pull request.' };
  if (action !== 'created' || !/\/greenproof/i.test(comment.body ?? ''))
    return { kind: 'nothing', reason: 'The comment holds no new command.' };
  return { kind: 'command', pull: issue.number, comment: comment.id };
}
