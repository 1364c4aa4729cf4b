import Ajv from 'ajv';

const OPTIONS = { strict: false, allErrors: true, validateFormats: false };
const forBodies = new Ajv(OPTIONS);
// Path and query parameters arrive as text.
const forParameters = new Ajv({ ...OPTIONS, coerceTypes: 'array' });

export const bodyCheck = (schema) => check(forBodies.compile(schema), 'body');

export function parameterCheck(schema, place) {
  const problemsOf = check(forParameters.compile(schema), place);
  return (values) => problemsOf({ ...values });
}

/** Hosts ignore an unknown key, so it is a problem that does not fail the request. */
function check(validate, place) {
  return (value) =>
    (validate(value) ? [] : validate.errors).map(({ keyword, instancePath, message, params }) =>
      keyword === 'additionalProperties'
        ? { text: `${place}${instancePath} has the unknown key ${params.additionalProperty}`, fatal: false }
        : { text: `${place}${instancePath} ${message}`, fatal: true },
    );
}

export const closedObject = (properties, required = []) => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
