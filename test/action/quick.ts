import { openPull as open } from '../support/pull.js';
import { CONFIG, SHOP as PROBED } from '../support/shop.js';

/** The shop without probes, which are most of a run's time and have no part in how a host or a runner behaves. */
export const SHOP = { ...PROBED, 'greenproof.yml': `${CONFIG}proof: false\n` };

export const openPull = (change, options) => open(change, { base: SHOP, ...options });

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
  open(change, { base: BARE, ...options, pull: { body: '', ...options.pull } });
