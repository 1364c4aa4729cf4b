import * as z from 'zod';
import type { TextMatch } from '../../domain/result.js';
import type { CheckOf } from '../../domain/scenario.js';
import { truncate } from '../../domain/text.js';
import { compilePattern, patternFault } from '../matching/patterns.js';
import { textFor } from '../matching/reply-texts.js';
import { asWritten, describeOptions, foldTypography, isWholeWord, UNSPACED_SCRIPTS } from '../matching/text.js';
import { type CheckKind, textOptions } from './check-kind.js';

const UNSPACED_LETTER = `[${UNSPACED_SCRIPTS.map((script) => `\\p{${script}}`).join('')}]`;
// A point or a comma beside a digit is part of a number, and so no edge of a word.
const WORD_BEFORE = String.raw`(?:^|(?:^|\D)[.,]|[^\pL\pN\pM_.,]|${UNSPACED_LETTER})`;
const WORD_AFTER = String.raw`(?:$|[.,](?:$|\D)|[^\pL\pN\pM_.,]|${UNSPACED_LETTER})`;
const UNLIKE_REPLIES = ['', 'a', '\n', '7 ?', 'Two lines,\nof Text.'];

export const assistantMatches: CheckKind<'assistant_matches'> = {
  schema: z
    .strictObject({
      type: z.literal('assistant_matches'),
      pattern: z.string().min(1).describe('A regular expression in RE2 syntax.'),
      ...textOptions,
    })
    .describe('The pattern matches somewhere in the reply.'),
  expected: (check) => `the reply matches /${check.pattern}/${describeOptions(check)}`,
  evaluate(check, reply) {
    const text = textFor(check.pattern, reply, check);
    const match = find(check, text);
    if (match) return { passed: true, detail: `matched /${check.pattern}/`, matches: [match] };
    const inOtherCase = find({ ...check, ignore_case: true }, text);
    return {
      passed: false,
      detail: `no match for /${check.pattern}/`,
      hint: inOtherCase && `only the case differs in ${JSON.stringify(inOtherCase.text)}`,
      cause: `the reply does not match /${check.pattern}/`,
    };
  },
  async prepare(check) {
    const fault = (await patternFault(check.pattern)) ?? (await patternFault(sourceOf(check)));
    return fault ? [{ path: ['pattern'], ...fault }] : [];
  },
  cannotFail: (check) =>
    UNLIKE_REPLIES.every((text) => find(check, text)) ? 'its pattern matches any reply' : undefined,
};

/** RE2 has no lookaround, so the edges of a word are matched too, and the first group is the match itself. */
function sourceOf({ pattern, whole_word }: CheckOf<'assistant_matches'>): string {
  return whole_word ? `${WORD_BEFORE}(${pattern})${WORD_AFTER}` : pattern;
}

/** The text as it stands comes first, since a pattern may name a typographic character by its code or its class. */
function find(check: CheckOf<'assistant_matches'>, text: string): TextMatch | undefined {
  const match = findExactly(check, text) ?? (check.exact ? undefined : findFolded(check, text));
  return match && { ...match, text: truncate(match.text, 200) };
}

function findFolded(check: CheckOf<'assistant_matches'>, text: string): TextMatch | undefined {
  const [pattern, folded] = [foldPattern(check.pattern.normalize()), foldTypography(text)];
  const match = pattern === check.pattern && folded === text ? undefined : findExactly({ ...check, pattern }, folded);
  return match && asWritten(text, match);
}

/** A class with a range, such as `[‘-‟]`, stays as it is, since other ends would make another range. */
function foldPattern(pattern: string): string {
  return pattern.replace(/\[(?:\\.|[^\]\\])*\]?|\\.|[^[\\]+/gs, (part) =>
    /^\[.+-.+\]/s.test(part) ? part : foldTypography(part),
  );
}

function findExactly(check: CheckOf<'assistant_matches'>, text: string): TextMatch | undefined {
  const firstMatch = (source: string, group: number): TextMatch | undefined => {
    const matcher = compilePattern(source, check.ignore_case).matcher(text);
    while (matcher.find()) {
      const match = { text: matcher.group(group) ?? '', at: matcher.start(group) };
      if (!check.whole_word || isWholeWord(text, match)) return match;
    }
    return undefined;
  };
  // A match that splits a word can hide a longer or an overlapping one that does not.
  return firstMatch(check.pattern, 0) ?? (check.whole_word ? firstMatch(sourceOf(check), 1) : undefined);
}
