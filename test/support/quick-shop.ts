import * as shop from './shop.js';

// The shop without probes, for tests that are not about proof. Probes are a good part of a run's time.

export * from './shop.js';

export const CONFIG = `${shop.CONFIG}proof: false\n`;
export const TESTS_CONFIG = `proof: false\n${shop.TESTS_CONFIG}`;
export const SHOP = { ...shop.SHOP, 'greenproof.yml': CONFIG };
export const LIBRARY = { ...shop.LIBRARY, 'greenproof.yml': TESTS_CONFIG };
