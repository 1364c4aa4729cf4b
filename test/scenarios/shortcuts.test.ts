import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compiledScenarioSchema } from '../../src/scenarios/compiled-schema.js';
import { scenarioSchema } from '../../src/scenarios/schema.js';
import { parseJson } from '../../src/system/documents/json.js';
import { parsePlainJson } from '../../src/system/documents/plain-json.js';

// A large suite takes two shortcuts. Each must give what the long way gives.

const isText = (path) => path.includes('user');
const gap = fc.constantFrom('', '', ' ', '\n', '\n\n\t');
const spaced = (piece) => fc.tuple(gap, piece, gap).map((parts) => parts.join(''));
const key = fc.constantFrom('"a"', '"\\u0061"', '"b"', '"c"', '"user"', '"7"', '"__proto__"', '"{:\\""', '"\\\\"');
const { json } = fc.letrec((tie) => ({
  json: spaced(
    fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('1.50', '-0', '1e400', 'true', 'null', '"}\\"[:"', '"\\\\"', '{}', '{}', '[1,]'),
      fc.array(tie('json'), { maxLength: 3 }).map((items) => `[${items}]`),
      fc
        .array(fc.tuple(spaced(key), tie('json')), { maxLength: 3 })
        .map((all) => `{${all.map((one) => one.join(':'))}}`),
    ),
  ),
}));

const pathsIn = (value, path = []) => [
  path,
  [...path, 0],
  ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([step, item]) =>
    pathsIn(item, [...path, Array.isArray(value) ? Number(step) : step]),
  ),
];

test('plain JSON has the same values on the same lines', () => {
  const taken = fc.sample(json, { seed: 1, numRuns: 3000 }).filter((text) => parsePlainJson('a.json', text, isText));
  expect(taken.length).toBeGreaterThan(1000);
  for (const text of taken) {
    const [short, long] = [parsePlainJson, parseJson].map((parse) => {
      const { value, problems, lineAt } = parse('a.json', text, isText);
      return { value, problems, lines: pathsIn(value).map(lineAt) };
    });
    expect(short, text).toEqual(long);
  }
});

test('the compiled schema takes, and makes, the same scenarios', () => {
  const some = (fields) =>
    fc.record(Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, fc.constantFrom(...values)])), {
      requiredKeys: [],
      noNullPrototype: true,
    });
  const checks = [
    { type: 'assistant_contains_all', values: ' a ' },
    [{ type: 'tool_used', values: [' a '], value: null, tool: null, arguments: {}, pattern: null, max: null }],
    [{ type: 'tool_calls', calls: { tool: 'a', arguments: null } }],
    [{ type: 'tool_call_matches', tool: 'a', arguments: [] }],
    [{ type: 'duration_at_most', max: '2s' }],
    [{ type: 'duration_at_most', max: 'soon' }],
    [{ type: 'data_matches' }],
    [{ type: 'assistant_not_contains', values: [] }],
    null,
  ];
  const samples = fc.sample(
    fc.tuple(
      some({ tags: [' a', ['a'], null], bindings: [{ a: 1 }, null, 1], priority: ['P1'], checks }),
      some({ id: ['a', 'é', 'a b'], variants: [{ a: ' b ' }, null], user: [' hi ', 'a', ' '], checks }),
    ),
    { seed: 1, numRuns: 1000 },
  );
  const accepted = samples.filter(([fields, turn]) => {
    const written = { scenario_id: ' s ', turns: [{ user: 'u', ...turn }], ...fields };
    const [short, long] = [compiledScenarioSchema, scenarioSchema].map((schema) => schema.safeParse(written));
    expect([short.data, short.error?.issues]).toEqual([long.data, long.error?.issues]);
    return long.success;
  });
  expect(accepted.length).toBeGreaterThan(100);
});
