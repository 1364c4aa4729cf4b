import * as z from 'zod';
import { messageOf } from '../../domain/problem.js';
import { anyObject } from '../../system/documents/fields.js';
import { loadPatternEngine } from '../matching/patterns.js';
import { showValue } from '../matching/values.js';
import type { CheckKind } from './check-kind.js';

let schemas: typeof import('../matching/json-schema.js') | undefined;

export const assistantJsonSchema: CheckKind<'assistant_json_schema'> = {
  schema: z
    .strictObject({ type: z.literal('assistant_json_schema'), schema: anyObject.describe('A JSON Schema.') })
    .describe('The whole reply is JSON that fits the schema.'),
  expected: ({ schema }) => `the reply is JSON that fits ${showValue(schema)}`,
  evaluate({ schema }, { lastText }) {
    if (!schemas) throw new Error('A schema was used before its check was prepared');
    let value: unknown;
    try {
      value = JSON.parse(lastText);
    } catch {
      const hint = lastText.includes('```') ? 'the reply has a code fence, which a JSON parser rejects' : undefined;
      return { passed: false, detail: 'the reply is not JSON', hint, cause: 'the reply is not JSON' };
    }
    const validate = schemas.compileSchema(schema);
    if (validate(value)) return { passed: true, detail: 'the reply fits the schema' };
    const [error] = validate.errors ?? [];
    const fault = `${error?.instancePath || 'the reply'} ${error?.message}`;
    return { passed: false, detail: `schema violated: ${fault}`, hint: showValue(error?.params), cause: fault };
  },
  async prepare({ schema }) {
    await loadPatternEngine();
    schemas ??= await import('../matching/json-schema.js');
    try {
      schemas.compileSchema(schema);
      return [];
    } catch (error) {
      const fix = 'Use JSON Schema 2020-12, or name another draft in $schema; patterns use RE2 syntax.';
      return [{ path: ['schema'], message: `The schema is invalid: ${messageOf(error)}`, fix }];
    }
  },
};
