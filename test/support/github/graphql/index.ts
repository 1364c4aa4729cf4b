import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../../project.js';
import { signedIn } from '../forge/access.js';
import { invalid, ok } from '../forge/replies.js';
import { root } from './nodes.js';

const SCHEMA = join(ROOT, 'node_modules/@octokit/graphql-schema/schema.json');

let graphql;
let schema;

/** Runs a query against GitHub's published schema. As on GitHub, errors arrive with status 200. */
export function answerGraphql(request) {
  signedIn(request.token);
  if (typeof request.body?.query !== 'string') throw invalid('A query attribute must be specified');
  graphql ??= createRequire(SCHEMA)('graphql');
  schema ??= graphql.buildClientSchema(JSON.parse(readFileSync(SCHEMA, 'utf8')), { assumeValid: true });
  const { query: source, variables: variableValues, operationName } = request.body;
  const rootValue = root(request);
  const { data, errors } = graphql.graphqlSync({
    schema,
    source,
    variableValues,
    operationName,
    rootValue,
    fieldResolver,
  });
  return ok({ data, errors: errors?.map((error) => describe(request, error)) });
}

/** A field that the server lacks must not pass for a null. */
function fieldResolver(source, args, _context, { parentType, fieldName }) {
  if (!(fieldName in source)) throw new Error(`${parentType.name}.${fieldName} is not modelled`);
  return typeof source[fieldName] === 'function' ? source[fieldName](args) : source[fieldName];
}

/** An error with a type is an answer about the data. Any other is a fault in the query. */
function describe(request, error) {
  const type = error.originalError?.type;
  if (!type) request.violate(error.message);
  return { type, ...error.toJSON() };
}
