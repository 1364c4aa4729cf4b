import { repositoryOf } from '../forge/access.js';
import { isSha } from '../forge/git.js';
import { addStatus, statusesOf } from '../forge/records.js';
import { created, found, invalid, unprocessable } from '../forge/replies.js';
import { sameName } from '../forge/state.js';
import * as shapes from '../shapes.js';
import { paged } from './limits.js';

function createStatus(request) {
  const { state, token, params, body } = request;
  const repository = repositoryOf(request, 'statuses', 'write');
  if (!isSha(params.sha) || !repository.git.resolve(params.sha))
    throw invalid(`No commit found for SHA: ${params.sha}`);
  const characters = [...(body.description ?? '')];
  if (characters.length > 140) throw invalid('description is too long (maximum is 140 characters)');
  if (characters.some((one) => one.length > 1)) throw invalid("description doesn't accept 4-byte Unicode");
  if (body.target_url && !/^https?:\/\//.test(body.target_url)) throw invalid('target_url must use http(s) scheme');
  const earlier = statusesOf(repository, params.sha).filter((one) => sameName(one.context, body.context ?? 'default'));
  if (earlier.length >= 1000) throw unprocessable('This SHA and context has reached the maximum number of statuses.');
  return created(shapes.status(state, addStatus(state, repository, params.sha, token.login, body)));
}

export function commitOf(request, scope = 'statuses') {
  const repository = repositoryOf(request, scope);
  return { repository, sha: found(repository.git.resolve(request.params.ref)) };
}

export const statuses = {
  'repos/create-commit-status': createStatus,

  'repos/list-commit-statuses-for-ref'(request) {
    const { repository, sha } = commitOf(request);
    return paged(request, statusesOf(repository, sha), (status) => shapes.status(request.state, status));
  },
};
