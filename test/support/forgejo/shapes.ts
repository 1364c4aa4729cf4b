import { account } from '../github/forge/state.js';
import * as github from '../github/shapes.js';

const REVIEW_STATES = { CHANGES_REQUESTED: 'REQUEST_CHANGES', COMMENTED: 'COMMENT' };

const pageUrl = (state, record) =>
  `${state.url}/${record.repository.fullName}/${record.isPull ? 'pulls' : 'issues'}/${record.number}`;

/** There is no `type`, so nothing but its name and negative id marks the job's account as a bot. */
export function user(state, name) {
  const { login, id } = account(state, name);
  return { id, login, username: login, full_name: '', html_url: `${state.url}/${login}` };
}

export function repository(state, record) {
  const { node_id: _, ...rest } = github.repository(state, record);
  return rest;
}

function authored(state, { id, body, author, createdAt, updatedAt = createdAt }) {
  return { id, body: body ?? '', user: user(state, author), created_at: createdAt, updated_at: updatedAt };
}

function topic(state, record) {
  return {
    ...authored(state, record),
    number: record.number,
    title: record.title,
    state: record.state === 'open' ? 'open' : 'closed',
    labels: record.labels.map((name) => ({ name })),
    comments: record.comments.length,
    html_url: pageUrl(state, record),
  };
}

/** Unlike on GitHub, a plain issue has the `pull_request` key too, as null. */
export function issue(state, record) {
  const { id, name, owner, fullName } = record.repository;
  const link = record.isPull ? { merged: record.state === 'merged', html_url: pageUrl(state, record) } : null;
  return { ...topic(state, record), pull_request: link, repository: { id, name, owner, full_name: fullName } };
}

export function pull(state, record) {
  const end = (repo, ref, sha) => ({ label: ref, ref, sha, repo_id: repo.id, repo: repository(state, repo) });
  return {
    ...topic(state, record),
    draft: record.draft,
    merged: record.state === 'merged',
    merge_commit_sha: null,
    merge_base: record.repository.git.mergeBase(record.baseSha, record.headSha),
    head: end(record.headRepository, record.head, record.headSha),
    base: end(record.repository, record.base, record.baseSha),
  };
}

export function comment(state, record) {
  return { ...authored(state, record), html_url: `${pageUrl(state, record.issue)}#issuecomment-${record.id}` };
}

/** A dismissed review keeps its state, and says so in a field of its own. */
export function review(state, parent, record) {
  const { created_at, ...rest } = authored(state, record);
  const original = record.dismissal?.was ?? record.state;
  return {
    ...rest,
    state: REVIEW_STATES[original] ?? original,
    dismissed: record.state === 'DISMISSED',
    stale: record.commit !== parent.headSha,
    commit_id: record.commit,
    comments_count: record.comments.length,
    submitted_at: created_at,
    html_url: `${pageUrl(state, parent)}#issuecomment-${record.id}`,
  };
}

export function status(state, record) {
  const { state: result, ...rest } = github.status(state, record);
  const texts = { description: record.description ?? '', target_url: record.targetUrl ?? '' };
  return { ...rest, ...texts, status: result, creator: user(state, record.author) };
}
