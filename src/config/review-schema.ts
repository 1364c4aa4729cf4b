import * as z from 'zod';
import { PRIORITIES, RESIDUAL_KINDS } from '../domain/finding.js';
import { BACK_ENDS } from '../domain/model.js';
import { DEFAULT_MAX_REPRODUCTIONS, PROFILES, type ReviewerSettings, type ReviewSettings } from '../domain/review.js';
import { deferred, duration, listOf, optional, pathPattern, text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { modelFields, oneOf } from './model-schema.js';

const DEFAULT_TIMEOUT = 10 * 60_000;

const reviewer: z.ZodType<ReviewerSettings> = deferred(() =>
  z
    .strictObject({
      ...modelFields({
        max_input: z.int().min(1000).optional().describe('Characters of the diff in one request. Default: 200000.'),
        max_parts: z.int().min(1).optional().describe('Requests for one review. Default: 10.'),
      }),
      optional: z.boolean().default(false).describe('Its failure is a note, and does not block.'),
      timeout: duration('s').optional().describe('The time limit of one question. Default: 10m.'),
    })
    .superRefine(oneOf(...BACK_ENDS))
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
    require_reproduction: z
      .boolean()
      .optional()
      .describe("A reviewer's finding blocks only where it is reproduced. Default: false."),
    max_reproductions: z
      .int()
      .min(0)
      .max(100)
      .optional()
      .describe(
        `How many reproductions one review runs. With 0, no reviewer's code runs. Default: ${DEFAULT_MAX_REPRODUCTIONS}.`,
      ),
  })
  .superRefine(({ profiles, reviewers, require_reproduction, max_reproductions }, context) => {
    if (require_reproduction && max_reproductions === 0)
      reject(context, 'is set, and no reproduction may run', 'Raise "max_reproductions".', ['require_reproduction']);
    if (profiles.length > 0 && reviewers.length === 0)
      reject(context, 'needs a reviewer', 'Add one under "reviewers".', ['profiles']);
  });
