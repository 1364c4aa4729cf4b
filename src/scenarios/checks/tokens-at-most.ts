import * as z from 'zod';
import type { CheckKind } from './check-kind.js';

export const tokensAtMost: CheckKind<'tokens_at_most'> = {
  schema: z
    .strictObject({ type: z.literal('tokens_at_most'), max: z.int().min(0).describe('Input and output together.') })
    .describe('The agent used at most so many tokens.'),
  expected: ({ max }) => `at most ${max} tokens`,
  evaluate({ max }, { tokens, advice }) {
    if (tokens === undefined) {
      const detail = 'the agent did not report its token usage';
      const hint = advice?.usage ?? 'return it from the adapter, as { reply, usage: { total_tokens } }';
      return { passed: false, detail, hint, cause: detail, unscored: true };
    }
    const detail = `tokens=${tokens}, max=${max}`;
    return tokens <= max
      ? { passed: true, detail }
      : { passed: false, detail, cause: 'the agent uses too many tokens' };
  },
};
