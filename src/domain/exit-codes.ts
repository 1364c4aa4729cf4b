import type { Outcome, Verdict } from './verdict.js';

/** A definite failure outranks BLOCKED. `UNCONFIRMED` is `run`'s success. */
export const EXIT = { PASS: 0, FAIL: 1, BLOCKED: 2, UNCONFIRMED: 3 } as const;

/** What a verdict means for its job and its status. A gate that only advises lets them pass. */
export function jobOutcome({ verdict, mode }: Pick<Verdict, 'verdict' | 'mode'>): Outcome {
  return mode === 'advise' ? 'PASS' : verdict;
}
