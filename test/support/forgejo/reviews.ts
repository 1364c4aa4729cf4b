import { pullOf, repositoryOf, roleOf } from '../github/forge/access.js';
import { addReview, dismiss, reviewsSeenBy } from '../github/forge/records.js';
import { ok, Refusal } from '../github/forge/replies.js';
import { reviewToDismiss } from '../github/rest/reviews.js';
import { paged } from './paging.js';
import * as shapes from './shapes.js';

const STATES = { APPROVED: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED', COMMENT: 'COMMENTED', PENDING: 'PENDING' };

export const isAdmin = ({ token }, repository) => token?.kind === 'pat' && roleOf(repository, token.login) === 'admin';
const isVote = (review) => !['COMMENTED', 'PENDING'].includes(review.state);

export function createReview(request) {
  const { state, token } = request;
  const pull = pullOf(request, 'write');
  const { event = 'PENDING', body = '', commit_id: commit = pull.headSha, comments = [] } = request.body;
  if (!STATES[event]) request.violate(`the event ${event} is unknown, and leaves a draft`);
  const review = { author: token.login, state: STATES[event] ?? 'PENDING', body, commit };
  if (isVote(review) && pull.author === token.login) {
    throw new Refusal(422, `${event === 'APPROVED' ? 'approve' : 'reject'} your own pull is not allowed`);
  }
  const needsBody = event !== 'APPROVED' && !(event === 'COMMENT' && comments.length > 0);
  if (needsBody && body.trim() === '') {
    throw new Refusal(422, `review event ${event} requires a body`, { violation: 'the review has no body' });
  }
  const placed = comments.map((comment) => place(request, comment));
  return ok(shapes.review(state, pull, addReview(state, pull, { ...review, comments: placed })));
}

/** Positions are lines of the file, and need not be in the diff. */
function place(request, { path, body, new_position: right, old_position: left }) {
  if (!left && !right) request.violate(`the comment on ${path} has no new_position or old_position`);
  return left ? { path, body, line: left, side: 'LEFT' } : { path, body, line: right ?? 0, side: 'RIGHT' };
}

// Only `x-total-count` tells that there are more.
export function listReviews(request) {
  const pull = pullOf(request);
  const shape = (review) => shapes.review(request.state, pull, review);
  return paged(request, reviewsSeenBy(pull, request.token), shape, { link: false });
}

/** Only an admin may dismiss, so a job's token cannot lift its own block this way. */
export function dismissReview(request) {
  if (!isAdmin(request, repositoryOf(request))) throw new Refusal(403, 'Must be repo admin');
  const { pull, review } = reviewToDismiss(request);
  if (!isVote(review)) throw new Refusal(403, 'Only an approval or a request for changes can be dismissed');
  const priors = pull.reviews.filter((one) => one.author === review.author && one.id < review.id && isVote(one));
  const current = [review, ...(request.body.priors ? priors : [])].filter((one) => one.state !== 'DISMISSED');
  for (const one of current) dismiss(one, request.body.message);
  return ok(shapes.review(request.state, pull, review));
}
