import type { Usage } from '../../domain/agent.js';
import { isObject } from '../../domain/json.js';

/** Token counts under any vendor's names; undefined where the total is not known. */
export function usageOf(value: unknown): Usage | undefined {
  if (!isObject(value)) return undefined;
  const first = (...keys: string[]): number | undefined => keys.map((key) => value[key]).find(isCount);
  const input = first('input_tokens', 'inputTokens', 'prompt_tokens', 'promptTokens');
  const output = first('output_tokens', 'outputTokens', 'completion_tokens', 'completionTokens');
  const total = first('total_tokens', 'totalTokens');
  if (total !== undefined) return { input_tokens: input, output_tokens: output, total_tokens: total };
  if (input === undefined || output === undefined) return undefined;
  // Anthropic counts the cached part of the input apart.
  const read = input + (first('cache_read_input_tokens') ?? 0) + (first('cache_creation_input_tokens') ?? 0);
  return { input_tokens: read, output_tokens: output, total_tokens: read + output };
}

/** The sum over a turn's model calls. Unknown if any is, since a part would pass for the whole. */
export function totalUsage(steps: readonly unknown[]): Usage | undefined {
  const known = steps.map(usageOf).filter((usage) => usage !== undefined);
  if (known.length === 0 || known.length < steps.length) return undefined;
  const sum = (key: keyof Usage): number => known.reduce((total, usage) => total + (usage[key] ?? 0), 0);
  return { input_tokens: sum('input_tokens'), output_tokens: sum('output_tokens'), total_tokens: sum('total_tokens') };
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isFinite(value) && value >= 0;
}
