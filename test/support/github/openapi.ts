import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project.js';
import { router } from './forge/routes.js';
import { bodyCheck, closedObject, parameterCheck } from './forge/schema-check.js';

// The package's index would load every variant of the description, hundreds of megabytes.
const DESCRIPTION = join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json');

let description;
let findRoute;
const checks = new Map();

/** The operation that GitHub's description has for a request, with its path parameters. */
export function findOperation(method, path) {
  description ??= JSON.parse(readFileSync(DESCRIPTION, 'utf8'));
  findRoute ??= router(
    Object.entries(description.paths).flatMap(([template, methods]) =>
      Object.entries(methods).map(([verb, spec]) => ({ method: verb.toUpperCase(), path: template, spec })),
    ),
  );
  return findRoute(method, path);
}

/** How a request departs from its operation's description. */
export function problemsOf(spec, request) {
  if (!checks.has(spec)) checks.set(spec, compile(spec));
  return checks.get(spec)(request);
}

function compile(spec) {
  const parameters = expand(spec.parameters ?? []);
  const [checkPath, checkQuery] = ['path', 'query'].map((place) => {
    const here = parameters.filter((parameter) => parameter.in === place);
    const required = here.filter((parameter) => parameter.required).map(({ name }) => name);
    const properties = Object.fromEntries(here.map(({ name, schema }) => [name, schema]));
    return parameterCheck(closedObject(properties, required), place);
  });
  const checkBody = bodyCheck(expand(spec.requestBody?.content['application/json']?.schema ?? closedObject({})));
  return ({ params, query, body }) => [...checkPath(params), ...checkQuery(query), ...checkBody(body ?? {})];
}

/** Follows references, and closes each object, since the description itself allows any key. */
function expand(node) {
  if (Array.isArray(node)) return node.map(expand);
  if (typeof node !== 'object' || node === null) return node;
  if (node.$ref) return expand(lookUp(node.$ref));
  const copy = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, expand(value)]));
  if (copy.type === 'object' && copy.properties) copy.additionalProperties ??= false;
  // Ajv refuses `nullable` without a type.
  if (copy.nullable === true && !copy.type) delete copy.nullable;
  return copy;
}

function lookUp(reference) {
  const [, , section, name] = reference.split('/');
  return description.components[section][name];
}
