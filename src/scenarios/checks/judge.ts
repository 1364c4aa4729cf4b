import * as z from 'zod';
import { text } from '../../system/documents/fields.js';
import { type CheckKind, MAX_INSTRUCTION } from './check-kind.js';

export const judge: CheckKind<'judge'> = {
  schema: z
    .strictObject({
      type: z.literal('judge'),
      criterion: text.max(MAX_INSTRUCTION).describe('What must be true of the answer, in plain words.'),
    })
    .describe("The config's judge, a model, finds that the criterion is met."),
  expected: ({ criterion }) => `a model's verdict that this holds: ${criterion}`,
};
