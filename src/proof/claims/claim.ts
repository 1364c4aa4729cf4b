import type { CheckSet } from '../../domain/claim-outcome.js';
import type { Requirement } from '../../domain/requirement.js';
import type { Scenario } from '../../domain/scenario.js';
import { someOf } from '../../domain/text.js';
import type { ChangedCode } from '../code/changed-code.js';
import type { ProductCode } from '../code/product-code.js';
import type { Prober } from '../probes/prober.js';
import type { CheckTexts } from './check-texts.js';

/** What a check says, as far as its source could be found. */
export interface CheckText {
  text: string;
  /** Its identifiers. */
  names: Set<string>;
  /** Its strings and numbers. */
  literals: Set<string>;
  /** The names of what it calls. */
  calls: Set<string>;
  /** The strings of its whole file, among them the paths that it imports or starts. */
  fileLiterals: string[];
  /** It stands in a file of the product, as Rust's unit tests do. */
  isInline: boolean;
}

/** Tests or a scenario that pass on the head, with what they say. */
export interface Check extends CheckText {
  checks: CheckSet;
}

/** A check, and the requirement that it claims. */
export interface Claimed extends Check {
  requirement: Requirement;
  /** The other requirements that the same check claims. */
  others: Requirement[];
}

/** All that the probes of a change share. */
export interface ProbeContext {
  prober: Prober;
  changed: ChangedCode;
  product: ProductCode;
  /** All that the linked issues say. */
  issueText: string;
  texts: CheckTexts;
  /** The base's scenarios that pass and claim nothing. */
  older: readonly Scenario[];
}

/** What probes showed of a claim. `unprobed`: none could be made. */
export type ProbeResult =
  { kind: 'proven'; detail: string } | { kind: 'weak'; detail: string; fix: string } | { kind: 'unprobed' };

export const UNPROBED: ProbeResult = { kind: 'unprobed' };

export function provenBy(when: string): ProbeResult {
  return { kind: 'proven', detail: `fails when ${when}` };
}

export function weak(detail: string, fix: string): ProbeResult {
  return { kind: 'weak', detail, fix };
}

/** Such as "`total` and `shipping`". */
export function quotedNames(names: readonly string[]): string {
  return someOf([...new Set(names)].map((name) => `\`${name || 'its handler'}\``));
}

export function asBefore(names: readonly string[]): string {
  return `${quotedNames(names)} ${new Set(names).size > 1 ? 'are as they were' : 'is as it was'} before`;
}
