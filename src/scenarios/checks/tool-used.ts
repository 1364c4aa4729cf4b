import * as z from 'zod';
import { explainMissingTool } from '../matching/calls.js';
import { pythonRepr } from '../matching/python-repr.js';
import { type CheckKind, toolNames } from './check-kind.js';

export const toolUsed: CheckKind<'tool_used'> = {
  schema: z
    .strictObject({ type: z.literal('tool_used'), values: toolNames.describe("The tools' names.") })
    .describe('Every named tool was called.'),
  readsCalls: true,
  expected: ({ values }) => `a call to ${values.join(' and to ')}`,
  evaluate({ values }, { calls }) {
    const missing = values.filter((tool) => !calls.some((call) => call.name === tool));
    if (missing[0] === undefined) return { passed: true, detail: 'required tools used' };
    return { passed: false, detail: `missing tools: ${pythonRepr(missing)}`, ...explainMissingTool(missing[0], calls) };
  },
  requiredTools: ({ values }) => values,
};
