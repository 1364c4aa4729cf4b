import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { CLEAN_ENV, DIST, project } from '../support/project.js';
import { library } from './releases.js';

// What a build offers, as lists of facts of one line each, so that a failure names the one that is gone.

const unique = (facts) => [...new Set(facts)];

/** From the help: `run --tag <value>`, `repair --mode = auto`, `lint operand 1 [value...]`. */
export async function commandFacts() {
  const app = project();
  const helpOf = async (...command) => (await app.run([...command, '--help'])).stdout;
  const help = await helpOf();
  const commands = entriesUnder('Commands', help).map((entry) => entry.split(' ')[0]);
  const facts = await Promise.all(
    commands.filter((name) => name !== 'help').map(async (name) => factsOfCommand(name, await helpOf(name))),
  );
  return [...flagFacts('greenproof', help), ...facts.flat()];
}

function factsOfCommand(name, help) {
  const operands = /^Usage: .*\[options\](.*)/.exec(help)[1].split(' ').filter(Boolean);
  const required = operands.filter((operand) => operand.startsWith('<'));
  return [
    `${name} needs ${required.length} operands`,
    ...operands.map((operand, index) => `${name} operand ${index + 1} ${arityOf(operand)}`),
    ...flagFacts(name, help),
  ];
}

function flagFacts(command, help) {
  return entriesUnder('Options', help).flatMap((entry) => {
    const [, names, value] = /^(-[\w-]+(?:, -[\w-]+)*)(?: ([<[]\S+))?/.exec(entry);
    const choices = JSON.parse(`[${/\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(entry)?.[1] ?? ''}]`);
    const facts = [value ? arityOf(value) : 'takes no value', ...choices.map((choice) => `= ${choice}`)];
    return names.split(', ').flatMap((name) => facts.map((fact) => `${command} ${name} ${fact}`));
  });
}

function arityOf(placeholder) {
  const value = placeholder.includes('...') ? 'value...' : 'value';
  return placeholder.startsWith('<') ? `<${value}>` : `[${value}]`;
}

/** The entries of a section of the help, each with its wrapped lines joined. */
function entriesUnder(heading, help) {
  const section = help.split(`\n${heading}:\n`)[1].split('\n\n')[0];
  return section
    .replace(/\n {3,}/g, ' ')
    .trim()
    .split(/\n +/);
}

export async function exportFacts() {
  return Object.entries(await library()).map(([name, value]) => `${name}: ${typeof value}`);
}

export function actionFacts(file) {
  const { inputs, outputs } = parse(readFileSync(file, 'utf8'));
  const needed = Object.keys(inputs).filter((name) => inputs[name].required && inputs[name].default === undefined);
  return [
    `required inputs: ${needed.join(', ') || 'none'}`,
    ...Object.entries(inputs).map(([name, input]) => `input ${name}, by default ${input.default ?? 'empty'}`),
    ...Object.keys(outputs).map((name) => `output ${name}`),
  ];
}

export async function connect(transport) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(transport);
  onTestFinished(() => client.close());
  return client;
}

export function mcpClientIn({ folder }) {
  const args = [join(DIST, 'cli.js'), 'mcp'];
  return connect(new StdioClientTransport({ command: process.execPath, args, cwd: folder, env: CLEAN_ENV }));
}

export async function toolFacts(client) {
  const { tools } = await client.listTools();
  return tools.flatMap(({ name, inputSchema }) => [
    `${name} needs ${inputSchema.required?.toSorted().join(', ') || 'nothing'}`,
    ...unique(factsOfSchema(inputSchema, name, inputSchema)),
  ]);
}

/** From a published JSON Schema: `config.gate.block_on: string`, `config.gate.block_on = P1`. */
export function schemaFacts(name) {
  const schema = JSON.parse(readFileSync(join(DIST, `schemas/${name}.schema.json`), 'utf8'));
  return unique(factsOfSchema(schema, name, schema));
}

function factsOfSchema(node, path, root, followed = []) {
  if (typeof node !== 'object' || followed.includes(node.$ref)) return [];
  const below = (child, step = '') => factsOfSchema(child, path + step, root, followed);
  const target = node.$ref
    ?.split('/')
    .slice(1)
    .reduce((parent, key) => parent[key], root);
  const values = node.enum ?? ('const' in node ? [node.const] : []);
  return [
    ...[node.type ?? []].flat().map((type) => `${path}: ${type}`),
    ...values.map((value) => `${path} = ${value}`),
    ...('default' in node ? [`${path}, by default ${JSON.stringify(node.default)}`] : []),
    ...(target ? factsOfSchema(target, path, root, [...followed, node.$ref]) : []),
    ...[node.allOf, node.anyOf, node.oneOf].flatMap((choices = []) => choices.flatMap((choice) => below(choice))),
    ...Object.entries(node.properties ?? {}).flatMap(([key, child]) =>
      keyFacts(`${path}.${key}`, below(child, `.${key}`)),
    ),
    ...below(node.items, '[]'),
    ...below(node.additionalProperties, '.*'),
  ];
}

/** A key that takes anything has no other fact to show that it exists. */
const keyFacts = (path, facts) => (facts.length > 0 ? facts : [`${path}: any`]);

/** The fields of a document with their types: `verdict.findings[].line: number`. */
export function fieldFacts(value, path) {
  if (value === null) return [`${path}: null`];
  if (Array.isArray(value))
    return unique([`${path}: array`, ...value.flatMap((item) => fieldFacts(item, `${path}[]`))]);
  if (typeof value !== 'object')
    return [path.endsWith('.schema_version') ? `${path} = ${value}` : `${path}: ${typeof value}`];
  return [`${path}: object`, ...Object.entries(value).flatMap(([key, field]) => fieldFacts(field, `${path}.${key}`))];
}
