import { Document, isNode, visit } from 'yaml';
import { excerpt, unicodeEscape } from '../../domain/text.js';
import type { Draft } from './draft.js';

const ADVICE = ' A draft: its checks ask for what was recorded. Where the agent was wrong, write what it should do.';
const PLAIN = /^[a-z_$][\w$]*$/i;
/** Control characters, and what a CI runner would take for a command in a log. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Bidi_Control}\u2028\u2029\ufeff]|(?<=#)#(?=\[)/gu;

/** The drafts as one scenario file, with each recorded reply in a comment above its checks. */
export function draftsAsYaml(drafts: readonly Draft[], replies: readonly (readonly string[])[]): string {
  const isOne = drafts.length === 1;
  const document = new Document(isOne ? drafts[0] : drafts, { aliasDuplicateObjects: false });
  document.commentBefore = ADVICE;
  visit(document, {
    Scalar(_key, scalar) {
      if (typeof scalar.value === 'string' && !PLAIN.test(scalar.value)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  for (const [draft, texts] of replies.entries()) {
    for (const [turn, reply] of texts.entries()) {
      const checks = document.getIn([...(isOne ? [] : [draft]), 'turns', turn, 'checks']);
      if (isNode(checks)) checks.commentBefore = ` Recorded reply: ${excerpt(reply, 300) || '(none)'}`;
    }
  }
  // Such characters stand only in comments and in double quotes, where the escape keeps their value.
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).replace(UNPRINTABLE, unicodeEscape);
}
