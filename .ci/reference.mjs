// Writes docs/reference.md from the JSON Schemas in dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Every shape that a value may have. */
function shapesOf(schema, root) {
  const { $ref, allOf = [], anyOf = [], oneOf = [], ...own } = schema;
  const target = $ref ? [root.definitions[$ref.split('/').at(-1)]] : [];
  return [own, ...[...target, ...allOf, ...anyOf, ...oneOf].flatMap((inner) => shapesOf(inner, root))];
}

function typeOf(shapes) {
  const values = shapes.flatMap((shape) => shape.enum ?? []).map((value) => `\`${value}\``);
  const types = shapes.flatMap((shape) => (shape.enum ? [] : (shape.type ?? []))).filter((type) => type !== 'null');
  const names = [...new Set([...(types.includes('array') ? ['list'] : types), ...values])];
  return names.join(', ').replace('string', 'text').replace('list, `', 'list of `') || 'any';
}

/** The keys of an object, or of the objects in a list. */
function propertiesOf(schema, root) {
  const shapes = shapesOf(schema, root);
  const items = shapes.flatMap((shape) => (shape.items ? shapesOf(shape.items, root) : []));
  return [...shapes, ...items].find((shape) => shape.properties)?.properties ?? {};
}

/** Says that a key has the keys of another, and which of them it lacks. */
function likeness(key, other, root) {
  const [own, others] = [key, other].map((path) => {
    const steps = path.replaceAll('[]', '').split('.');
    const schema = steps.reduce((outer, step) => propertiesOf(outer, root)[step], root);
    return Object.keys(propertiesOf(schema, root));
  });
  const lacking = others.filter((name) => !own.includes(name)).map((name) => `\`${name}\``);
  return `Its keys are those of \`${other}\`${lacking.length > 0 ? `, without ${lacking.join(', ')}` : ''}.`;
}

/** A row for each key below a schema. Keys whose content is described elsewhere are not entered. */
function rowsOf(schema, root, prefix, described) {
  return Object.entries(propertiesOf(schema, root)).flatMap(([name, field]) => {
    const key = prefix + name;
    const shapes = shapesOf(field, root);
    const fallback = shapes.find((shape) => 'default' in shape)?.default;
    const isTold = fallback === undefined || Object.keys(typeof fallback === 'object' ? fallback : [1]).length === 0;
    const meaning = [
      shapes.find((shape) => shape.description)?.description,
      !isTold && `Default: \`${fallback}\`.`,
      described[key],
    ];
    const row = `| \`${key}\` | ${typeOf(shapes)} | ${meaning.filter(Boolean).join(' ').replaceAll('<', '\\<')} |`;
    const inner =
      key in described ? [] : rowsOf(field, root, `${key}${shapes.some(({ items }) => items) ? '[]' : ''}.`, described);
    return name === '$schema' || name === 'type' ? [] : [row, ...inner];
  });
}

export function reference() {
  const [config, scenario] = ['config', 'scenario'].map((name) =>
    JSON.parse(readFileSync(at(`dist/schemas/${name}.schema.json`), 'utf8')),
  );
  const table = (rows) => ['| Key | Type | Meaning |', '| --- | --- | --- |', ...rows].join('\n');
  const like = (key, other) => [key, likeness(key, other, config)];
  const elsewhere = Object.fromEntries([
    like('repair.agent', 'agent'),
    like('agent.websocket', 'agent.http'),
    like('repair.coder.codex', 'agent.codex'),
    like('review.reviewers[].codex', 'agent.codex'),
    like('judge.codex', 'agent.codex'),
    like('simulator', 'judge'),
  ]);
  const checks = { checks: 'See [Checks](scenarios.md#checks).', 'turns[].checks': '' };
  const pack = shapesOf(scenario, scenario).find((shape) => shape.properties?.pack_id);
  return `${[
    '# Reference',
    '`npm run reference` makes this page from the schemas. One item may stand for a list.',
    '## Config',
    table(rowsOf(config, config, '', elsewhere)),
    '## Scenario',
    table(rowsOf(scenario, scenario, '', checks)),
    '## Pack',
    table(rowsOf(pack, scenario, '', { scenarios: 'Each is a [scenario](#scenario).' })),
  ].join('\n\n')}\n`;
}

if (process.argv[1] === at('.ci/reference.mjs')) writeFileSync(at('docs/reference.md'), reference());
