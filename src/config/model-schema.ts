import * as z from 'zod';
import { text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { argv } from './agent-schema.js';
import { codexFields } from './codex-schema.js';
import { chatFields } from './endpoint-schema.js';

/** For an entry that must name exactly one back end. */
export function oneOf(...keys: string[]): (entry: object, context: z.RefinementCtx) => void {
  return (entry, context) => {
    if (keys.filter((key) => key in entry).length !== 1)
      reject(context, 'must name one back end', `Use one of: ${keys.join(', ')}.`);
  };
}

/** The back ends of a reviewer, a judge or a simulator. `limits` are further keys of those behind an HTTP API. */
export const modelFields = <Limits extends z.ZodRawShape>(limits: Limits) => ({
  codex: z
    .strictObject(codexFields())
    .omit({ sandbox: true, network: true, approve: true, approval_policy: true })
    .optional()
    .describe('Codex, in a read-only sandbox.'),
  openai: z
    .strictObject({ ...chatFields(), ...limits })
    .optional()
    .describe('Any chat-completions model.'),
  anthropic: z
    .strictObject({ ...chatFields('Anthropic'), ...limits })
    .optional()
    .describe("A model behind Anthropic's Messages API."),
  command: argv.optional().describe('A program that reads a question on stdin and prints its answer.'),
  name: text.optional().describe('What reports call it.'),
});
