import { commentOf, issueOf, levelOf, pullOf, repositoryOf, roleOf, signedIn } from '../github/forge/access.js';
import { isSha } from '../github/forge/git.js';
import { addComment, addStatus, edit, pullsOf, statusesOf } from '../github/forge/records.js';
import { created, found, ok, Refusal } from '../github/forge/replies.js';
import { sameName } from '../github/forge/state.js';
import { inState } from '../github/rest/pulls.js';
import { commitOf } from '../github/rest/statuses.js';
import { paged } from './paging.js';
import { isAdmin } from './reviews.js';
import * as shapes from './shapes.js';

export const getUser = ({ state, token }) => ok(shapes.user(state, signedIn(token).login));
export const getRepository = (request) => ok(shapes.repository(request.state, repositoryOf(request)));

/** Anyone but an admin may ask only about themselves. */
export function getPermission(request) {
  const { state, token, params } = request;
  const repository = repositoryOf(request);
  if (!sameName(signedIn(token).login, params.username) && !isAdmin(request, repository)) {
    throw new Refusal(403, 'Only admins can query the permissions of others');
  }
  const permission = levelOf(roleOf(repository, params.username));
  return ok({ permission, role_name: permission, user: shapes.user(state, params.username) });
}

/**
 * Any token may ask for them: the people with write access, the members of an organization's teams even if they can only
 * read, and the owner where that is a person.
 */
export function listAssignees(request) {
  const { collaborators, teamMembers, owner } = repositoryOf(request);
  const writers = Object.keys(collaborators).filter((login) =>
    ['write', 'admin'].includes(levelOf(collaborators[login])),
  );
  const logins = new Set([...writers, ...(teamMembers ? Object.keys(teamMembers) : [owner])]);
  return ok([...logins].map((login) => shapes.user(request.state, login)));
}

function liveIssue(request, level) {
  const issue = issueOf(request, level);
  return found(!issue.deleted && !issue.movedTo && issue);
}

export const getIssue = (request) => ok(shapes.issue(request.state, liveIssue(request)));

/** This list is not paged: whatever page is asked for, all of it comes back. */
export function listComments(request) {
  const comments = liveIssue(request).comments.map((comment) => shapes.comment(request.state, comment));
  return ok(comments, { 'x-total-count': String(comments.length) });
}

export function createComment(request) {
  const { state, token, body } = request;
  const issue = liveIssue(request, 'write');
  return created(shapes.comment(state, addComment(state, issue, body.body, { author: token.login })));
}

export function updateComment(request) {
  const { state, token, body } = request;
  return ok(shapes.comment(state, edit(state, commentOf(request, 'write'), body.body, { by: token.login })));
}

export const getPull = (request) => ok(shapes.pull(request.state, pullOf(request)));

export function listPulls(request) {
  const matching = pullsOf(repositoryOf(request, 'pull-requests')).filter((pull) => inState(pull, request.query.state));
  return paged(request, matching.reverse(), (pull) => shapes.pull(request.state, pull));
}

export function createStatus(request) {
  const { state, token, params, body } = request;
  // There is no permission for statuses.
  const repository = repositoryOf(request, 'contents', 'write');
  if (!isSha(params.sha) || !repository.git.resolve(params.sha)) {
    throw new Refusal(404, 'No such commit', { violation: `no commit ${params.sha}` });
  }
  return created(shapes.status(state, addStatus(state, repository, params.sha, token.login, body)));
}

export function listStatuses(request) {
  const { repository, sha } = commitOf(request, 'contents');
  return paged(request, statusesOf(repository, sha), (status) => shapes.status(request.state, status));
}
