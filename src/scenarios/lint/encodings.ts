import type { Scenario } from '../../domain/scenario.js';
import { excerpt } from '../../domain/text.js';
import type { LintFinding } from './finding.js';
import { textsOfChecks, textsOfTurn } from './texts.js';

/** What the bytes 0x80 to 0xBF, which continue a UTF-8 character, look like when they are read as Windows-1252. */
const TAIL = '[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
const GARBLED = new RegExp(
  [
    '\\ufffd',
    // Other capitals do stand before such marks in real text, as in «ÉTÉ».
    `[ÂÃÐÑ]${TAIL}(?<!Ã[”’»…])`,
    `[ÄÅ]${TAIL}(?=\\p{Ll})`,
    `(?:[ÎÏ×ØÙ]${TAIL}){2}`,
    `(?:â[€‚„†œ\\u0080]|ï»)${TAIL}`,
    `(?:[à-í]${TAIL}{2}){2}`,
    'ðŸ',
    // What a code page leaves of letters that it does not have.
    '^\\?{2,}(?: \\?+)+[.!]?$',
  ].join('|'),
  'u',
);

/** Text that went through the wrong encoding before it was saved. */
export function encodingFindings({ description, turns, checks, bindings, file, line }: Scenario): LintFinding[] {
  const own = [description, JSON.stringify(bindings)].map((text) => ({ text, line }));
  return [...own, ...turns.flatMap(textsOfTurn), ...textsOfChecks(checks)]
    .filter(({ text }) => GARBLED.test(text))
    .map((place) => ({
      rule: 'garbled-text',
      severity: 'error',
      file,
      line: place.line,
      message: `"${excerpt(place.text, 80)}" looks garbled by a wrong encoding`,
      fix: 'Copy the text again from its source, and save the file as UTF-8.',
    }));
}
