import type { ToolCall } from '../../domain/agent.js';
import { formatPath } from '../../domain/json.js';
import type { ExpectedCall } from '../../domain/scenario.js';
import { likelyMeant } from '../../system/nearest.js';
import { describeMismatch, type Mismatch, mismatchesOf, showValue } from './values.js';

export function callMatches(expected: ExpectedCall, call: ToolCall): boolean {
  return call.name === expected.tool && argumentMismatches(expected, call).length === 0;
}

function argumentMismatches(expected: ExpectedCall, call: ToolCall): Mismatch[] {
  const wanted = expected.arguments ?? {};
  return Object.keys(wanted).length === 0 ? [] : mismatchesOf(wanted, call.arguments);
}

/** `refund({"amount":50})`, or the bare name where any arguments will do. */
export function describeCall(tool: string, values: unknown): string {
  const shown = values === undefined ? '{}' : showValue(values, 400);
  return shown === '{}' ? tool : `${tool}(${shown})`;
}

/** Why none of `calls` is the expected one: the nearest call and how it differs, and the cause to group by. */
export function explainMissingCall(
  expected: ExpectedCall,
  calls: readonly ToolCall[],
): { hint: string; cause: string } {
  const [nearest] = calls
    .filter((call) => call.name === expected.tool)
    .map((call) => ({ call, mismatches: argumentMismatches(expected, call) }))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  if (!nearest) return explainMissingTool(expected.tool, calls);
  if (nearest.call.arguments_error !== undefined) {
    const hint = `${expected.tool} was called with arguments that do not parse: ${nearest.call.arguments_error}`;
    return { hint, cause: `${expected.tool} gets unreadable arguments` };
  }
  const differences = nearest.mismatches.slice(0, 5).map(describeMismatch).join('; ');
  const argument = formatPath(nearest.mismatches[0]?.path.slice(0, 1) ?? []) || 'value';
  return {
    hint: `the nearest ${expected.tool} call differs at ${differences}`,
    cause: `${expected.tool} gets a wrong ${argument}`,
  };
}

/** A call that is wrong as a whole is farther off than any that is wrong in parts. */
function distanceOf({ mismatches }: { mismatches: Mismatch[] }): number {
  return mismatches[0]?.path.length === 0 ? Number.MAX_SAFE_INTEGER : mismatches.length;
}

export function explainMissingTool(tool: string, calls: readonly ToolCall[]): { hint: string; cause: string } {
  const called = [...new Set(calls.map((call) => call.name))];
  const similar = likelyMeant(tool, called);
  let hint = called.length > 0 ? `the agent called ${called.slice(0, 10).join(', ')}` : 'the agent called no tool';
  if (similar) hint = `the nearest call is to ${similar}`;
  return { hint, cause: `${tool} is not called` };
}

/** Names calls that should not have been made. */
export function explainUnwantedCalls(calls: readonly ToolCall[]): { hint: string; cause: string } {
  const shown = calls.slice(0, 3).map((call) => describeCall(call.name, call.arguments));
  const more = calls.length > shown.length ? ` and ${calls.length - shown.length} more` : '';
  return {
    hint: `the agent called ${shown.join(', ')}${more}`,
    cause: `${calls[0]?.name} is called when it should not be`,
  };
}
