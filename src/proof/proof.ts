import type { Baseline } from '../checkouts/baseline.js';
import type { Proof } from '../domain/verdict.js';

export const NO_BASELINE: Proof = { kind: 'tested', detail: 'the baseline is switched off' };
export const FIRST_ADOPTION: Proof = { kind: 'tested', detail: 'the base has no config yet' };

export function unchanged({ lacksOwnDependencies }: Baseline): Proof {
  const remedy = lacksOwnDependencies
    ? "; the base ran with this change's dependencies, which baseline.setup would avoid"
    : '';
  return { kind: 'unchanged', detail: `passes without this change too${remedy}` };
}
