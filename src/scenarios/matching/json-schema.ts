import { Ajv, type Options, type ValidateFunction } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import type { JsonObject } from '../../domain/json.js';
import { compilePattern } from './patterns.js';

const linearPatterns = Object.assign(
  (pattern: string) => ({ test: (text: string) => compilePattern(pattern).test(text), toString: () => pattern }),
  { code: 'linearPatterns' },
);

// Unknown keywords stay errors: a misspelt `required` would make a check that cannot fail.
const OPTIONS: Options = {
  strictTypes: false,
  strictTuples: false,
  allowMatchingProperties: true,
  addUsedSchema: false,
  logger: false,
  code: { regExp: linearPatterns },
};

const validators = new Map<typeof Ajv, Ajv>();
const compiled = new Map<string, ValidateFunction>();

/** Compiles a schema by the draft that it declares, 2020-12 by default. Throws where it is not valid. */
export function compileSchema(schema: JsonObject): ValidateFunction {
  const key = JSON.stringify(schema);
  const { $schema, ...rest } = schema;
  if ('$async' in rest) throw new Error('$async is not supported');
  const validate = compiled.get(key) ?? validatorFor(String($schema)).compile(rest);
  compiled.set(key, validate);
  return validate;
}

function validatorFor(draft: string): Ajv {
  const Validator = /draft-0\d/.test(draft) ? Ajv : draft.includes('2019-09') ? Ajv2019 : Ajv2020;
  const validator = validators.get(Validator) ?? formats.default(new Validator(OPTIONS), { mode: 'fast' });
  validators.set(Validator, validator);
  return validator;
}
