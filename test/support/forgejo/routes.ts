import { bodyCheck, closedObject } from '../github/forge/schema-check.js';
import * as handlers from './handlers.js';
import * as reviews from './reviews.js';

const text = { type: 'string' };
const line = { type: 'integer' };
const filled = { type: 'string', minLength: 1 };

const COMMENT = closedObject({ body: filled }, ['body']);
const INLINE = closedObject({ path: filled, body: filled, new_position: line, old_position: line }, ['path', 'body']);
const REVIEW = closedObject({ event: text, body: text, commit_id: text, comments: { type: 'array', items: INLINE } });
const DISMISSAL = closedObject({ message: text, priors: { type: 'boolean' } });
const state = { enum: ['pending', 'success', 'error', 'failure', 'warning'] };
const STATUS = closedObject({ state, context: text, description: text, target_url: text }, ['state']);

const REPO = '/repos/{owner}/{repo}';
const ISSUE = `${REPO}/issues/{issue_number}`;
const ONE_COMMENT = `${REPO}/issues/comments/{comment_id}`;
const PULL = `${REPO}/pulls/{pull_number}`;
const ONE_REVIEW = `${PULL}/reviews/{review_id}`;

// Named like their counterparts on GitHub, so that one test can aim a fault at either host.
const TABLE = [
  ['users/get-authenticated', 'GET /user', handlers.getUser],
  ['repos/get', `GET ${REPO}`, handlers.getRepository],
  [
    'repos/get-collaborator-permission-level',
    `GET ${REPO}/collaborators/{username}/permission`,
    handlers.getPermission,
  ],
  ['issues/list-assignees', `GET ${REPO}/assignees`, handlers.listAssignees],
  ['issues/get', `GET ${ISSUE}`, handlers.getIssue],
  ['issues/list-comments', `GET ${ISSUE}/comments`, handlers.listComments],
  ['issues/create-comment', `POST ${ISSUE}/comments`, handlers.createComment, COMMENT],
  ['issues/update-comment', `PATCH ${ONE_COMMENT}`, handlers.updateComment, COMMENT],
  ['pulls/list', `GET ${REPO}/pulls`, handlers.listPulls],
  ['pulls/get', `GET ${PULL}`, handlers.getPull],
  ['pulls/list-reviews', `GET ${PULL}/reviews`, reviews.listReviews],
  ['pulls/create-review', `POST ${PULL}/reviews`, reviews.createReview, REVIEW],
  ['pulls/dismiss-review', `POST ${ONE_REVIEW}/dismissals`, reviews.dismissReview, DISMISSAL],
  ['repos/create-commit-status', `POST ${REPO}/statuses/{sha}`, handlers.createStatus, STATUS],
  ['repos/list-commit-statuses-for-ref', `GET ${REPO}/commits/{ref}/statuses`, handlers.listStatuses],
];

export const API_PATH = '/api/v1';

export const ROUTES = TABLE.map(([operation, request, handle, schema]) => {
  const [method, path] = request.split(' ');
  return { operation, method, path: API_PATH + path, handle, problemsOf: schema ? bodyCheck(schema) : () => [] };
});
