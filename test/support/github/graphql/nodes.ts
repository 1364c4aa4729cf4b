import { canSee, may } from '../forge/access.js';
import { account, findRepository } from '../forge/state.js';
import { isBot } from '../shapes.js';
import { closingIssues } from './closing-issues.js';
import { connection, graphError } from './connection.js';

/** The fields of Query that the gate asks for. A field that is a function is worked out only when selected. */
export function root(request) {
  const { state, token } = request;
  return {
    // Unlike an editor's, the viewer's login keeps its `[bot]`.
    viewer: { login: token.login },
    repository({ owner, name }) {
      const record = findRepository(state, `${owner}/${name}`);
      if (record && canSee(state, token, record)) return repository(request, record);
      throw graphError('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`);
    },
  };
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
    nameWithOwner: record.fullName,
    issue: numbered('an Issue', (one) => !one.isPull),
    pullRequest: numbered('a PullRequest', (one) => one.isPull),
  };
}

function topic(request, record) {
  const { state, token } = request;
  if (!may(state, token, record.repository, record.isPull ? 'pull-requests' : 'issues', 'read')) {
    throw graphError('FORBIDDEN', 'Resource not accessible by integration');
  }
  return {
    number: record.number,
    repository: () => repository(request, record.repository),
    userContentEdits: connection(record.edits.toReversed(), (one) => revision(state, one)),
    closingIssuesReferences: (filter) => issueList(request, closingIssues(state, record, filter))(filter),
  };
}

/** Despite its name, `diff` is the whole text after the edit. A revision can be deleted from the history. */
function revision(state, { by, at, body, deleted }) {
  const login = account(state, by).login.replace('[bot]', '');
  const editor = { __typename: isBot(by) ? 'Bot' : 'User', login };
  return { editedAt: at, editor, diff: deleted ? null : body };
}

function issueList(request, records) {
  const visible = records.filter((one) => canSee(request.state, request.token, one.repository));
  return connection(visible, (one) => attempt(() => topic(request, one)));
}

/** An error in a list nulls that item alone. */
function attempt(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}
