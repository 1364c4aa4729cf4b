import * as z from 'zod';
import { splitTarget } from '../../domain/agent-settings.js';
import { text } from '../../system/documents/fields.js';
import { reject } from '../../system/documents/validate.js';
import type { CheckKind } from './check-kind.js';

export const custom: CheckKind<'custom'> = {
  schema: z
    .strictObject({
      type: z.literal('custom'),
      module: text.superRefine(namesModule).describe('FILE[:export], from the working directory.'),
    })
    .describe('A function of yours accepts the reply.'),
  expected: ({ module }) => `an answer that ${module} accepts`,
};

/** The file is part of the exam, so its path has to be known before the run, and the same in every checkout. */
function namesModule(module: string, context: z.RefinementCtx): void {
  if (module.includes('{{')) reject(context, 'holds a placeholder', "Write the file's path out.");
  else if (/^(?:[\\/]|[a-z]:[\\/])/i.test(module))
    reject(context, 'is an absolute path', 'Write it from the working directory.');
  else if (!/\.[cm]?[jt]sx?$/.test(splitTarget(module).target))
    reject(
      context,
      'names no JavaScript or TypeScript file',
      'Write it as checks/total.mjs, or checks/total.mjs:name.',
    );
}
