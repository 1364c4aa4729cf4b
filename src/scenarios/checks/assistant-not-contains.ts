import * as z from 'zod';
import { pythonRepr } from '../matching/python-repr.js';
import { textFor } from '../matching/reply-texts.js';
import { describeOptions, findAll, inContext, quoteAll } from '../matching/text.js';
import { type CheckKind, textValues } from './check-kind.js';

export const assistantNotContains: CheckKind<'assistant_not_contains'> = {
  schema: z
    .strictObject({ type: z.literal('assistant_not_contains'), ...textValues })
    .describe('No value is in the reply.'),
  expected: (check) => `the reply does not contain ${quoteAll(check.values, ' or ')}${describeOptions(check)}`,
  evaluate(check, reply) {
    const { present, matches } = findAll(reply, check.values, check);
    if (present.length === 0) return { passed: true, detail: 'forbidden substrings absent' };
    return {
      passed: false,
      detail: `forbidden substrings present: ${pythonRepr(present)}`,
      hint: `found in ${matches.map((match) => inContext(textFor(match.text, reply, check), match)).join(' and ')}`,
      cause: `the reply says ${JSON.stringify(present[0])}`,
      matches,
    };
  },
};
