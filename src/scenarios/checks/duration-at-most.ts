import * as z from 'zod';
import { duration } from '../../system/documents/fields.js';
import type { CheckKind } from './check-kind.js';

export const durationAtMost: CheckKind<'duration_at_most'> = {
  schema: z
    .strictObject({
      type: z.literal('duration_at_most'),
      max: duration('ms').describe('Such as 2s or 500ms. A bare number is milliseconds.'),
    })
    .describe('The agent answered within this time.'),
  expected: ({ max }) => `an answer within ${max} ms`,
  evaluate({ max }, { duration_ms }) {
    const detail = `duration=${duration_ms}ms, max=${max}ms`;
    return duration_ms <= max ? { passed: true, detail } : { passed: false, detail, cause: 'the agent is too slow' };
  },
};
