import * as z from 'zod';
import { pythonRepr } from '../matching/python-repr.js';
import { describeOptions, findAll, nearestText, quoteAll } from '../matching/text.js';
import { blankValue, type CheckKind, textValues } from './check-kind.js';

export const assistantContainsAll: CheckKind<'assistant_contains_all'> = {
  schema: z
    .strictObject({ type: z.literal('assistant_contains_all'), ...textValues })
    .describe('Every value is in the reply.'),
  expected: (check) => `the reply contains ${quoteAll(check.values, ' and ')}${describeOptions(check)}`,
  evaluate(check, reply) {
    const { missing, matches } = findAll(reply, check.values, check);
    if (missing.length === 0) return { passed: true, detail: 'all substrings present', matches };
    return {
      passed: false,
      detail: `missing substrings: ${pythonRepr(missing)}`,
      hint: nearestText(reply.text, missing, check),
      cause: `the reply lacks ${JSON.stringify(missing[0])}`,
    };
  },
  cannotFail: (check) => (check.values.join('').trim() === '' ? blankValue(check) : undefined),
};
