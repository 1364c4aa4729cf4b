import * as z from 'zod';
import { pythonRepr } from '../matching/python-repr.js';
import { describeOptions, findAll, nearestText, quoteAll } from '../matching/text.js';
import { blankValue, type CheckKind, textValues } from './check-kind.js';

export const assistantContainsAny: CheckKind<'assistant_contains_any'> = {
  schema: z
    .strictObject({ type: z.literal('assistant_contains_any'), ...textValues })
    .describe('At least one value is in the reply.'),
  expected: (check) => `the reply contains ${quoteAll(check.values, ' or ')}${describeOptions(check)}`,
  evaluate(check, reply) {
    const { present, matches } = findAll(reply, check.values, check);
    if (present.length > 0) return { passed: true, detail: `present: ${pythonRepr(present)}`, matches };
    return {
      passed: false,
      detail: `none present: ${pythonRepr(check.values)}`,
      hint: nearestText(reply.text, check.values, check),
      cause: `the reply lacks ${quoteAll(check.values, ' or ')}`,
    };
  },
  cannotFail: blankValue,
};
