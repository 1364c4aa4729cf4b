/** A definite failure outranks BLOCKED. `UNCONFIRMED` is `run`'s success. */
export const EXIT = { PASS: 0, FAIL: 1, BLOCKED: 2, UNCONFIRMED: 3 } as const;
