/** The share of a sentence's words that another must hold to say the same. */
const SAME_SHARE = 0.75;
/** Words are compared by their first letters, so that "export" and "exported" are one. */
const STEM_LENGTH = 5;
const FILLER = /^(?:an?|the|be|is|are|to|of|and|must|shall|should|will|does|do|we|it)$/;
const NEGATION = /^(?:not?|never|cannot|\p{L}+n['’]t)$/u;
/** A longer text is compared by its start. */
const MAX_LENGTH = 500;

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

/** Gives a test of whether a sentence says little more than one of these texts. */
export function restatesOneOf(texts: readonly string[]): (sentence: string) => boolean {
  let known: Set<string>[] | undefined;
  return (sentence) => {
    known ??= texts.map(stemsOf);
    const stems = [...stemsOf(sentence)];
    const isNegated = stems.includes('not');
    return known.some(
      (other) =>
        other.has('not') === isNegated && stems.filter((stem) => other.has(stem)).length >= SAME_SHARE * stems.length,
    );
  };
}

function stemsOf(text: string): Set<string> {
  const words = Array.from(segmenter.segment(text.slice(0, MAX_LENGTH).toLowerCase()))
    .filter(({ isWordLike, segment }) => isWordLike && !FILLER.test(segment))
    .map(({ segment }) => (NEGATION.test(segment) ? 'not' : segment.replace(/s$/, '').slice(0, STEM_LENGTH)));
  return new Set(words);
}
