import { Document, isNode, visit } from 'yaml';
import { excerpt, unicodeEscape } from '../../domain/text.js';
import type { Draft } from './draft.js';

const ADVICE = ' A draft: its checks ask for what was recorded. Where the agent was wrong, write what it should do.';
const ADVICE_ON_FIXED = " What a simulated user said, as fixed turns. The checks are its scenario's own.";
const PLAIN = /^[a-z_$][\w$]*$/i;
/** Control characters, and what a CI runner would take for a command in a log. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Bidi_Control}\u2028\u2029\ufeff]|(?<=#)#(?=\[)/gu;

/** The drafts as one scenario file, with each recorded reply in a comment above its checks. */
export function draftsAsYaml(
  drafts: readonly Draft[],
  replies: readonly (readonly string[])[],
  areFixed = false,
): string {
  return scenariosAsYaml(drafts, replies, areFixed ? ADVICE_ON_FIXED : ADVICE);
}

/** The same for any scenarios. `heading` is a comment at the top. */
export function scenariosAsYaml(
  drafts: readonly Partial<Draft>[],
  replies: readonly (readonly string[])[],
  heading?: string,
): string {
  const isOne = drafts.length === 1;
  const document = new Document(isOne ? drafts[0] : drafts, { aliasDuplicateObjects: false });
  document.commentBefore = heading ?? null;
  visit(document, {
    Scalar(_key, scalar) {
      if (typeof scalar.value === 'string' && !PLAIN.test(scalar.value)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  for (const [draft, texts] of replies.entries()) {
    for (const [turn, reply] of texts.entries()) {
      const path = [...(isOne ? [] : [draft]), 'turns', turn];
      const [own, checks] = [document.getIn(path), document.getIn([...path, 'checks'])];
      const comment = ` Recorded reply: ${excerpt(reply, 300) || '(none)'}`;
      if (isNode(checks)) checks.commentBefore = comment;
      else if (isNode(own)) own.comment = comment;
    }
  }
  // Such characters stand only in comments and in double quotes, where the escape keeps their value.
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).replace(UNPRINTABLE, unicodeEscape);
}
