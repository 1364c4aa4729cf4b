import * as z from 'zod';
import { excerpt } from '../../domain/text.js';
import { pythonRepr } from '../matching/python-repr.js';
import { describeOptions, findAll, nearestText, quoteAll } from '../matching/text.js';
import { assistantContainsAll } from './assistant-contains-all.js';
import { type CheckKind, textValues } from './check-kind.js';

export const assistantFirstLineContains: CheckKind<'assistant_first_line_contains'> = {
  schema: z
    .strictObject({ type: z.literal('assistant_first_line_contains'), ...textValues })
    .describe('Every value is in the first line of the reply that is not blank.'),
  expected: (check) => `the first line contains ${quoteAll(check.values, ' and ')}${describeOptions(check)}`,
  evaluate(check, reply) {
    const { lastText } = (check.exact && reply.asSent) || reply;
    const [line = ''] = lastText.trimStart().split(/[\r\n]/, 1);
    const { missing, matches } = findAll({ text: line }, check.values, check);
    if (missing.length === 0) return { passed: true, detail: 'all substrings in the first line', matches };
    const { present: later } = findAll({ text: lastText }, missing, check);
    const hint =
      later.length > 0 ? `${quoteAll(later, ' and ')} comes only on a later line` : nearestText(line, missing, check);
    return {
      passed: false,
      detail: `missing from the first line: ${pythonRepr(missing)}`,
      hint: hint ?? `the first line is "${excerpt(line, 120)}"`,
      cause: `the first line lacks ${JSON.stringify(missing[0])}`,
    };
  },
  cannotFail: (check) => assistantContainsAll.cannotFail?.({ ...check, type: 'assistant_contains_all' }),
};
