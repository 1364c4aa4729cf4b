import { pullOf, repositoryOf } from '../forge/access.js';
import { pullsOf } from '../forge/records.js';
import { notModelled, ok } from '../forge/replies.js';
import * as shapes from '../shapes.js';
import { paged } from './limits.js';

export const inState = (pull, state = 'open') => state === 'all' || (state === 'open') === (pull.state === 'open');

export const pulls = {
  'pulls/get'(request) {
    if (/\.(?:diff|patch)\b/.test(request.headers.accept)) throw notModelled('a diff');
    return ok(shapes.pull(request.state, pullOf(request)));
  },

  'pulls/list'(request) {
    const { state, head, base, direction } = request.query;
    const matching = pullsOf(repositoryOf(request, 'pull-requests'))
      .filter((pull) => inState(pull, state) && (!base || pull.base === base))
      // Without its `owner:` the filter is ignored.
      .filter((pull) => !head?.includes(':') || head === `${pull.headRepository.owner}:${pull.head}`);
    if (direction !== 'asc') matching.reverse();
    return paged(request, matching, (pull) => shapes.listedPull(request.state, pull));
  },
};
