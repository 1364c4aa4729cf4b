import { openPull } from '../support/pull.js';

/** A project with no agent, which passes once it has the file `done`. */
export const BARE = {
  'greenproof.yml': {
    verify: [{ run: 'git ls-files --error-unmatch done' }],
    baseline: false,
    gate: { require_issue: false },
  },
};
export const DONE = { done: '' };

/** A pull request on that project. It links no issue, unless `pull.body` does. */
export const openBarePull = (change, options = {}) =>
  openPull(change, { base: BARE, ...options, pull: { body: '', ...options.pull } });
