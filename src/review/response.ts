import * as z from 'zod';
import type { JsonObject } from '../domain/json.js';
import { SEVERITIES } from '../domain/review.js';
import { jsonSchemaOf, readAnswer } from '../models/answer-shape.js';

const STATUSES = ['covered', 'partial', 'missing', 'manual'] as const;
const DISPOSITIONS = ['accept', 'modify', 'defer', 'reject'] as const;

const text = z.string().nullish();
const word = <T extends readonly string[]>(options: T): z.ZodType<T[number]> =>
  z.string().trim().toLowerCase().pipe(z.enum(options));
const citation = { path: text, line: z.coerce.number().nullish().catch(null), quote: text };

const answerSchema = z.object({
  findings: z.array(
    z.object({
      severity: word(SEVERITIES),
      category: text,
      ...citation,
      issue: z.string().min(1),
      suggestion: text,
      // It is checked when it is run. A bad one, or an older reviewer's key of this name, must not void the answer.
      reproduction: z.unknown().optional(),
    }),
  ),
  score: z.number().min(0).max(100).nullish(),
  summary: text,
  requirements: z.array(z.object({ id: z.string(), status: word(STATUSES), ...citation })).nullish(),
  dispositions: z
    .array(
      z.object({ id: z.string(), disposition: word(DISPOSITIONS), reason: text, severity: word(SEVERITIES).nullish() }),
    )
    .nullish(),
});

export type ReviewResponse = z.output<typeof answerSchema>;
export type Citation = z.output<z.ZodObject<typeof citation>>;

const cited = { path: z.string(), line: z.number().nullable(), quote: z.string() };

/** What models are asked for. Strict structured output wants every key required, and no others allowed. */
export function responseJsonSchema(mayReproduce = false): JsonObject {
  const severity = z.enum(SEVERITIES);
  const attached = mayReproduce && {
    reproduction: z.strictObject({ path: z.string(), content: z.string() }).nullable(),
  };
  return jsonSchemaOf(
    z.strictObject({
      findings: z.array(
        z.strictObject({
          severity,
          category: z.string(),
          ...cited,
          issue: z.string(),
          suggestion: z.string(),
          ...attached,
        }),
      ),
      requirements: z.array(z.strictObject({ id: z.string(), status: z.enum(STATUSES), ...cited })),
      dispositions: z.array(
        z.strictObject({
          id: z.string(),
          disposition: z.enum(DISPOSITIONS),
          reason: z.string(),
          severity: severity.nullable(),
        }),
      ),
      summary: z.string(),
      score: z.number().nullable().describe('From 0 to 100.'),
    }),
  );
}

export function readResponse(value: unknown): ReviewResponse {
  return readAnswer(answerSchema, value);
}
