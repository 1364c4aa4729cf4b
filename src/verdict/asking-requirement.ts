import type { Expectation } from '../domain/decision.js';
import { isNumber, shareFound, stemsBeyond, stemsOf } from '../domain/stems.js';
import type { JudgedRequirement } from '../domain/verdict.js';

/** The share of a requirement's words that a check must have for the two to be about one thing. */
const MIN_SHARE = 0.5;
const TEST_WORDS = 'test assert expect equal strict deep true false const let import def func self';

/** The requirement that seems to ask for a changed expectation. It is a hint for the person who decides, and settles nothing. */
export function askingRequirement(
  expectation: Expectation,
  requirements: readonly JudgedRequirement[],
): JudgedRequirement | undefined {
  const asking = requirements.filter(({ kind }) => kind === 'behaviour' || kind === 'edit');
  const [best] = asking
    .map((requirement) => ({ requirement, score: scoreOf(expectation, requirement) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score >= MIN_SHARE ? best.requirement : undefined;
}

function scoreOf({ check, before, after = '' }: Expectation, { text, evidence }: JudgedRequirement): number {
  const isClaimed = evidence.some(({ kind, ref }) => kind === 'proven' && check.endsWith(ref));
  const wanted = stemsOf(text);
  const differing = [
    ...stemsBeyond(after, `${before} ${TEST_WORDS}`),
    ...stemsBeyond(before, `${after} ${TEST_WORDS}`),
  ];
  const shared = shareFound(wanted, stemsBeyond(`${check} ${before} ${after}`, TEST_WORDS));
  const named = differing.filter((stem) => wanted.includes(stem));
  // A number alone may be in both by chance.
  const namesTheChange =
    named.some((stem) => !isNumber(stem)) || (named.length > 0 && shared * wanted.length > named.length);
  return Number(isClaimed) + (namesTheChange ? MIN_SHARE + shared : shared);
}
