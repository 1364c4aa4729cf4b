import { branchTip } from '../forge/records.js';
import { run as runShape } from '../shapes.js';

const NO_COMMIT = '0'.repeat(40);

function envelope({ state }, sender) {
  const { shapes } = state.dialect;
  return { repository: shapes.repository(state, state.home), sender: shapes.user(state, sender) };
}

/** Event payloads. Each is a snapshot: the server may move on, as it does between an event and its run. */
export const payloads = {
  pullRequest(server, pull, { action = 'opened', sender = pull.author } = {}) {
    const shape = server.state.dialect.shapes.pull(server.state, pull);
    return { action, number: pull.number, pull_request: shape, ...envelope(server, sender) };
  },

  issueComment(server, comment, { action = 'created' } = {}) {
    const { state } = server;
    const { shapes } = state.dialect;
    const subject = { issue: shapes.issue(state, comment.issue), comment: shapes.comment(state, comment) };
    return { action, ...subject, ...envelope(server, comment.author) };
  },

  workflowRun(server, run, { action = 'completed' } = {}) {
    const shape = runShape(server.state, run);
    const workflow = { id: shape.workflow_id, name: run.name, path: run.path };
    return { action, workflow_run: shape, workflow, ...envelope(server, run.actor) };
  },

  /** Makes the queue's commit and branch too. The pull request's number shows only in the name of that branch. */
  mergeGroup(server, pull, { base = branchTip(server.repository, pull.base) } = {}) {
    const { git } = server.repository;
    const head = git.merge(base, pull.headSha);
    if (!head) throw new Error(`#${pull.number} has a conflict, so it cannot enter the queue`);
    const ref = `refs/heads/gh-readonly-queue/${pull.base}/pr-${pull.number}-${base}`;
    git.setRef(ref, head);
    const ends = { head_sha: head, head_ref: ref, base_sha: base, base_ref: `refs/heads/${pull.base}` };
    const group = { ...ends, head_commit: { id: head, message: pull.title } };
    return { action: 'checks_requested', merge_group: group, ...envelope(server, 'github-merge-queue[bot]') };
  },

  push(server, { branch = server.repository.defaultBranch, before, sender = 'dev' } = {}) {
    const { git } = server.repository;
    const after = branchTip(server.repository, branch);
    const from = before ?? git.resolve(`${after}^`) ?? NO_COMMIT;
    const commits = git.commits(from, after).map(({ sha, message }) => ({ id: sha, message }));
    const range = { before: from, after, created: from === NO_COMMIT, deleted: false, forced: false };
    const pushed = { commits, head_commit: commits.at(-1) ?? { id: after }, pusher: { name: sender } };
    return { ref: `refs/heads/${branch}`, ...range, ...pushed, ...envelope(server, sender) };
  },
};

const EVENT_KEYS = {
  pull_request: 'pull_request',
  comment: 'issue_comment',
  workflow_run: 'workflow_run',
  merge_group: 'merge_group',
  pusher: 'push',
};

export const eventOf = (payload) =>
  Object.entries(EVENT_KEYS).find(([key]) => key in payload)?.[1] ?? 'workflow_dispatch';

/** The commit and ref that a run is for. Events that carry none run on the default branch. */
export function targetOf(server, event, payload) {
  const { pull_request: pull, merge_group: group } = payload;
  if (event === 'pull_request' && pull) {
    if (!server.state.dialect.testMerges) return { sha: pull.head.sha, ref: `refs/pull/${pull.number}/head` };
    if (!pull.merge_commit_sha) throw new Error(`#${pull.number} has a conflict, so GitHub would start no run`);
    return { sha: pull.merge_commit_sha, ref: `refs/pull/${pull.number}/merge` };
  }
  if (event === 'merge_group' && group) return { sha: group.head_sha, ref: group.head_ref };
  if (event === 'push' && payload.after) return { sha: payload.after, ref: payload.ref };
  const { defaultBranch } = server.repository;
  return { sha: branchTip(server.repository, defaultBranch), ref: `refs/heads/${defaultBranch}` };
}
