/** `SOAK=100 npm test` makes the random tests that much longer. Their seeds stay the same. */
export const SOAK = Number(process.env.SOAK ?? 1);

export const runs = (amount) => ({ seed: 11, numRuns: amount * SOAK });

/** The first `amount` of these slow variants of one rule, so that CI stays short. A soak takes all. */
export const some = (amount, rows) => (SOAK > 1 ? rows : rows.slice(0, amount));
