import * as z from 'zod';
import type { ToolCall } from '../../domain/agent.js';
import type { CheckOf, ExpectedCall } from '../../domain/scenario.js';
import { count } from '../../domain/text.js';
import { listOf } from '../../system/documents/fields.js';
import { reject } from '../../system/documents/validate.js';
import { callMatches, describeCall, explainMissingCall, explainUnwantedCalls } from '../matching/calls.js';
import { matcherFaults } from '../matching/matcher-faults.js';
import { pairInAnyOrder, pairInOrder } from '../matching/pairing.js';
import { type CheckKind, type CheckOutcome, expectedCall, toolNames } from './check-kind.js';

const schema = z
  .strictObject({
    type: z.literal('tool_calls'),
    calls: listOf(z.strictObject(expectedCall)).describe('The expected calls. Each needs a call of its own.'),
    among: toolNames.optional().describe('Look at these tools only.'),
    ordered: z.boolean().optional().describe('The calls must come in this order. Default: false.'),
    extra_calls: z.enum(['allow', 'forbid']).optional().describe('Whether there may be others. Default: allow.'),
    ignore_failed: z.boolean().optional().describe('Leave out calls that have an error. Default: false.'),
  })
  .describe('The calls pair one to one with the expected ones.')
  .superRefine(({ calls, among, extra_calls }, context) => {
    if (calls.length === 0 && extra_calls !== 'forbid') {
      reject(context, 'is empty, so the check cannot fail', 'List a call, or add "extra_calls: forbid".', ['calls']);
    }
    const hidden = calls.find(({ tool }) => among && !among.includes(tool));
    if (hidden) reject(context, `leaves out the expected tool ${hidden.tool}`, 'Add it there.', ['among']);
  });

export const toolCalls: CheckKind<'tool_calls'> = {
  schema,
  readsCalls: true,
  limitedTools: ({ among = [], extra_calls }) => (extra_calls === 'forbid' ? among : []),
  expected({ calls, among, ordered, extra_calls }) {
    const scope = among ? ` to ${among.join(' or ')}` : '';
    if (calls.length === 0) return `no call${scope}`;
    const others = extra_calls === 'forbid' ? `, and no other call${scope}` : '';
    return `${calls.length === 1 ? 'a call' : 'calls'} to ${listCalls(calls, ordered ? ', then ' : ', ')}${others}`;
  },
  evaluate(check, observed) {
    const calls = observed.calls.filter((call) => isLookedAt(check, call));
    const pairing = pairInAnyOrder(check.calls, calls, callMatches);
    const missing = check.calls.filter((_, index) => pairing[index] === undefined);
    const paired = new Set(pairing);
    const extra = calls.filter((_, index) => !paired.has(index));
    if (missing[0]) {
      const explanation = explainUnpaired(missing[0], calls, extra, observed.calls);
      return { passed: false, detail: `missing calls: ${listCalls(missing, ', ')}`, ...explanation };
    }
    if (check.extra_calls === 'forbid' && extra.length > 0) {
      return { passed: false, detail: `unexpected calls: ${namesOf(extra)}`, ...explainUnwantedCalls(extra) };
    }
    return (
      (check.ordered && wrongOrder(check.calls, calls)) || {
        passed: true,
        detail: `matched ${count(pairing.length, 'call')}`,
      }
    );
  },
  async prepare({ calls }) {
    const faults = calls.map((call, index) => matcherFaults(call.arguments, ['calls', index, 'arguments']));
    return (await Promise.all(faults)).flat();
  },
  requiredTools: ({ calls }) => calls.map(({ tool }) => tool),
};

function isLookedAt({ among, ignore_failed }: CheckOf<'tool_calls'>, call: ToolCall): boolean {
  return (!among || among.includes(call.name)) && !(ignore_failed && call.error !== undefined);
}

function explainUnpaired(
  expected: ExpectedCall,
  lookedAt: readonly ToolCall[],
  unpaired: readonly ToolCall[],
  all: readonly ToolCall[],
): Pick<CheckOutcome, 'hint' | 'cause'> {
  const { tool } = expected;
  if (unpaired.some((call) => call.name === tool)) return explainMissingCall(expected, unpaired);
  const failed = all.find((call) => call.name === tool && !lookedAt.includes(call));
  if (failed) return { hint: `a ${tool} call failed and was left out: ${failed.error}`, cause: `${tool} fails` };
  if (!lookedAt.some((call) => call.name === tool)) return explainMissingCall(expected, all);
  return { hint: `each ${tool} call is taken by another expected call`, cause: `too few calls to ${tool}` };
}

function wrongOrder(expected: readonly ExpectedCall[], calls: readonly ToolCall[]): CheckOutcome | undefined {
  const position = pairInOrder(expected, calls, callMatches).indexOf(undefined);
  if (position < 0) return undefined;
  const fault = `${expected[position]?.tool} does not come after ${expected[position - 1]?.tool}`;
  return {
    passed: false,
    detail: `calls out of order: ${fault}`,
    hint: `the order was ${namesOf(calls)}`,
    cause: fault,
  };
}

function listCalls(calls: readonly ExpectedCall[], separator: string): string {
  return calls.map((call) => describeCall(call.tool, call.arguments)).join(separator);
}

function namesOf(calls: readonly ToolCall[]): string {
  return calls.map((call) => call.name).join(', ');
}
