import type { TextOptions } from '../../domain/scenario.js';
import { answerIn, namesThinkTag } from './thinking.js';

/** The text of one reply or of several, in the forms that checks read. */
export interface ReplyText {
  /** All replies, without their think blocks, and with composed accents. */
  text: string;
  /** All replies with their think blocks, where one has any. */
  withThinking?: string;
  /** The same texts for `exact` checks, where composing the accents changed one. */
  asSent?: ReplyTexts;
}

export interface ReplyTexts extends ReplyText {
  /** The last reply, without its think blocks. */
  lastText: string;
}

export function replyTextsOf(replies: readonly string[]): ReplyTexts {
  const composed = replies.map((reply) => reply.normalize());
  const texts = textsOf(composed);
  if (composed.some((text, index) => text !== replies[index])) texts.asSent = textsOf(replies);
  return texts;
}

/** The text in which to look for a value or a pattern. */
export function textFor(wanted: string, reply: ReplyText, { exact }: TextOptions): string {
  const { text, withThinking } = (exact && reply.asSent) || reply;
  return withThinking !== undefined && namesThinkTag(wanted) ? withThinking : text;
}

function textsOf(replies: readonly string[]): ReplyTexts {
  const answers = replies.map(answerIn);
  return {
    text: answers.join('\n\n'),
    withThinking: answers.some((text, index) => text !== replies[index]) ? replies.join('\n\n') : undefined,
    lastText: answers.at(-1) ?? '',
  };
}
