import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compiledScenarioSchema } from '../../src/scenarios/compiled-schema.js';
import { scenarioSchema } from '../../src/scenarios/schema.js';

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
