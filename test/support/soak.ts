/** `SOAK=100 npm test` makes the random tests that much longer. Their seeds stay the same. */
export const SOAK = Number(process.env.SOAK ?? 1);

export const runs = (amount) => ({ seed: 11, numRuns: amount * SOAK });
