import type { TextMatch } from '../../domain/result.js';
import type { TextOptions } from '../../domain/scenario.js';
import { escapePattern, excerpt } from '../../domain/text.js';
import { nearestStretch } from '../../system/nearest.js';
import { type ReplyText, textFor } from './reply-texts.js';

const SINGLE_QUOTES = '‘’‚‛ʼ';
const DOUBLE_QUOTES = '“”„‟';
const NO_BREAK_SPACES = '\u00a0\u2007\u202f';
const TYPOGRAPHIC = new RegExp(`[${SINGLE_QUOTES}${DOUBLE_QUOTES}${NO_BREAK_SPACES}]`, 'g');
const WORD_END = /[\p{L}\p{N}\p{M}_]$/u;
const WORD_START = /^[\p{L}\p{N}\p{M}_]/u;
/** These put no spaces between words, so their letters say nothing about where a word ends. */
export const UNSPACED_SCRIPTS: readonly string[] = ['Han', 'Hiragana', 'Katakana', 'Thai'];
const UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS.map((script) => `\\p{sc=${script}}`).join('')}]`, 'gu');
const CONTEXT = 30;
/** The search for a near miss costs the product of the two lengths, so it reads only the start of a long reply. */
const NEAREST_BUDGET = 5_000_000;

/** Text with straight quotes and plain spaces for the typographic ones that models write. Positions stay as they are. */
export function foldTypography(text: string): string {
  return text.replace(TYPOGRAPHIC, (mark) =>
    SINGLE_QUOTES.includes(mark) ? "'" : DOUBLE_QUOTES.includes(mark) ? '"' : ' ',
  );
}

/** The first place where `value` stands in `text`, with any kind of quotes and spaces unless `exact` is set. */
export function findText(text: string, value: string, options: TextOptions): TextMatch | undefined {
  if (options.exact) return findExactly(text, value, options);
  const match = findExactly(foldTypography(text), foldTypography(value.normalize()), options);
  return match && asWritten(text, match);
}

/** A match in the folded text, with the characters of the text itself. */
export function asWritten(text: string, match: TextMatch): TextMatch {
  return { text: text.slice(match.at, match.at + match.text.length), at: match.at };
}

function findExactly(text: string, value: string, options: TextOptions): TextMatch | undefined {
  if (!options.ignore_case && !options.whole_word) {
    const at = text.indexOf(value);
    return at < 0 ? undefined : { text: value, at };
  }
  const literal = new RegExp(escapePattern(value), options.ignore_case ? 'giu' : 'gu');
  for (let found = literal.exec(text); found; found = literal.exec(text)) {
    const match = { text: found[0], at: found.index };
    if (!options.whole_word || isWholeWord(text, match)) return match;
    literal.lastIndex = found.index + ((text.codePointAt(found.index) ?? 0) > 0xffff ? 2 : 1);
  }
  return undefined;
}

/** Looks for each value, and tells those that are there from those that are not. */
export function findAll(
  reply: ReplyText,
  values: readonly string[],
  options: TextOptions,
): { present: string[]; missing: string[]; matches: TextMatch[] } {
  const found = values.map((value) => findText(textFor(value, reply, options), value, options));
  return {
    present: values.filter((_, index) => found[index]),
    missing: values.filter((_, index) => !found[index]),
    matches: found.filter((match) => match !== undefined),
  };
}

export function isWholeWord(text: string, match: TextMatch): boolean {
  return !splitsWord(text, match.at) && !splitsWord(text, match.at + match.text.length);
}

/** A number such as `10.5` or `10,000` is one word. */
function splitsWord(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - 2), at).replace(UNSPACED, ' ');
  const after = text.slice(at, at + 2).replace(UNSPACED, ' ');
  if (WORD_END.test(before) && WORD_START.test(after)) return true;
  return (/\d$/.test(before) && /^[.,]\d/.test(after)) || (/\d[.,]$/.test(before) && /^\d/.test(after));
}

/** A match in quotes, with the text around it. */
export function inContext(text: string, { at, text: matched }: TextMatch): string {
  const start = Math.max(0, at - CONTEXT);
  const end = at + matched.length + CONTEXT;
  return `"${start > 0 ? '...' : ''}${excerpt(text.slice(start, end), 200)}${end < text.length ? '...' : ''}"`;
}

/** Points at the text that comes nearest to one of the missing values, if any is near. */
export function nearestText(text: string, missing: readonly string[], options: TextOptions = {}): string | undefined {
  const hints = missing.slice(0, 5).flatMap((value) => {
    const searched = text.slice(0, NEAREST_BUDGET / value.length);
    const { start, end, edits } = nearestStretch(foldCase(foldTypography(value)), foldCase(foldTypography(searched)));
    if (edits > value.length * 0.4) return [];
    const match = { at: start, text: text.slice(start, end) };
    const shown = JSON.stringify(excerpt(match.text, 120));
    return [
      `nearest to ${JSON.stringify(value)} is ${shown}${differenceOf(value, match.text, options)}, in ${inContext(text, match)}`,
    ];
  });
  return hints.length > 0 ? hints.join('; ') : undefined;
}

function differenceOf(value: string, found: string, { exact, whole_word }: TextOptions): string {
  const [wanted, folded] = [foldTypography(value), foldTypography(found)];
  if (wanted !== folded) return foldCase(wanted) === foldCase(folded) ? ' (only the case differs)' : '';
  return exact && !(whole_word && value === found)
    ? ' (only a quote, a space or an accent is written otherwise)'
    : ' (not a whole word)';
}

/** Lower case at the same length, so that positions hold. One letter, the dotted I, would grow. */
function foldCase(text: string): string {
  return text.replaceAll('İ', 'I').toLowerCase();
}

/** The options in words, to follow what a check expects. */
export function describeOptions({ ignore_case, whole_word, exact }: TextOptions): string {
  return `${whole_word ? ', as whole words' : ''}${ignore_case ? ', in any case' : ''}${exact ? ', character for character' : ''}`;
}

export function quoteAll(values: readonly string[], separator: string): string {
  return values.map((value) => JSON.stringify(value)).join(separator);
}
