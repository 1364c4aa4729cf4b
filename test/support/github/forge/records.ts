import { addRepository, findRepository } from './state.js';

const repositoryNamed = (state, name) => findRepository(state, name) ?? addRepository(state, name);

export function addIssue(state, { repository: name, parent, ...fields } = {}) {
  const repository = name ? repositoryNamed(state, name) : state.home;
  // Issues and pull requests draw their numbers from one sequence.
  const number = fields.number ?? Math.max(0, ...repository.issues.map((issue) => issue.number)) + 1;
  if (repository.issues.some((issue) => issue.number === number)) throw new Error(`#${number} exists already`);
  const createdAt = fields.createdAt ?? state.now();
  const issue = {
    id: state.nextId(),
    number,
    title: 'An issue',
    body: null,
    author: 'reporter',
    state: 'open',
    labels: [],
    createdAt,
    updatedAt: createdAt,
    comments: [],
    edits: [],
    subIssues: [],
    ...fields,
  };
  // Kept out of sight, or a failed assertion on one issue would print the whole server.
  Object.defineProperties(issue, { repository: { value: repository }, parent: { value: parent } });
  parent?.subIssues.push(issue);
  repository.issues.push(issue);
  return issue;
}

export function addPull(state, { headSha, fork, ...fields } = {}) {
  const defaults = { title: 'A change', author: 'dev', head: 'change', base: state.home.defaultBranch, draft: false };
  const pull = addIssue(state, { ...defaults, linked: [], reviews: [], ...fields, isPull: true });
  Object.defineProperty(pull, 'headRepository', { value: fork ? repositoryNamed(state, fork) : pull.repository });
  followBranches(pull, headSha);
  return pull;
}

/** The head follows its branch until a test pins it. Like GitHub's, `baseSha` goes stale until the head moves. */
function followBranches(pull, pinned) {
  const tip = (branch) => branchTip(pull.repository, branch);
  const bases = new Map();
  const baseSha = () => {
    const key = `${pull.base} ${pull.headSha}`;
    if (!bases.has(key)) bases.set(key, tip(pull.base));
    return bases.get(key);
  };
  const pin = (sha) => {
    pinned = sha;
  };
  Object.defineProperties(pull, {
    headSha: { get: () => pinned ?? tip(pull.head), set: pin },
    baseSha: { get: baseSha },
    mergeSha: { get: () => pull.repository.git.merge(tip(pull.base), pull.headSha) },
  });
  baseSha();
}

export function branchTip(repository, branch) {
  const sha = repository.git.resolve(`refs/heads/${branch}`);
  if (!sha) throw new Error(`The server's git folder has no branch ${branch}`);
  return sha;
}

export const pullsOf = (repository) => repository.issues.filter((issue) => issue.isPull);
export const isFork = (pull) => pull.headRepository !== pull.repository;

export function addComment(state, issue, body, { author = 'maintainer' } = {}) {
  const createdAt = state.now();
  const comment = { id: state.nextId(), author, body, createdAt, updatedAt: createdAt, edits: [] };
  Object.defineProperty(comment, 'issue', { value: issue });
  issue.comments.push(comment);
  return comment;
}

/** Replaces the body of an issue, pull request or comment. The history starts at the first edit, with the original. */
export function edit(state, record, body, { by = record.author } = {}) {
  if (record.edits.length === 0) record.edits.push({ by: record.author, at: record.createdAt, body: record.body });
  Object.assign(record, { body, updatedAt: state.now() });
  record.edits.push({ by, at: record.updatedAt, body });
  return record;
}

export function addReview(state, pull, { comments = [], ...fields } = {}) {
  const defaults = { author: 'maintainer', state: 'COMMENTED', body: '', commit: pull.headSha };
  const review = { id: state.nextId(), ...defaults, createdAt: state.now(), ...fields, comments };
  pull.reviews.push(review);
  return review;
}

export function dismiss(review, message) {
  return Object.assign(review, { state: 'DISMISSED', dismissal: { was: review.state, message } });
}

/** Drafts are seen by their author alone. */
export const reviewsSeenBy = (pull, token) =>
  pull.reviews.filter((review) => review.state !== 'PENDING' || review.author === token?.login);

/** Each reviewer's last approval, block or dismissal stands; a plain comment changes nothing. */
export function reviewDecision(pull) {
  const votes = pull.reviews.filter((review) => !['COMMENTED', 'PENDING'].includes(review.state));
  const current = [...new Map(votes.map((review) => [review.author, review.state])).values()];
  return ['CHANGES_REQUESTED', 'APPROVED'].find((decision) => current.includes(decision)) ?? null;
}

export function addStatus(state, repository, sha, author, body) {
  const { context = 'default', description = null, target_url: targetUrl = null } = body;
  const status = { id: state.nextId(), sha, state: body.state, context, description, targetUrl, author };
  repository.statuses.push(Object.assign(status, { createdAt: state.now() }));
  return status;
}

/** The statuses of a commit, newest first. */
export const statusesOf = (repository, sha) => repository.statuses.filter((status) => status.sha === sha).reverse();

export function latestStatuses(repository, sha) {
  const oldestFirst = statusesOf(repository, sha).reverse();
  return [...new Map(oldestFirst.map((status) => [status.context.toLowerCase(), status])).values()];
}

export function addRun(state, { pull, jobs = ['greenproof'], ...fields } = {}) {
  const { home } = state;
  const status = fields.status ?? 'completed';
  const run = {
    id: state.nextId(),
    name: 'Greenproof',
    path: '.github/workflows/greenproof.yml',
    event: pull ? 'pull_request' : 'push',
    status,
    conclusion: status === 'completed' ? 'failure' : null,
    headSha: pull?.headSha ?? branchTip(home, home.defaultBranch),
    headBranch: pull?.head ?? home.defaultBranch,
    actor: pull?.author ?? 'dev',
    attempt: 1,
    createdAt: state.now(),
    reruns: [],
    jobs: jobs.map((job) => ({ id: state.nextId(), ...(typeof job === 'string' ? { name: job } : job) })),
    ...fields,
  };
  Object.defineProperty(run, 'pull', { value: pull });
  home.runs.push(run);
  return run;
}
