/** The usual constants of BM25: how soon a repeated word stops counting, and how much a long text is held back. */
const SATURATION = 1.2;
const LENGTH_WEIGHT = 0.75;

/** The BM25 score of each text for the wanted words. A text is a list of words. */
export function scoresOf(wanted: readonly string[], texts: readonly (readonly string[])[]): number[] {
  const average = texts.reduce((sum, { length }) => sum + length, 0) / Math.max(1, texts.length);
  const rarities = wanted.map((word) => {
    const holders = texts.filter((text) => text.includes(word)).length;
    return Math.log(1 + (texts.length - holders + 0.5) / (holders + 0.5));
  });
  return texts.map((text) => {
    const damping = SATURATION * (1 - LENGTH_WEIGHT + (LENGTH_WEIGHT * text.length) / Math.max(1, average));
    return wanted.reduce((sum, word, index) => {
      const times = text.filter((one) => one === word).length;
      return sum + ((rarities[index] ?? 0) * times * (SATURATION + 1)) / (times + damping);
    }, 0);
  });
}
