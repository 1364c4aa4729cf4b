import type { Requirement } from '../domain/requirement.js';
import { topicOf } from '../domain/requirement-words.js';
import { isNegated, isNumber, shareFound, stemsBeyond, stemsOf } from '../domain/stems.js';

// When other words mean a requirement. A wrong answer makes a claim that nobody meant, so in doubt there is none.

/** How far the second best requirement has to stay behind the best. */
const MIN_LEAD = 0.2;
const PARAPHRASE = { minWords: 2, ofPhrase: 0.75, ofRequirement: 0.4 };
const NAME = { minWords: 3, ofName: 0.6, ofRequirement: 0.8, ofSubject: 0.5 };

/** The requirement that a claim's phrase clearly says in other words. */
export function paraphrased(phrase: string, requirements: readonly Requirement[]): Requirement | undefined {
  const words = stemsOf(phrase);
  const best = clearlyBest(requirements, ({ text }) => shareFound(words, stemsOf(text)));
  if (!best || words.length < PARAPHRASE.minWords) return undefined;
  const wanted = stemsOf(best.text);
  const isAlike =
    shareFound(words, wanted) >= PARAPHRASE.ofPhrase && shareFound(wanted, words) >= PARAPHRASE.ofRequirement;
  return isAlike && hasNumbers(wanted, words) && isNegated(phrase) === isNegated(best.text) ? best : undefined;
}

/** The requirement that a check's name says over again. The titles of its suites may supply some of the words. */
export function namedBy(name: string, suites: string, requirements: readonly Requirement[]): Requirement | undefined {
  const own = stemsBeyond(name, 'test');
  const all = [...own, ...stemsOf(suites)];
  const best = clearlyBest(requirements, (one) => shareFound(topicOf(one), all));
  if (!best) return undefined;
  const wanted = topicOf(best);
  const [ofRequirement, ofName] = [shareFound(wanted, all), shareFound(own, stemsOf(best.text))];
  // "Tests cover the empty cart" asks only for a subject, of which a name may say what it likes. A suite
  // holds tests of other things too, so the name has to supply its part.
  if (best.kind === 'tests') return ofRequirement === 1 && shareFound(wanted, own) >= NAME.ofSubject ? best : undefined;
  const isAlike =
    wanted.length < NAME.minWords
      ? wanted.length > 1 && ofRequirement === 1 && ofName === 1
      : ofRequirement >= NAME.ofRequirement && ofName >= NAME.ofName;
  const agrees = hasNumbers(all, wanted) && hasNumbers(wanted, own) && isNegated(name) === isNegated(best.text);
  // A word put in the place of another may turn the meaning round, as "hides" does for "shows".
  const isSwapped = ofRequirement < 1 && ofName < 1;
  return isAlike && agrees && !isSwapped ? best : undefined;
}

function clearlyBest(
  requirements: readonly Requirement[],
  scoreOf: (one: Requirement) => number,
): Requirement | undefined {
  const [best, second] = requirements.map((one) => ({ one, score: scoreOf(one) })).sort((a, b) => b.score - a.score);
  return best && best.score - (second?.score ?? 0) >= MIN_LEAD - Number.EPSILON ? best.one : undefined;
}

function hasNumbers(stems: readonly string[], wanted: readonly string[]): boolean {
  return wanted.filter(isNumber).every((number) => stems.includes(number));
}
