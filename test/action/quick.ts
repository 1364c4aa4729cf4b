import { openPull as open } from '../support/pull.js';
import { CONFIG, SHOP as PROBED } from '../support/shop.js';

/** The shop without probes, which are most of a run's time and have no part in how a host or a runner behaves. */
export const SHOP = { ...PROBED, 'greenproof.yml': `${CONFIG}proof: false\n` };

export const openPull = (change, options) => open(change, { base: SHOP, ...options });
