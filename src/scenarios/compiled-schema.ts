import * as z from 'zod';
import { scenarioSchema } from './schema.js';

/** The same schema as generated code. It is a module of its own, so that a small suite does not load zod's compiler. */
export const compiledScenarioSchema: typeof scenarioSchema = z.compile(scenarioSchema);
