/** Letters of the scripts that put spaces between words and no particles after them. */
const SPACED = '[\\p{Script=Latin}\\p{Script=Cyrillic}]';

/** Like `\b`, which knows only ASCII. Any place next to Chinese, Japanese or Korean counts as an edge. */
const EDGE = `(?:(?<!${SPACED})|(?!${SPACED}))`;

/** Finds any of the alternatives as whole words. Each argument is a piece of a pattern, usually one language's. */
export function anywhere(...alternatives: string[]): RegExp {
  return new RegExp(`${EDGE}(?:${alternatives.join('|')})${EDGE}`, 'iu');
}

/** Finds any of the alternatives as the first words. */
export function atStart(...alternatives: string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join('|')})${EDGE}`, 'iu');
}

/** Matches when one of the alternatives is the whole text, closing punctuation aside. */
export function whole(...alternatives: string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join('|')})[ .…。!！:：]{0,6}$`, 'iu');
}

/** For a long pattern that is written in lower case. V8 takes twice as long to compile one that ignores case. */
export function inLowerCase({ source }: RegExp): Pick<RegExp, 'test'> {
  const pattern = new RegExp(source, 'u');
  return { test: (text) => pattern.test(text.toLowerCase()) };
}

/** The share of a text's letters that remain once the words are taken out. */
export function shareBeyond(text: string, words: RegExp): number {
  const letters = (part: string): number => part.replace(/\P{L}+/gu, '').length;
  return letters(text.replace(new RegExp(words, 'giu'), '')) / Math.max(letters(text), 1);
}
