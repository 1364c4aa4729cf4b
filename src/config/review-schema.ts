import * as z from 'zod';
import { PRIORITIES, RESIDUAL_KINDS } from '../domain/finding.js';
import { PROFILES, type ReviewerSettings, type ReviewSettings } from '../domain/review.js';
import { deferred, duration, listOf, optional, pathPattern, text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { argv } from './agent-schema.js';
import { codexFields } from './codex-schema.js';
import { chatFields } from './endpoint-schema.js';

const DEFAULT_TIMEOUT = 10 * 60_000;

/** For an entry that must name exactly one back end. */
export function oneOf(...keys: string[]): (entry: object, context: z.RefinementCtx) => void {
  return (entry, context) => {
    if (keys.filter((key) => key in entry).length !== 1)
      reject(context, 'must name one back end', `Use one of: ${keys.join(', ')}.`);
  };
}

const reviewer: z.ZodType<ReviewerSettings> = deferred(() =>
  z
    .strictObject({
      codex: z
        .strictObject(codexFields())
        .omit({ sandbox: true, network: true, approve: true, approval_policy: true })
        .optional()
        .describe('Codex, in a read-only sandbox.'),
      openai: z
        .strictObject({
          ...chatFields(),
          max_input: z.int().min(1000).optional().describe('Characters of the diff in one request. Default: 200000.'),
          max_parts: z.int().min(1).optional().describe('Requests for one review. Default: 10.'),
        })
        .optional()
        .describe('Any chat-completions model.'),
      command: argv.optional().describe('A program that reads a question on stdin and prints its answer.'),
      name: text.optional().describe('What reports call it.'),
      optional: z.boolean().default(false).describe('Its failure is a note, and does not block.'),
      timeout: duration('s').optional().describe('The time limit of one question. Default: 10m.'),
    })
    .superRefine(oneOf('codex', 'openai', 'command'))
    .transform((entry) => ({ ...entry, timeout: entry.timeout ?? DEFAULT_TIMEOUT })),
);

const priorities = z.record(z.string(), z.enum([...PRIORITIES, 'off'])).superRefine((table, context) => {
  for (const rule of Object.keys(table)) {
    if (rule.startsWith('review/') || RESIDUAL_KINDS.some((kind) => rule === `residual/${kind}`)) continue;
    reject(
      context,
      'is no rule of the review',
      `Use review/<category>, or residual/ and one of: ${RESIDUAL_KINDS.join(', ')}.`,
      [rule],
    );
  }
});

export const reviewSchema: z.ZodType<ReviewSettings> = z
  .strictObject({
    reviewers: optional(listOf(reviewer))
      .transform((list) => list ?? [])
      .describe('Without any, the scan runs alone.'),
    profiles: listOf(z.enum(PROFILES)).default([]).describe('Further reviews, beside spec and quality.'),
    ignore: listOf(pathPattern).default([]).describe('Globs of files that are neither scanned nor shown to reviewers.'),
    priorities: priorities.default({}).describe('P0, P1, P2 or off, by rule.'),
    calibration: text.optional().describe('A file of known false positives, for the reviewers.'),
  })
  .superRefine(({ profiles, reviewers }, context) => {
    if (profiles.length > 0 && reviewers.length === 0)
      reject(context, 'needs a reviewer', 'Add one under "reviewers".', ['profiles']);
  });
