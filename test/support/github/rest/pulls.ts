import { pullOf, repositoryOf } from '../forge/access.js';
import { linesOf, patchOf } from '../forge/diff.js';
import { pullsOf } from '../forge/records.js';
import { ok, Refusal } from '../forge/replies.js';
import * as shapes from '../shapes.js';
import { paged } from './limits.js';

export const filesOf = (pull) => pull.repository.git.files(pull.baseSha, pull.headSha);
export const commitsOf = (pull) => pull.repository.git.commits(pull.baseSha, pull.headSha);
export const diffOf = (pull) => `${pull.repository.git.diff(pull.baseSha, pull.headSha)}\n`;
export const inState = (pull, state = 'open') => state === 'all' || (state === 'open') === (pull.state === 'open');

export function fileShape(pull, file) {
  const patch = patchOf(pull, file);
  const lines = linesOf(patch);
  const [additions, deletions] = ['LEFT', 'RIGHT'].map((side) => lines.filter((line) => !(side in line)).length);
  const names = { filename: file.path, previous_filename: file.previous };
  return { ...names, status: file.status, additions, deletions, changes: additions + deletions, patch };
}

function wholeDiff(pull) {
  const diff = diffOf(pull);
  if (filesOf(pull).length <= 300 && diff.split('\n').length <= 20_000) return ok(diff);
  throw new Refusal(406, 'The diff is too large', { errors: [{ field: 'diff', code: 'too_large' }] });
}

export const pulls = {
  'pulls/get'(request) {
    const pull = pullOf(request);
    return /\.diff\b/.test(request.headers.accept) ? wholeDiff(pull) : ok(shapes.pull(request.state, pull));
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

  // A fork's commits are associated in the fork alone: asking the base repository gives an empty list.
  'repos/list-pull-requests-associated-with-commit'(request) {
    const { state, params } = request;
    const repository = repositoryOf(request, 'pull-requests');
    const holds = (pull) =>
      pull.headSha === params.commit_sha || commitsOf(pull).some((c) => c.sha === params.commit_sha);
    const matching = pullsOf(state.home)
      .filter((pull) => (pull.state === 'open' ? pull.headRepository : pull.repository) === repository)
      .filter((pull) => pull.state !== 'closed' && holds(pull));
    return paged(request, matching, (pull) => shapes.listedPull(state, pull));
  },

  'pulls/list-commits': (request) => paged(request, commitsOf(pullOf(request)).slice(0, 250), shapes.commit),

  'pulls/list-files'(request) {
    const pull = pullOf(request);
    return paged(request, filesOf(pull).slice(0, 3000), (file) => fileShape(pull, file));
  },
};
