import * as z from 'zod';
import { deferred, duration, listOf, optional, pathPattern } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { agentSchema, argv } from './agent-schema.js';
import { codexFields } from './codex-schema.js';
import { oneOf } from './model-schema.js';

const MINUTE = 60_000;

const coder = deferred(() =>
  z
    .strictObject({
      codex: z.strictObject(codexFields()).optional().describe('Codex, in a writable sandbox.'),
      command: argv.optional().describe('A program that reads the handoff on stdin, and edits the files around it.'),
      timeout: duration('s').optional().describe('The time limit of one attempt. Default: 15m.'),
    })
    .superRefine(oneOf('codex', 'command'))
    .transform((entry) => ({ ...entry, timeout: entry.timeout ?? 15 * MINUTE })),
);

export const repairSchema = z
  .strictObject({
    agent: optional(agentSchema).describe('A cheaper stand-in for the repair stage.'),
    mode: z
      .enum(['handoff', 'auto'])
      .default('handoff')
      .describe('Whether repair only writes a handoff, or runs the coder.'),
    coder: optional(coder).describe('Who patches the code in auto mode.'),
    max_iterations: z.int().min(1).max(100).default(5).describe('The most attempts.'),
    timeout: duration('s').optional().describe('The time budget of the loop. Default: 1h.'),
    max_tokens: z
      .int()
      .min(1)
      .optional()
      .describe('No attempt starts once the coder and the reviewers have used as many.'),
    protect: listOf(pathPattern).optional().describe('Globs that a patch may not touch. Default: the adapter.'),
    push: z
      .boolean()
      .default(false)
      .describe("Whether the action pushes a confirmed patch to the pull request's branch."),
  })
  .superRefine(({ mode, coder }, context) => {
    if (mode === 'auto' && !coder) reject(context, 'is auto, and there is no coder', 'Add "coder".', ['mode']);
  })
  .transform((section) => ({ ...section, timeout: section.timeout ?? 60 * MINUTE }));
