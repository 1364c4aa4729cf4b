const TAG = '(?:think|thinking|thought|reasoning)';
const NAMES_TAG = new RegExp(String.raw`<(?:\\?/\??)?${TAG}`, 'i');
/** Some chat templates put the opening tag into the prompt, so that the reply has only the closing one. */
const WITHOUT_OPENING = new RegExp(`^</${TAG}>$`, 'im');
/** A code fence, or a block. A tag after a space or a quote is being talked about, and opens none. */
const FENCE_OR_BLOCK = new RegExp(
  String.raw`\x60{3}[\s\S]*?(?:\x60{3}|$)|(?<![ "'\x60])<(${TAG})>[\s\S]*?(</\1>\s*|$)`,
  'gi',
);

/** A reply without the blocks in which a model thinks before it answers. */
export function answerIn(reply: string): string {
  if (!NAMES_TAG.test(reply)) return reply;
  const closing = WITHOUT_OPENING.exec(reply);
  const isOpenedByPrompt = closing !== null && !NAMES_TAG.test(reply.slice(0, closing.index));
  const rest = reply.slice(isOpenedByPrompt ? closing.index + closing[0].length : 0).trimStart();
  // A reply that starts to think and never stops was cut off before its answer.
  return rest.replace(FENCE_OR_BLOCK, (found, tag, end, at) => (tag && (end || at === 0) ? '' : found));
}

/** Whether a value or a pattern is about the tags themselves, as in a check that no thinking reaches the user. */
export function namesThinkTag(text: string): boolean {
  return NAMES_TAG.test(text);
}
