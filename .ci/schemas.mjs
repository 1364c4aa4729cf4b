// The JSON Schemas that editors use, made from the compiled zod schemas.
import { z } from 'zod';
import { configSchema } from '../build/config/schema.js';
import { scenarioFileSchema } from '../build/scenarios/schema.js';

// Draft 7 is the newest that the common editors support whole.
const jsonSchema = (title, schema) => ({
  title,
  ...z.toJSONSchema(schema, { io: 'input', target: 'draft-7', reused: 'ref' }),
});

export const SCHEMAS = {
  'config.schema.json': jsonSchema('Greenproof config', configSchema),
  'scenario.schema.json': jsonSchema('Greenproof scenarios', scenarioFileSchema()),
};
