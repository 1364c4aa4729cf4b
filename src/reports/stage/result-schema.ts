import * as z from 'zod';
import { PRIORITIES } from '../../domain/finding.js';
import { BOUNDARIES } from '../../domain/problem.js';
import { ERROR_STEPS, type ScenarioResult, type StageResult } from '../../domain/result.js';

const text = z.string();
const amount = z.number().min(0);
const object = z.record(text, z.unknown());
const cells = z.record(text, z.enum(['passed', 'failed', 'blocked']));

export const problemSchema = z.object({
  message: text,
  file: text.optional(),
  line: amount.optional(),
  fix: text.optional(),
  boundary: z.enum(BOUNDARIES).optional(),
});

const check = z.object({
  check_type: text,
  passed: z.boolean(),
  detail: text,
  matches: z.array(z.object({ text, at: amount })).optional(),
  expected: text.optional(),
  hint: text.optional(),
  cause: text.optional(),
  key: text.optional(),
  line: amount.optional(),
  scope: z.literal('conversation').optional(),
});

const trace = z.object({
  tool_name: text,
  arguments: z.unknown().default(null),
  correlation_id: text,
  duration_ms: z.number(),
  status: text.nullable(),
  user_safe_summary: text.nullable(),
  raw_result: z.unknown().default(null),
  error: text.optional(),
  arguments_error: text.optional(),
});

const turn = z.object({
  turn_id: text,
  user: text,
  assistant: text,
  tool_traces: z.array(trace),
  checks: z.array(check),
  passed: z.boolean(),
  duration_ms: amount,
  fault: z.enum(['exception', 'crash', 'timeout', 'protocol', 'network', 'blocked']).optional(),
  data: z.unknown().optional(),
  usage: z
    .object({ input_tokens: amount.optional(), output_tokens: amount.optional(), total_tokens: amount })
    .optional(),
});

const conversation = z.object({
  conversation_id: text,
  user_id: text,
  family: text,
  path: z.array(text),
  repeat: z.int().min(1),
  passed: z.boolean(),
  turns: z.array(turn),
  replayed_after: text.optional(),
});

const scenarioResult: z.ZodType<ScenarioResult> = z.object({
  scenario_id: text,
  description: text,
  destructive: z.boolean(),
  priority: z.enum(PRIORITIES),
  file: text,
  line: amount,
  started_at: amount,
  duration_ms: amount,
  passed: z.boolean(),
  status: z.enum(['accepted', 'partial', 'failed', 'blocked', 'needs_exact_capability']),
  missing_tools: z.array(text).optional(),
  repeats: z.object({ passed: amount, total: amount, required: amount, flaky: z.boolean(), pass_k: z.array(amount) }),
  matrix: z.object({
    families: z.array(text),
    turns: z.array(z.object({ turn: text, cells })),
    edges: z.array(z.object({ from: text, to: text, cells })),
  }),
  conversations: z.array(conversation).min(1),
});

/** A stage's result as another process stored it. */
export const stageResultSchema: z.ZodType<StageResult> = z.object({
  stage: z.enum(['repair', 'confirm']),
  results: z.array(scenarioResult),
  loaded: amount,
  selected: amount,
  skipped: z.array(text),
  agent: z
    .object({
      preflight: z.object({ status: text, summary: text, details: object }),
      runtime: z
        .looseObject({ provider: text.optional(), model: text.optional(), tools: z.array(text).optional() })
        .optional(),
      adapter: object,
      metadata: object.optional(),
    })
    .optional(),
  error: z
    .object({
      step: z.enum(ERROR_STEPS),
      problems: z.array(problemSchema).min(1),
    })
    .optional(),
});
