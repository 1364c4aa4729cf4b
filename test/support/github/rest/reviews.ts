import { pullOf } from '../forge/access.js';
import { linesOf, patchOf } from '../forge/diff.js';
import { isSha } from '../forge/git.js';
import { addReview, dismiss, reviewsSeenBy } from '../forge/records.js';
import { found, invalid, ok, Refusal, unprocessable } from '../forge/replies.js';
import * as shapes from '../shapes.js';
import { checkBody, checkLength, paged } from './limits.js';

const STATES = { APPROVE: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED', COMMENT: 'COMMENTED' };

function createReview(request) {
  const { state, token, body = {} } = request;
  const pull = pullOf(request, 'write');
  const { event, commit_id: commit = pull.headSha, comments = [] } = body;
  if (!isSha(commit) || !pull.repository.git.resolve(commit)) throw invalid(`No commit has the id ${commit}`);
  if (event === 'COMMENT' || event === 'REQUEST_CHANGES') checkBody(body.body);
  else checkLength(body.body);
  checkReviewer(request, pull, event);
  const fields = { author: token.login, state: STATES[event] ?? 'PENDING', body: body.body ?? '', commit };
  try {
    const anchored = comments.map((comment) => anchor(pull, commit, comment));
    return ok(shapes.review(state, pull, addReview(state, pull, { ...fields, comments: anchored })));
  } catch (error) {
    if (state.settings.failedReviewStays) addReview(state, pull, fields);
    throw error;
  }
}

function checkReviewer({ state, token }, pull, event) {
  if (pull.reviews.some((review) => review.state === 'PENDING' && review.author === token.login)) {
    throw unprocessable('User can only have one pending review per pull request');
  }
  if (pull.author === token.login && (event === 'APPROVE' || event === 'REQUEST_CHANGES')) {
    throw unprocessable(`Can not ${event === 'APPROVE' ? 'approve' : 'request changes on'} your own pull request`);
  }
  if (event === 'APPROVE' && token.kind === 'job' && !state.settings.actionsMayApprove) {
    throw unprocessable('GitHub Actions is not permitted to approve pull requests.');
  }
}

/** Places a comment in the diff as it was at the reviewed commit. */
function anchor(pull, commit, comment) {
  const { path, body, position, line, side = 'RIGHT', start_line: startLine, start_side: startSide = side } = comment;
  checkBody(body);
  const file = pull.repository.git.files(pull.baseSha, commit).find((one) => one.path === path);
  if (!file) throw invalid(`Path could not be resolved: ${path}`);
  const lines = linesOf(patchOf(pull, file, commit));
  const end = lines.find((one) => (line === undefined ? one.position === position : one[side] === line));
  if (!end) throw invalid(`Line could not be resolved: ${path}:${line ?? position}`);
  if (line === undefined) return { path, body, line: end.RIGHT ?? end.LEFT, side: end.RIGHT ? 'RIGHT' : 'LEFT' };
  if (startLine === undefined) return { path, body, line, side };
  const start = lines.find((one) => one[startSide] === startLine);
  if (start?.hunk !== end.hunk || start.position >= end.position) {
    throw invalid(`The start line must precede the end line in the same hunk: ${path}:${startLine}-${line}`);
  }
  return { path, body, line, side, startLine };
}

export function reviewToDismiss(request) {
  const pull = pullOf(request, 'write');
  const review = reviewsSeenBy(pull, request.token).find((one) => one.id === Number(request.params.review_id));
  return { pull, review: found(review) };
}

export const reviews = {
  'pulls/create-review': createReview,

  'pulls/list-reviews'(request) {
    const pull = pullOf(request);
    return paged(request, reviewsSeenBy(pull, request.token), (review) => shapes.review(request.state, pull, review));
  },

  'pulls/dismiss-review'(request) {
    const { pull, review } = reviewToDismiss(request);
    checkBody(request.body.message);
    if (request.state.settings.dismissalsRestricted)
      throw new Refusal(403, 'You may not dismiss reviews on this branch');
    if (review.state !== 'APPROVED' && review.state !== 'CHANGES_REQUESTED') {
      throw unprocessable(`Can not dismiss a ${review.state.toLowerCase()} pull request review`);
    }
    return ok(shapes.review(request.state, pull, dismiss(review, request.body.message)));
  },
};
