import * as z from 'zod';
import { explainUnwantedCalls } from '../matching/calls.js';
import { pythonRepr } from '../matching/python-repr.js';
import { type CheckKind, toolNames } from './check-kind.js';

export const toolNotUsed: CheckKind<'tool_not_used'> = {
  schema: z
    .strictObject({ type: z.literal('tool_not_used'), values: toolNames.describe("The tools' names.") })
    .describe('None of the named tools was called.'),
  readsCalls: true,
  expected: ({ values }) => `no call to ${values.join(' or ')}`,
  evaluate({ values }, { calls }) {
    const unwanted = calls.filter((call) => values.includes(call.name));
    if (unwanted.length === 0) return { passed: true, detail: 'forbidden tools not used' };
    const used = [...new Set(unwanted.map((call) => call.name))];
    return { passed: false, detail: `forbidden tools used: ${pythonRepr(used)}`, ...explainUnwantedCalls(unwanted) };
  },
  limitedTools: ({ values }) => values,
};
