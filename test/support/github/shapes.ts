import { isFork } from './forge/records.js';
import { account } from './forge/state.js';

export const isBot = (login) => login.endsWith('[bot]');
const nodeId = (kind, record) => `${kind}_${record.id}`;

const pageUrl = (state, issue) =>
  `${state.url}/${issue.repository.fullName}/${issue.isPull ? 'pull' : 'issues'}/${issue.number}`;
const repositoryUrl = (state, repository) => `${state.apiUrl}/repos/${repository.fullName}`;
export const issueUrl = (state, issue) => `${repositoryUrl(state, issue.repository)}/issues/${issue.number}`;
const pullUrl = (state, pull) => `${repositoryUrl(state, pull.repository)}/pulls/${pull.number}`;

// What a private member of the organisation gets, whatever their role. It must never pass for a permission.
const ASSOCIATION = 'CONTRIBUTOR';

export function user(state, name) {
  const { login, id } = account(state, name);
  return { login, id, node_id: `U_${id}`, type: isBot(login) ? 'Bot' : 'User', html_url: `${state.url}/${login}` };
}

export function repository(state, record) {
  return {
    id: record.id,
    node_id: nodeId('R', record),
    name: record.name,
    full_name: record.fullName,
    owner: state.dialect.shapes.user(state, record.owner),
    private: record.private,
    fork: state.home.issues.some((one) => one.headRepository === record && isFork(one)),
    default_branch: record.defaultBranch,
    url: repositoryUrl(state, record),
    html_url: `${state.url}/${record.fullName}`,
    clone_url: `${state.url}/${record.fullName}.git`,
  };
}

function authored(state, record) {
  const { id, body, author, createdAt, updatedAt = createdAt } = record;
  const times = { created_at: createdAt, updated_at: updatedAt };
  return { id, body, user: user(state, author), author_association: ASSOCIATION, ...times };
}

function topic(state, record) {
  return {
    ...authored(state, record),
    node_id: nodeId(record.isPull ? 'PR' : 'I', record),
    number: record.number,
    title: record.title,
    state: record.state === 'merged' ? 'closed' : record.state,
    closed_at: record.closedAt ?? null,
    labels: record.labels.map((name) => ({ name })),
    html_url: pageUrl(state, record),
  };
}

export function issue(state, record) {
  const completed = record.subIssues.filter((child) => child.state === 'closed').length;
  const total = record.subIssues.length;
  const summary = { total, completed, percent_completed: total && Math.floor((100 * completed) / total) };
  return {
    ...topic(state, record),
    url: issueUrl(state, record),
    repository_url: repositoryUrl(state, record.repository),
    comments: record.comments.length,
    ...(record.isPull
      ? { pull_request: { url: pullUrl(state, record), html_url: pageUrl(state, record) } }
      : { sub_issues_summary: summary }),
  };
}

/** A pull request as lists give it: without the counts. */
export function listedPull(state, record) {
  const end = (repo, ref, sha) => {
    return { label: `${repo.owner}:${ref}`, ref, sha, user: user(state, repo.owner), repo: repository(state, repo) };
  };
  return {
    ...topic(state, record),
    url: pullUrl(state, record),
    draft: record.draft,
    merged_at: record.state === 'merged' ? record.updatedAt : null,
    head: end(record.headRepository, record.head, record.headSha),
    base: end(record.repository, record.base, record.baseSha),
  };
}

export function pull(state, record) {
  const { git } = record.repository;
  const { baseSha, headSha, mergeSha = null } = record;
  return {
    ...listedPull(state, record),
    merged: record.state === 'merged',
    mergeable: mergeSha !== null,
    merge_commit_sha: mergeSha,
    comments: record.comments.length,
    review_comments: record.reviews.flatMap((one) => one.comments).length,
    commits: git.commits(baseSha, headSha).length,
    changed_files: git.files(baseSha, headSha).length,
  };
}

export function comment(state, record) {
  return {
    ...authored(state, record),
    node_id: nodeId('IC', record),
    url: `${repositoryUrl(state, record.issue.repository)}/issues/comments/${record.id}`,
    html_url: `${pageUrl(state, record.issue)}#issuecomment-${record.id}`,
    issue_url: issueUrl(state, record.issue),
  };
}

export function review(state, parent, record) {
  const { created_at, updated_at: _, ...rest } = authored(state, record);
  return {
    ...rest,
    node_id: nodeId('PRR', record),
    state: record.state,
    commit_id: record.commit,
    html_url: `${pageUrl(state, parent)}#pullrequestreview-${record.id}`,
    ...(record.state !== 'PENDING' && { submitted_at: created_at }),
  };
}

export function status(state, record) {
  const { id, context, description, targetUrl, createdAt } = record;
  const details = { id, context, description, target_url: targetUrl, created_at: createdAt, updated_at: createdAt };
  return { ...details, state: record.state, creator: user(state, record.author) };
}

export function run(state, record) {
  const { id, name, path, event, status, conclusion, pull: source } = record;
  const listed = source && !isFork(source) ? [listedPull(state, source)] : [];
  return {
    ...{ id, name, path, event, status, conclusion },
    workflow_id: state.home.runs.find((one) => one.path === path).id,
    head_sha: record.headSha,
    head_branch: record.headBranch,
    run_attempt: record.attempt,
    created_at: record.createdAt,
    actor: user(state, record.actor),
    html_url: `${state.url}/${state.home.fullName}/actions/runs/${id}`,
    repository: repository(state, state.home),
    head_repository: repository(state, source?.headRepository ?? state.home),
    // GitHub leaves this empty for forks.
    pull_requests: listed.map(({ id, number, url, head, base }) => ({ id, number, url, head, base })),
  };
}

export function job(parent, record) {
  return {
    run_id: parent.id,
    head_sha: parent.headSha,
    status: parent.status,
    conclusion: parent.conclusion,
    ...record,
  };
}
