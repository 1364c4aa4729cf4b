import * as z from 'zod';
import type { JsonPath } from '../domain/json.js';
import { MODEL_ROLES } from '../domain/judging.js';
import { BACK_ENDS, type ModelSettings } from '../domain/model.js';
import { deferred, duration, optional } from '../system/documents/fields.js';
import { modelFields, oneOf } from './model-schema.js';

const DEFAULT_TIMEOUT = 2 * 60_000;

const model: z.ZodType<ModelSettings> = deferred(() =>
  z
    .strictObject({
      ...modelFields({
        max_input: z.int().min(1000).optional().describe('Characters of the conversation. Default: 200000.'),
      }),
      timeout: duration('s').optional().describe('The time limit of one question. Default: 2m.'),
    })
    .superRefine(oneOf(...BACK_ENDS))
    .transform((entry) => ({ ...entry, timeout: entry.timeout ?? DEFAULT_TIMEOUT })),
);

export const judgingFields = {
  judge: optional(model).describe('The model that decides judge checks.'),
  simulator: optional(model).describe('The model that plays the user in simulate turns.'),
};

/** Whether a number or a boolean at this path of the config is text as it was typed. */
export function isJudgingText([section, key, field]: JsonPath): boolean {
  if (!MODEL_ROLES.some((role) => role === section)) return false;
  return key === 'command' || key === 'name' || field === 'model' || field === 'headers';
}
