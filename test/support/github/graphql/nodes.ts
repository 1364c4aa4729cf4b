import { canSee, may } from '../forge/access.js';
import { currentLine } from '../forge/diff.js';
import { isFork, pullsOf, reviewDecision, reviewsSeenBy } from '../forge/records.js';
import { account, findRepository } from '../forge/state.js';
import { commitsOf } from '../rest/pulls.js';
import * as shapes from '../shapes.js';
import { closingIssues } from './closing-issues.js';
import { connection, graphError } from './connection.js';

const { nodeId } = shapes;

/** The fields of Query and Mutation. A field that is a function is worked out only when selected. */
export function root(request) {
  const { state, token } = request;
  return {
    // Unlike an author's, the viewer's login keeps its `[bot]`.
    viewer: () => ({ ...actor(request, token.login), login: token.login }),
    repository({ owner, name }) {
      const record = findRepository(state, `${owner}/${name}`);
      if (record && canSee(state, token, record)) return repository(request, record);
      throw graphError('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`);
    },
    node: ({ id }) => node(request, id),
    nodes: ({ ids }) => ids.map((id) => attempt(() => node(request, id))),
    resolveReviewThread: ({ input }) => setResolved(request, input, true),
    unresolveReviewThread: ({ input }) => setResolved(request, input, false),
  };
}

/** An error in a list nulls that item alone. */
function attempt(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

const unknownNode = (id) => graphError('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'`);

function need({ state, token }, record, scope, level) {
  if (!may(state, token, record, scope, level)) throw graphError('FORBIDDEN', 'Resource not accessible by integration');
}

function node(request, id) {
  const { state, token } = request;
  const visible = state.repositories.filter((one) => canSee(state, token, one));
  for (const record of visible.flatMap((one) => one.issues).filter((one) => !one.deleted)) {
    if (id === nodeId(record.isPull ? 'PR' : 'I', record)) return topic(request, record);
    const comment = record.comments.find((one) => id === nodeId('IC', one));
    if (comment) return issueComment(request, comment);
  }
  throw unknownNode(id);
}

const threadsOf = (pull) => pull.reviews.filter((one) => one.state !== 'PENDING').flatMap((one) => one.comments);

function setResolved(request, { threadId, clientMutationId = null }, resolved) {
  for (const pull of pullsOf(request.state.home)) {
    const comment = threadsOf(pull).find((one) => nodeId('PRRT', one) === threadId);
    if (!comment) continue;
    for (const scope of ['pull-requests', 'contents']) need(request, pull.repository, scope, 'write');
    return { clientMutationId, thread: thread(request, pull, Object.assign(comment, { resolved })) };
  }
  throw unknownNode(threadId);
}

function actor({ state }, name) {
  const { login, id } = account(state, name);
  const __typename = shapes.isBot(login) ? 'Bot' : 'User';
  return { __typename, id: `U_${id}`, databaseId: id, login: login.replace('[bot]', ''), url: `${state.url}/${login}` };
}

function repository(request, record) {
  const numbered =
    (kind, fits) =>
    ({ number }) => {
      const match = record.issues.find((one) => one.number === number && !one.deleted && !one.movedTo && fits(one));
      if (!match) throw graphError('NOT_FOUND', `Could not resolve to ${kind} with the number of ${number}.`);
      return topic(request, match);
    };
  return {
    id: nodeId('R', record),
    databaseId: record.id,
    name: record.name,
    nameWithOwner: record.fullName,
    owner: actor(request, record.owner),
    url: `${request.state.url}/${record.fullName}`,
    isPrivate: record.private,
    defaultBranchRef: { name: record.defaultBranch },
    issue: numbered('an Issue', (one) => !one.isPull),
    pullRequest: numbered('a PullRequest', (one) => one.isPull),
    issueOrPullRequest: numbered('an issue or pull request', () => true),
  };
}

function authored(request, kind, record) {
  const { id, body, author, createdAt, updatedAt = createdAt, edits = [] } = record;
  const lastEdit = edits.at(-1);
  return {
    ...{ id: nodeId(kind, record), databaseId: id, fullDatabaseId: String(id), createdAt, updatedAt },
    body: body ?? '',
    author: actor(request, author),
    authorAssociation: shapes.ASSOCIATION,
    viewerDidAuthor: author === request.token.login,
    lastEditedAt: lastEdit?.at ?? null,
    editor: lastEdit ? actor(request, lastEdit.by) : null,
    includesCreatedEdit: edits.length > 0,
    userContentEdits: connection(edits.toReversed(), (one) => revision(request, one)),
  };
}

/** Despite its name, `diff` is the whole text after the edit. A revision can be deleted from the history. */
function revision(request, { by, at, body, deleted }) {
  const times = { createdAt: at, updatedAt: at, editedAt: at, deletedAt: deleted ? at : null };
  return { id: `UCE_${at}`, ...times, editor: actor(request, by), diff: deleted ? null : body };
}

function topic(request, record) {
  need(request, record.repository, record.isPull ? 'pull-requests' : 'issues', 'read');
  return {
    ...authored(request, record.isPull ? 'PR' : 'I', record),
    number: record.number,
    title: record.title,
    state: record.state.toUpperCase(),
    closed: record.state !== 'open',
    url: shapes.pageUrl(request.state, record),
    repository: () => repository(request, record.repository),
    labels: connection(record.labels, (name) => ({ name })),
    comments: connection(record.comments, (one) => issueComment(request, one)),
    ...(record.isPull ? pullFields(request, record) : issueFields(request, record)),
  };
}

function issueList(request, records) {
  const visible = records.filter((one) => canSee(request.state, request.token, one.repository));
  return connection(visible, (one) => attempt(() => topic(request, one)));
}

function issueFields(request, record) {
  const { total, completed, percent_completed } = shapes.issue(request.state, record).sub_issues_summary;
  return {
    __typename: 'Issue',
    parent: () => (record.parent ? topic(request, record.parent) : null),
    subIssues: issueList(request, record.subIssues),
    subIssuesSummary: { total, completed, percentCompleted: percent_completed },
  };
}

function pullFields(request, pull) {
  const commit = ({ sha, message }) => ({ commit: { oid: sha, message } });
  return {
    __typename: 'PullRequest',
    isDraft: pull.draft,
    merged: pull.state === 'merged',
    isCrossRepository: isFork(pull),
    headRefName: pull.head,
    baseRefName: pull.base,
    headRefOid: () => pull.headSha,
    baseRefOid: () => pull.baseSha,
    headRepository: () => repository(request, pull.headRepository),
    baseRepository: () => repository(request, pull.repository),
    reviewDecision: reviewDecision(pull),
    commits: (range) => connection(commitsOf(pull).slice(0, 250), commit)(range),
    closingIssuesReferences: (filter) => issueList(request, closingIssues(request.state, pull, filter))(filter),
    reviewThreads: connection(threadsOf(pull), (one) => thread(request, pull, one)),
    reviews({ states, ...range }) {
      const matching = reviewsSeenBy(pull, request.token).filter((one) => !states || states.includes(one.state));
      return connection(matching, (one) => review(request, pull, one))(range);
    },
  };
}

function issueComment(request, record) {
  const url = shapes.comment(request.state, record).html_url;
  return { __typename: 'IssueComment', ...authored(request, 'IC', record), url };
}

function review(request, pull, record) {
  const { html_url: url, submitted_at: submittedAt = null } = shapes.review(request.state, pull, record);
  const comments = connection(record.comments, (one) => reviewComment(request, pull, one));
  const commit = { oid: record.commit };
  return { ...authored(request, 'PRR', record), state: record.state, commit, url, submittedAt, comments };
}

function place(pull, record) {
  return { path: record.path, originalLine: record.line, line: () => currentLine(pull, record) };
}

function reviewComment(request, pull, record) {
  const parent = pull.reviews.find((one) => one.id === record.reviewId);
  return {
    ...authored(request, 'PRRC', record),
    ...place(pull, record),
    url: () => shapes.reviewComment(request.state, pull, record).html_url,
    outdated: () => currentLine(pull, record) === null,
    originalCommit: { oid: record.commit },
    pullRequestReview: () => review(request, pull, parent),
  };
}

function thread(request, pull, record) {
  const mayWrite = may(request.state, request.token, pull.repository, 'contents', 'write');
  return {
    id: nodeId('PRRT', record),
    ...place(pull, record),
    diffSide: record.side,
    isResolved: record.resolved,
    isOutdated: () => currentLine(pull, record) === null,
    viewerCanResolve: mayWrite && !record.resolved,
    comments: connection([record], (one) => reviewComment(request, pull, one)),
  };
}
