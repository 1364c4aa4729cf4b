import { canSee, commentOf, issueOf } from '../forge/access.js';
import { addComment, edit } from '../forge/records.js';
import { created, found, ok, Refusal } from '../forge/replies.js';
import * as shapes from '../shapes.js';
import { checkBody, paged } from './limits.js';

/** An issue that is neither deleted nor moved. */
function liveIssue(request, level) {
  const { state, token, url } = request;
  const issue = issueOf(request, level);
  if (issue.deleted) throw new Refusal(410, 'This issue was deleted');
  if (!issue.movedTo) return issue;
  found(canSee(state, token, issue.movedTo.repository));
  const tail = /\/issues\/\d+(.*)$/.exec(url.pathname)[1];
  const location = shapes.issueUrl(state, issue.movedTo) + tail + url.search;
  throw new Refusal(301, 'Moved Permanently', { headers: { location } });
}

export const issues = {
  'issues/get': (request) => ok(shapes.issue(request.state, liveIssue(request))),

  'issues/list-sub-issues'(request) {
    const { state, token } = request;
    const visible = liveIssue(request).subIssues.filter((child) => canSee(state, token, child.repository));
    return paged(request, visible, (child) => ({
      ...shapes.issue(state, child),
      repository: shapes.repository(state, child.repository),
    }));
  },

  'issues/list-comments'(request) {
    const { since = 0 } = request.query;
    const comments = liveIssue(request).comments.filter((comment) => new Date(comment.updatedAt) >= new Date(since));
    return paged(request, comments, (comment) => shapes.comment(request.state, comment));
  },

  'issues/create-comment'(request) {
    const { state, token, body } = request;
    const issue = liveIssue(request, 'write');
    checkBody(body.body);
    return created(shapes.comment(state, addComment(state, issue, body.body, { author: token.login })));
  },

  // A token that can write may edit anyone's comment, so a client that picks the wrong one is not stopped.
  'issues/update-comment'(request) {
    const { state, token, body } = request;
    const comment = commentOf(request, 'write');
    checkBody(body.body);
    return ok(shapes.comment(state, edit(state, comment, body.body, { by: token.login })));
  },
};
