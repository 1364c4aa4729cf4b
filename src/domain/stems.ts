// How texts are compared by their words: a requirement with a test's name, a claim or an edit. The rules are English.
// In another language, words still match where they start alike.

const STEM_LENGTH = 6;
const FILLER = new Set(
  `a about agent also an and any are as asked at be been but by can correctly do does each every for from has have how if in
  into is it its may must now of on or properly shall should so than that the their them then there these they this to user
  was were what when where which while will with`.split(/\s+/),
);
const NEGATION = /n['’]t\b|\b(?:no|not|never|none|nothing|cannot|without)\b/i;

/** The distinct words of a text that carry meaning, without their endings. An identifier counts as its parts. */
export function stemsOf(text: string): string[] {
  const words =
    wordsApart(text)
      .toLowerCase()
      .match(/\p{L}{2,}|\d+(?:\.\d+)*/gu) ?? [];
  return [...new Set(words.filter((word) => !FILLER.has(word) && !NEGATION.test(word)).map(stemOf))];
}

/** The stems of a text that are none of these words. */
export function stemsBeyond(text: string, words: string): string[] {
  const known = new Set(stemsOf(words));
  return stemsOf(text).filter((stem) => !known.has(stem));
}

/** The share of the wanted stems that are among the found ones. */
export function shareFound(wanted: readonly string[], found: readonly string[]): number {
  const present = new Set(found);
  return wanted.length === 0 ? 0 : wanted.filter((stem) => present.has(stem)).length / wanted.length;
}

export function isNumber(stem: string): boolean {
  return /^\d/.test(stem);
}

export function isNegated(text: string): boolean {
  return NEGATION.test(wordsApart(text));
}

function wordsApart(text: string): string {
  return text.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ').replaceAll('_', ' ');
}

function stemOf(word: string): string {
  if (isNumber(word)) return word;
  return word
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=...)(?:ing|ion|ed|ly)$/, '')
    .replace(/(?<=..)e$/, '')
    .replace(/(?<=..)(.)\1$/, '$1')
    .slice(0, STEM_LENGTH);
}
