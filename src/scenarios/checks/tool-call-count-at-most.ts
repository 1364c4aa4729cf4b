import * as z from 'zod';
import { count } from '../../domain/text.js';
import { optional } from '../../system/documents/fields.js';
import { explainUnwantedCalls } from '../matching/calls.js';
import type { CheckKind } from './check-kind.js';

const amount = optional(
  z.union([z.int().min(0), z.string().regex(/^\d+$/, 'Make it a whole number').transform(Number)]),
);
const MORE_THAN_ANY_AGENT_MAKES = 10_000;

export const toolCallCountAtMost: CheckKind<'tool_call_count_at_most'> = {
  schema: z
    .strictObject({
      type: z.literal('tool_call_count_at_most'),
      tool: optional(z.string().trim()).describe('The tool to count. Default: all tools.'),
      max: amount.describe('The most calls allowed. Default: 0.'),
      value: amount.describe('Another name for max.'),
    })
    .describe('A tool, or all tools together, were called at most so often.')
    .transform(({ type, tool, max, value }) => ({ type, tool: tool || undefined, max: max ?? value ?? 0 })),
  readsCalls: true,
  expected: ({ tool = 'any tool', max }) => `${max === 0 ? 'no call' : `at most ${count(max, 'call')}`} to ${tool}`,
  evaluate({ tool, max }, { calls }) {
    const counted = calls.filter((call) => tool === undefined || call.name === tool);
    const detail = `count=${counted.length}, max=${max}`;
    if (counted.length <= max) return { passed: true, detail };
    const { hint, cause } = explainUnwantedCalls(counted);
    return { passed: false, detail, hint, cause: max === 0 ? cause : `too many calls to ${tool ?? 'tools'}` };
  },
  limitedTools: ({ tool }) => (tool === undefined ? [] : [tool]),
  cannotFail: ({ max }) => (max >= MORE_THAN_ANY_AGENT_MAKES ? `no turn makes ${max} calls` : undefined),
};
