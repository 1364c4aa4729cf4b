import * as z from 'zod';
import { callMatches, describeCall, explainMissingCall } from '../matching/calls.js';
import { matcherFaults } from '../matching/matcher-faults.js';
import { pythonRepr } from '../matching/python-repr.js';
import { type CheckKind, expectedCall } from './check-kind.js';

export const toolCallMatches: CheckKind<'tool_call_matches'> = {
  schema: z
    .strictObject({ type: z.literal('tool_call_matches'), ...expectedCall })
    .describe('Some call of the tool has these arguments.'),
  readsCalls: true,
  expected: (check) => `a call to ${describeCall(check.tool, check.arguments)}`,
  evaluate(check, { calls }) {
    const wanted = `tool=${check.tool} args=${pythonRepr(check.arguments ?? {})}`;
    if (calls.some((call) => callMatches(check, call))) return { passed: true, detail: `matched ${wanted}` };
    return { passed: false, detail: `no tool call matched ${wanted}`, ...explainMissingCall(check, calls) };
  },
  prepare: (check) => matcherFaults(check.arguments, ['arguments']),
  requiredTools: ({ tool }) => [tool],
};
